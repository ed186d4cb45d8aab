// `console`, with the methods that Node's has.
bridge => {
  const counts = new Map()
  const starts = new Map()
  let indent = ""

  const writer = write => (...values) => write(bridge.format(...values).replace(/^/gm, indent))
  const log = writer(bridge.print)
  const error = writer(bridge.report)
  const nothing = () => {}

  function group(...labels) {
    if(labels.length > 0)
      log(...labels)
    indent += "  "
  }

  function timeLog(label = "default", ...values) {
    const start = starts.get(`${label}`)
    if(start === undefined)
      error(`Warning: No such label '${label}' for console.time()`)
    else
      log("%s: %sms", label, Number((performance.now() - start).toFixed(3)), ...values)
  }

  globalThis.console = {
    log, info: log, debug: log, dirxml: log, warn: error, error, trace: error,
    dir: value => log(value),
    table: value => log(value),
    assert(holds, ...values) {
      if(!holds)
        error(values.length > 0 ? `Assertion failed: ${bridge.format(...values)}` : "Assertion failed")
    },

    group,
    groupCollapsed: group,
    groupEnd() { indent = indent.slice(2) },

    count(label = "default") {
      const count = (counts.get(`${label}`) ?? 0) + 1
      counts.set(`${label}`, count)
      log(`${label}: ${count}`)
    },
    countReset(label = "default") { counts.delete(`${label}`) },

    time(label = "default") {
      if(starts.has(`${label}`))
        error(`Warning: Label '${label}' already exists for console.time()`)
      else
        starts.set(`${label}`, performance.now())
    },
    timeLog,
    timeEnd(label = "default") {
      timeLog(label)
      starts.delete(`${label}`)
    },

    // These are for a terminal or an inspector.
    clear: nothing, profile: nothing, profileEnd: nothing, timeStamp: nothing
  }
}
