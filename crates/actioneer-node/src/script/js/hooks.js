// Constructs the hooks and calls them. Each call has an id, under which its outcome is collected.
bridge => {
  const isObject = value => Object(value) === value
  const settled = []
  const unhandled = new Map()
  let hooks

  const reported = work => (id, ...values) => {
    work(...values).then(value => settled.push([id, true, value]), thrown => settled.push([id, false, thrown]))
  }

  function construct(chosen, name) {
    const debug = (...values) => bridge.debug?.(bridge.format(...values))
    try {
      return typeof chosen === "function" ? new chosen({debug}) : chosen
    } catch(cause) {
      throw `the export '${name}' could not be constructed: ${bridge.describe(cause)}`
    }
  }

  function hookNames(hooks) {
    const names = new Set()
    for(let holder = hooks; holder; holder = Object.getPrototypeOf(holder))
      Object.getOwnPropertyNames(holder).forEach(name => names.add(name))
    return [...names].filter(name => /^(before\$.|after\$.|setup$|cleanup$)/.test(name) && typeof hooks[name] === "function")
  }

  // To `import`, the default of a CommonJS file is all of `module.exports`. That is what was meant
  // only if it is a class or has hooks: a compiled `export default` is `exports.default`.
  function exportsOf(module, path) {
    const whole = module.default
    const exports = {...isObject(whole) ? whole : undefined, ...module}
    if(!bridge.isCommonJs(path) || !isObject(whole))
      return exports
    const isHooks = typeof whole === "function" || hookNames(whole).length > 0
    if(Object.hasOwn(whole, "default") && (whole.__esModule || !isHooks))
      exports.default = whole.default
    else if(!isHooks)
      delete exports.default
    return exports
  }

  bridge.load = reported(async(path, name) => {
    const exports = exportsOf(await import(path), path)
    if(!Object.hasOwn(exports, name))
      throw `there is no export '${name}'. It exports: ${Object.keys(exports).join(", ") || "nothing"}`
    if(!isObject(exports[name]))
      throw `the export '${name}' is neither a class nor an object`
    hooks = construct(exports[name], name)
    return hookNames(hooks)
  })

  bridge.before = reported(async(name, items) => {
    await hooks[name](items[0])
    return items
  })

  // A Rust step changes its context in place, so what it got is also what it left.
  bridge.after = reported(async(name, items) => {
    await hooks[name](items[0], items[0])
    return items
  })

  // Changes are matched to Rust's items by position.
  bridge.aroundBatch = reported(async(name, items) => {
    const given = [...items]
    await hooks[name](given)
    if(given.length !== items.length || items.some((item, index) => !Object.is(item, given[index])))
      throw "items: a hook may change each item, but not add, remove, replace or reorder them"
    return items
  })

  bridge.takeSettled = () => settled.splice(0)

  bridge.trackRejection = (promise, reason, isHandled) => isHandled ? unhandled.delete(promise) : unhandled.set(promise, reason)
  bridge.reportRejections = () => {
    const reasons = [...unhandled.values()]
    unhandled.clear()
    for(const reason of reasons)
      bridge.report(`Unhandled rejection in a hooks file: ${bridge.describe(reason)}`)
  }
}
