// Random pipelines as plain data, with two readings of each: `build` makes a real builder, and
// `predict` is a small synchronous model of what running it must do. Callbacks are functions of
// their context alone, and write to its `trail`, so equal outcomes mean equal histories.

import {ACTIVITY, ActionBuilder} from "actioneer-wasm"
import {range, turn} from "./helpers.js"

/** A seeded generator (xorshift) of whole numbers below its argument. */
export function generator(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1
  return limit => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 8) % limit
  }
}

export function randomPlan(random) {
  let ids = 0
  const pick = choices => choices[random(choices.length)]

  function plan(depth, inLoop) {
    return {id: ++ids, done: random(2) === 0, nodes: range(1 + random(4)).map(() => node(depth, inLoop))}
  }

  function node(depth, inLoop) {
    const id = ++ids
    const name = `n${id}`
    if(random(inLoop ? 4 : 60) === 0)
      return {id, name, kind: pick(["BREAK", "CONTINUE"])}
    const kind = pick(["ONCE", "ONCE", "IF", "WHILE", "UNTIL", "SPLIT"])
    const retries = pick([0, 0, 0, 1, 2])
    if(depth === 0 || random(2) === 0)
      return {id, name, kind, retries, hooked: random(3) === 0, mutates: random(2) === 0, failsOneIn: pick([0, 0, 0, 3, 9])}
    if(kind === "SPLIT")
      return {id, name, kind, retries, body: plan(depth - 1, false), concurrency: pick([undefined, 1, 2])}
    return {id, name, kind, retries, body: plan(depth - 1, inLoop || kind === "WHILE" || kind === "UNTIL"), returned: random(3) === 0}
  }

  return plan(3, false)
}

export const freshContext = value => ({value, fuel: 6, trail: []})

const mix = (value, id) => (Math.imul(value ^ id, 0x2c1b3c6d) >>> 9) + id
const note = (entry, context) => { context.trail.push(`${entry}@${context.value}`) }

/** A settled result as plain data. */
export const outcome = ({status, value, reason}) => status === "fulfilled"
  ? {value: value.value, trail: value.trail}
  : {code: reason.code, path: reason.path, message: reason.message}

const callbacks = {
  operation(node, context, attempt) {
    note(`${node.name}#${attempt}`, context)
    const value = mix(context.value, node.id + attempt)
    if(node.failsOneIn && value % node.failsOneIn === 0)
      throw new Error(`${node.name} after ${context.trail}`)
    if(!node.mutates)
      return {...context, value}
    context.value = value
  },
  predicate(node, context) {
    note(`${node.name}?`, context)
    const roll = mix(context.value, node.id + context.fuel) % 4
    if(node.kind === "WHILE")
      return context.fuel-- > 0 && roll > 0
    return node.kind === "UNTIL" ? context.fuel-- <= 0 || roll === 0 : roll < 2
  },
  splitter: (node, context) => range(mix(context.value, node.id) % 4).map(index => ({...freshContext(context.value + index), fuel: 2})),
  rejoiner(node, context, settled) {
    context.trail.push(JSON.stringify(settled.map(outcome)).replaceAll(/["\\]/g, ""))
    return {...context, value: settled.reduce((value, result) => mix(value, result.value?.value ?? 1), context.value)}
  },
  done(plan, context, error) {
    note(`done${plan.id}:${error?.code}`, context)
    return {...context, value: mix(context.value, plan.id)}
  }
}

/** The real builder for `plan`. `random` decides, call by call, whether a callback is sync or async. */
export function build(plan, random, controls = () => ({})) {
  const hooks = {}
  const timed = callback => (...args) => {
    switch(random(12)) {
      case 0: return turn().then(() => callback(...args))
      case 1: case 2: return (async() => callback(...args))()
      case 3: return Promise.resolve().then().then(() => callback(...args))
      case 4: return {then: resolve => resolve(callback(...args))}
      default: return callback(...args)
    }
  }

  function builderOf(plan) {
    const builder = new ActionBuilder()
    for(const node of plan.nodes) {
      const call = name => timed((...args) => callbacks[name](node, ...args))
      if(node.kind === "BREAK" || node.kind === "CONTINUE") {
        builder.do(node.name, ACTIVITY[node.kind], call("predicate"))
        continue
      }
      const body = node.body && builderOf(node.body)
      const step = timed((context, {attempt}) => callbacks.operation(node, context, attempt))
      const op = node.returned ? timed(() => body) : body ?? step
      const lead = node.kind === "ONCE" ? []
        : node.kind === "SPLIT" ? [ACTIVITY.SPLIT, call("splitter"), call("rejoiner")]
          : [ACTIVITY[node.kind], call("predicate")]
      builder.do(node.name, ...lead, op, {
        ...node.retries && {retry: {retries: node.retries, delay: 0}},
        ...node.concurrency && {concurrency: node.concurrency},
        ...controls(node)
      })
      if(node.hooked) {
        hooks[`before$${node.name}`] = timed(context => note(`before ${node.name}`, context))
        hooks[`after$${node.name}`] = timed((_, result) => note(`after ${node.name}`, result))
      }
    }
    return plan.done ? builder.done(timed((context, error) => callbacks.done(plan, context, error))) : builder
  }

  return builderOf(plan).withHooks(hooks, {hookTimeout: 600_000})
}

/** The settled result that running `plan` on `context` must give. */
export const predict = (plan, context) => settle(plan, context, state => sequence(plan, state, [], false))

function settle(plan, context, work) {
  const state = {context}
  let reason
  try {
    work(state)
  } catch(error) {
    reason = error
  }
  const value = plan?.done ? callbacks.done(plan, state.context, reason) : state.context
  return reason ? {status: "rejected", reason} : {status: "fulfilled", value}
}

/** Gives "BREAK" or "CONTINUE" when one is on its way to a loop. */
function sequence(plan, state, parent, inLoop) {
  for(const node of plan.nodes) {
    const jump = activity(node, state, [...parent, node.name], inLoop)
    if(jump)
      return jump
  }
}

function activity(node, state, path, inLoop) {
  const holds = () => callbacks.predicate(node, state.context)
  switch(node.kind) {
    case "ONCE":
      return execute(node, state, path, inLoop)
    case "IF":
      return holds() && execute(node, state, path, inLoop)
    case "WHILE":
      while(holds() && execute(node, state, path, true) !== "BREAK")
        continue
      return
    case "UNTIL":
      while(execute(node, state, path, true) !== "BREAK" && !holds())
        continue
      return
    case "SPLIT": {
      const branches = callbacks.splitter(node, state.context)
      const settled = branches.map(context => settle(node.body, context, branch => execute(node, branch, path, false)))
      state.context = callbacks.rejoiner(node, state.context, settled)
      return
    }
    default:
      if(!inLoop)
        throw {code: "CONTROL_FLOW", path, message: "Invalid use of control flow outside of context."}
      return holds() && node.kind
  }
}

function execute(node, state, path, inLoop) {
  if(node.hooked)
    note(`before ${node.name}`, state.context)
  for(let attempt = 1; ; attempt++) {
    try {
      if(node.body)
        return sequence(node.body, state, path, inLoop)
      state.context = callbacks.operation(node, state.context, attempt) ?? state.context
      break
    } catch(error) {
      if(attempt > node.retries || error.code === "CONTROL_FLOW")
        throw error.code ? error : {code: "ACTIVITY_FAILED", path, message: error.message}
    }
  }
  if(node.hooked)
    note(`after ${node.name}`, state.context)
}
