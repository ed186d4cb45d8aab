const COLOURS = 6

/** Gives each activity name a colour, the same in the diagram and in the timeline. */
export class Palette {
  readonly #indexes = new Map<string, number>()

  /** A CSS colour. Names are compared as a diagram shows them, with white space collapsed. */
  colour(name: string): string {
    const key = name.replace(/\s+/g, " ").trim()
    if(!this.#indexes.has(key)) this.#indexes.set(key, this.#indexes.size % COLOURS)
    return `var(--step-${this.#indexes.get(key)})`
  }

  /** Starts again from the first colour. */
  clear(): void {
    this.#indexes.clear()
  }
}
