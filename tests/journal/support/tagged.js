/** A value for each tag of the format. `tests/fixtures/journal-1-tagged.jsonl` has it as the result of the item 1. */
export function everyTag() {
  const shared = {$: "kept"}
  const bytes = new Uint8Array([1, 2, 3, 4])
  const error = Object.assign(new RangeError("outer", {cause: "inner"}), {stack: "RangeError: outer", status: 410})
  return {
    scalars: [undefined, NaN, Infinity, -Infinity, -0, 10n ** 20n],
    builtIn: [new Date(0), new URL("https://example.com/"), /a+/gi, new Map([[shared, new Set([shared])]])],
    shapes: [Object.assign([], {1: "b"}), Object.create(null)],
    bytes: [Buffer.from("hi"), new Float32Array([0.5]), bytes.buffer, bytes.subarray(1, 3)],
    error
  }
}
