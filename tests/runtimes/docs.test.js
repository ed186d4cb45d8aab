import assert from "node:assert/strict"
import {readFileSync} from "node:fs"
import {test} from "node:test"
import {PAGE} from "./support/docs.js"

const pinned = path => JSON.parse(readFileSync(new URL(path, import.meta.url), "utf8")).devDependencies

test("docs/runtimes.md gives the version of every tool that these tests run", () => {
  const {esbuild, typescript} = pinned("../package.json")
  for(const [name, range] of Object.entries({...pinned("package.json"), esbuild, typescript}))
    assert.ok(PAGE.includes(` ${range.replace(/.*@/, "")}`), `${name} ${range} is on the page`)
})
