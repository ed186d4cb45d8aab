/** A growing row of numbers that finds its first one of a given size in logarithmic time. */
export class Slots {
  /** The first holds the numbers, and each other the larger of each pair in the one before it. */
  readonly #tiers: number[][] = [[]]

  /** `index` is that of a slot, or the next after them. */
  set(index: number, value: number): void {
    for(let height = 0; ; height++, index >>= 1) {
      const tier = this.#tiers[height] ??= []
      tier[index] = value
      if(tier.length === 1)
        return
      value = Math.max(value, tier[index ^ 1] ?? -Infinity)
    }
  }

  /** The index of the first number that is `least` or more; undefined if there is none. */
  find(least: number): number | undefined {
    let index = 0
    for(let height = this.#tiers.length - 1; height >= 0; height--) {
      const tier = this.#tiers[height]!
      index *= 2
      if(!(tier[index]! >= least) && !(tier[++index]! >= least))
        return
    }
    return index
  }
}
