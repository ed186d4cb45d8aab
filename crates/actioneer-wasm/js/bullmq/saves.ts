// Keeps each finished job in Redis until a journal has its outcome, so that a client killed in between finds it again.
// A runner says only how many items it has saved, not which. So outcomes go to it in groups, each after the last is saved.

interface Save {
  /** Gives the outcome to the runner. */
  deliver(): void
  /** Deletes its job. */
  release(): void
}

export class Saves {
  readonly #waiting: Save[] = []
  #group: Save[] = []
  #unsaved = 0

  get isEmpty(): boolean {
    return this.#waiting.length + this.#group.length === 0
  }

  add(save: Save): void {
    if(this.isEmpty)
      queueMicrotask(() => this.#startGroup())
    this.#waiting.push(save)
  }

  /** The journal has one more outcome. */
  count(): void {
    if(this.#unsaved > 0 && --this.#unsaved === 0) {
      this.#group.splice(0).forEach(save => save.release())
      this.#startGroup()
    }
  }

  /** The batch is over, and nothing more will be saved. */
  close(): void {
    for(const save of [...this.#group.splice(0), ...this.#waiting.splice(0)])
      save.release()
  }

  #startGroup(): void {
    this.#group = this.#waiting.splice(0)
    this.#unsaved = this.#group.length
    this.#group.forEach(save => save.deliver())
  }
}
