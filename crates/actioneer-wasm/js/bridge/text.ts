// Text crosses the boundary as numbers, which the engine reads and writes during one call.

let input: number[] = []
let position = 0
let output = ""

/** What `read_text` in `src/text.rs` expects. */
export function numbersOf(text: string): number[] {
  const numbers = [0]
  for(const letter of text)
    numbers[0] = numbers.push(letter.codePointAt(0)!) - 1
  return numbers
}

/** Lets `call` read `numbers`, and gives the text that it wrote. */
export function exchange(numbers: number[], call: () => void): string {
  input = numbers
  position = 0
  output = ""
  call()
  input = []
  return output
}

export const read = (): number => input[position++]!

export function write(codePoint: number): void {
  output += String.fromCodePoint(codePoint)
}
