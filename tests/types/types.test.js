import assert from "node:assert/strict"
import {readFileSync, readdirSync} from "node:fs"
import {test} from "node:test"
import {fileURLToPath} from "node:url"
import {typeErrors} from "../support/typescript.js"

const at = path => fileURLToPath(new URL(path, import.meta.url))

for(const [resolution, module] of [["node16", "node16"], ["bundler", "esnext"]]) {
  test(`types flow from step to step, and plain JavaScript needs none, under ${resolution}`, async() => {
    const flags = ["--module", module, "--moduleResolution", resolution, "--allowJs", "--checkJs"]
    assert.equal(await typeErrors([at("typed.ts"), at("flow.ts"), at("drop-in.ts"), at("limits.ts"), at("untyped.js")], flags), "")
  })
}

test("every declaration and member that users can reach has a doc comment", () => {
  const types = at("../../pkg/types/")
  const declaration = /^(export (declare )?(class|interface|type|const|function) \w| {4}(static |readonly |get )*\w+\??[(:<])/
  const found = readdirSync(types, {recursive: true}).filter(name => name.endsWith(".d.ts")).flatMap(name => {
    const lines = readFileSync(types + name, "utf8").split("\n")
    return lines.flatMap((line, index) => declaration.test(line) ? [{name, line, hasComment: lines[index - 1]?.endsWith("*/")}] : [])
  })
  assert.ok(found.length > 100)
  assert.deepEqual(found.filter(({hasComment}) => !hasComment), [])
})
