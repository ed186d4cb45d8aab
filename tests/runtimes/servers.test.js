import assert from "node:assert/strict"
import {describe, test} from "node:test"
import {assertReport} from "./support/expected.js"
import {IMPORTS, useProjects} from "./support/project.js"
import {NODE_20, NODE_24, run, tool} from "./support/tools.js"

const RUNTIMES = [
  {name: "Node 20", command: NODE_20, args: [], canRequire: true},
  {name: "Node 24", command: NODE_24, args: [], canRequire: true},
  {name: "Deno", command: tool(".bin/deno"), args: ["run"], toReadFiles: ["--allow-read"]},
  {name: "Bun", command: tool(".bin/bun"), args: []}
]

const HOOKS_FILE = {
  "hooks.js": `export class Hooks { after$double(given, result) { console.log(given, "became", result) } }`,
  "main.js": `import {ActionBuilder, ActionRunner} from "actioneer-wasm"
    await new ActionRunner(new ActionBuilder().do("double", text => text + text).withHooksFile("hooks.js", "Hooks")).run("ab")`
}

describe("server runtimes", () => {
  const projects = useProjects()

  for(const {name, command, args, canRequire, toReadFiles = []} of RUNTIMES) {
    test(`${name} imports the package, with no flag and no warning`, async () => {
      const cwd = await projects.create({"main.js": `${IMPORTS}console.log(await report(library))`})
      const {stdout, stderr} = await run(command, [...args, "main.js"], {cwd})
      assertReport(stdout)
      assert.equal(stderr, "")
    })

    test(`${name} loads a hooks file`, async () => {
      const {stdout} = await run(command, [...args, ...toReadFiles, "main.js"], {cwd: await projects.create(HOOKS_FILE)})
      assert.equal(stdout, "ab became abab\n")
    })

    if(canRequire) {
      test(`${name} requires the package from CommonJS`, async () => {
        const cwd = await projects.create({
          "main.cjs": `require("./scenario.js").report(require("actioneer-wasm")).then(console.log)`
        })
        assertReport((await run(command, ["main.cjs"], {cwd})).stdout)
      })
    }
  }
})
