// Reads a pipeline's outline to the engine, and takes down the flowchart that it draws.

import type {Definition} from "../definition/definition.js"
import {nameText} from "../values/values.js"
import {core, load} from "./wasm.js"

/** No run goes deeper than this. */
const DEEPEST = 256

let outline: Iterator<number> | undefined
let chart = ""

export async function draw(definition: Definition): Promise<string> {
  const numbers: number[] = []
  await describe(definition, [], numbers)
  load()
  outline = numbers.values()
  core.draw()
  const drawn = chart
  outline = undefined
  chart = ""
  return drawn
}

/** Appends what `read_activities` in `src/diagram.rs` expects. A builder that holds itself is drawn once. */
async function describe(definition: Definition | undefined, ancestors: Definition[], numbers: number[]): Promise<void> {
  if(!definition || ancestors.includes(definition) || ancestors.length > DEEPEST)
    return void numbers.push(0)
  await definition.prepare(undefined)
  const steps = [...definition.steps]
  numbers.push(steps.length)
  for(const {kind, name, nested} of steps) {
    const letters = [...nameText(name)]
    numbers.push(kind, letters.length)
    letters.forEach(letter => numbers.push(letter.codePointAt(0)!))
    await describe(nested, [...ancestors, definition], numbers)
  }
}

export const readOutline = (): number => outline!.next().value

export function writeDiagram(codePoint: number): void {
  chart += String.fromCodePoint(codePoint)
}
