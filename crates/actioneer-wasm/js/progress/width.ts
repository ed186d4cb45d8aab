// How many of a terminal's columns text takes.

/** Emoji, and the blocks of East Asian scripts and full-width forms. */
const WIDE = /\p{Emoji_Presentation}|[\u1100-\u115f\u2e80-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{20000}-\u{3ffff}]/u
const UNSPACED = /[\p{Mn}\p{Me}\u200b-\u200d]/u

// Terminals differ on joined emoji. Counting each part is never too little, so a line never wraps.
const columnsOf = (character: string) => character === "\ufe0f" ? 1 : UNSPACED.test(character) ? 0 : WIDE.test(character) ? 2 : 1

export const widthOf = (text: string): number => [...text].reduce((width, character) => width + columnsOf(character), 0)

/** As much of `text` as fits `width`, with an ellipsis if some is left out. */
export function cut(text: string, width: number): string {
  if(widthOf(text) <= width)
    return text
  let kept = ""
  for(const character of text) {
    width -= columnsOf(character)
    if(width < 1)
      break
    kept += character
  }
  return kept && `${kept}…`
}
