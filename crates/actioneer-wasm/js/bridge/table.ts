/** Values by the small numbers that cross the boundary. Numbers start at 1, and are reused. */
export class Table<T> {
  #values: (T | undefined)[] = [undefined]
  #free: number[] = []

  get isEmpty(): boolean {
    return this.#free.length === this.#values.length - 1
  }

  /** The number that the next value added will get. */
  get nextId(): number {
    return this.#free.at(-1) ?? this.#values.length
  }

  add(value: T): number {
    const id = this.#free.pop() ?? this.#values.length
    this.#values[id] = value
    return id
  }

  get(id: number): T {
    return this.#values[id]!
  }

  remove(id: number): void {
    this.#values[id] = undefined
    this.#free.push(id)
  }

  /** Empties the table, and gives what it held. */
  drain(): T[] {
    const values = this.#values.filter(value => value !== undefined)
    this.#values = [undefined]
    this.#free = []
    return values
  }
}
