import assert from "node:assert/strict"
import {readFileSync} from "node:fs"
import {join} from "node:path"
import {ROOT} from "./tools.js"

export const PAGE = readFileSync(join(ROOT, "docs/runtimes.md"), "utf8")

/** The text of the page's only code block in this language. */
export function codeBlock(language) {
  const blocks = [...PAGE.matchAll(/^```(\w+)\n(.*?)\n```$/gms)].filter(block => block[1] === language)
  assert.equal(blocks.length, 1, `How many ${language} blocks docs/runtimes.md has`)
  return blocks[0][2]
}
