// A pipeline's shape, as the JSON that a journal's header holds.

import type {Definition} from "../definition/definition.js"
import type {Events} from "../definition/events.js"
import {Sass} from "../errors/errors.js"
import {nameText} from "../values/values.js"

/** By the number of a step's kind. Whether an added step is required is only an option of it. */
const KINDS = ["once", "while", "until", "split", "if", "break", "continue", "added", "added"]

const MOST_PIPELINES = 10_000
const ENDLESS = `A journal takes a pipeline of at most ${MOST_PIPELINES} builders. If an action's setup nests a new action of its own kind, return that builder from an operation instead.`

/**
 * Sets up the actions of nested builders, as only then are their activities known.
 * The `added` steps of a piper count as further activities of its pipeline.
 */
export async function outlineOf(outermost: Definition, added: Definition | undefined, events: Events): Promise<string> {
  const definitions = [outermost]
  const numbers = new Map<Definition, number>(added ? [] : [[outermost, 0]])
  const numberOf = (nested: Definition) => numbers.get(nested) ?? numbers.set(nested, definitions.push(nested) - 1).get(nested)
  const pipelines: unknown[] = []
  // The loop also visits those that it adds.
  for(const definition of definitions) {
    if(pipelines.length === MOST_PIPELINES)
      throw new Sass(ENDLESS, {code: "JOURNAL"})
    await definition.prepare(events)
    const steps = added && pipelines.length === 0 ? [...definition.steps, ...added.steps] : definition.steps
    pipelines.push(steps.map(({name, kind, nested}) => ({name: nameText(name), kind: KINDS[kind], nested: nested && numberOf(nested)})))
  }
  return JSON.stringify(pipelines)
}
