import assert from "node:assert/strict"
import {readFile} from "node:fs/promises"
import {join} from "node:path"
import {describe, test} from "node:test"
import {publint} from "publint"
import {useProjects} from "./support/project.js"
import {NODE_24, ROOT, run, tool} from "./support/tools.js"

const TSC = join(ROOT, "tests/node_modules/.bin/tsc")

describe("the tarball", () => {
  const projects = useProjects()

  test("publint has no error, warning or suggestion", async () => {
    const tarball = new Uint8Array(await readFile(projects.tarball)).buffer
    const {messages} = await publint({pack: {tarball}, level: "suggestion", strict: true})
    assert.deepEqual(messages, [])
  })

  test("Are the Types Wrong finds no problem for an ES-module package", async () => {
    const {stdout} = await run(NODE_24, [tool(".bin/attw"), projects.tarball, "--profile", "esm-only", "--format", "ascii"])
    assert.match(stdout, /node16 \(from ESM\): .*\(ESM\)/)
  })

  for(const [module, moduleResolution] of [["node16", "node16"], ["esnext", "bundler"]]) {
    test(`types resolve under ${moduleResolution}`, async () => {
      const cwd = await projects.create({
        "main.ts": await readFile(new URL("fixtures/typed.ts", import.meta.url), "utf8"),
        "tsconfig.json": JSON.stringify({compilerOptions: {module, moduleResolution, target: "es2022", strict: true, noEmit: true}})
      })
      const {stdout} = await run(TSC, ["--listFiles"], {cwd})
      assert.match(stdout, /actioneer-wasm\/pkg\/types\/trace\.d\.ts/)
    })
  }
})
