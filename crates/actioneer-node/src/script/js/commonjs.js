// `require`, and the face that a CommonJS or JSON file shows to `import`.
bridge => {
  const modules = new Map()

  function load(path) {
    if(modules.has(path))
      return modules.get(path).exports
    const module = {exports: {}}
    const require = name => load(bridge.resolve(path, name))
    modules.set(path, module)
    try {
      bridge.compile(path).call(module.exports, module.exports, require, module, path, path.replace(/[\\/][^\\/]*$/, ""))
    } catch(error) {
      modules.delete(path)
      throw error
    }
    return module.exports
  }

  bridge.isCommonJs = path => modules.has(path)

  bridge.jsonModule = (path, text) => (_exports, _require, module) => {
    try {
      module.exports = JSON.parse(text)
    } catch(error) {
      throw new SyntaxError(`${path}: ${error.message}`)
    }
  }

  // Gives the source of an ES module, and the value that it expects as `import.meta.exports`.
  bridge.facade = path => {
    const exports = load(path)
    const names = path.endsWith(".json") ? [] : Object.keys(Object(exports)).filter(name => name !== "default")
    const lines = names
      .map(name => JSON.stringify(name))
      .map((name, index) => `const _${index} = import.meta.exports[${name}]; export {_${index} as ${name}}`)
    return [["export default import.meta.exports", ...lines].join("\n"), exports]
  }
}
