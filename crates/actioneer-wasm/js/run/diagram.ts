// Reads a pipeline's outline to the engine, which draws its flowchart.

import {exchange, numbersOf} from "../bridge/text.js"
import {core, load} from "../bridge/wasm.js"
import type {Definition} from "../definition/definition.js"
import {nameText} from "../values/values.js"

/** No run goes deeper than this. */
const DEEPEST = 256

export async function draw(definition: Definition): Promise<string> {
  const numbers: number[][] = []
  await describe(definition, [], numbers)
  load()
  return exchange(numbers.flat(), core.draw)
}

/** Appends what `read_activities` in `src/text.rs` expects. A builder that holds itself is drawn once. */
async function describe(definition: Definition | undefined, ancestors: Definition[], numbers: number[][]): Promise<void> {
  if(!definition || ancestors.includes(definition) || ancestors.length > DEEPEST)
    return void numbers.push([0])
  await definition.prepare(undefined)
  const steps = [...definition.steps]
  numbers.push([steps.length])
  for(const {kind, name, nested} of steps) {
    numbers.push([kind], numbersOf(nameText(name)))
    await describe(nested, [...ancestors, definition], numbers)
  }
}
