import assert from "node:assert/strict"
import {readFile} from "node:fs/promises"
import {describe, test} from "node:test"
import {useProjects} from "./support/project.js"
import {NODE_24, PATIENCE_MS, run, tool} from "./support/tools.js"

const read = path => readFile(new URL(path, import.meta.url), "utf8")

describe("Vitest", () => {
  const projects = useProjects()

  test("runs a consumer's tests with jsdom, on real and fake timers", async () => {
    const cwd = await projects.create({
      "consumer.test.js": await read("fixtures/vitest-suite.js"),
      "expected.js": await read("support/expected.js")
    })
    const flags = ["--environment=jsdom", "--globals", "--reporter=json", "--outputFile=report.json", `--testTimeout=${PATIENCE_MS / 4}`]
    await run(NODE_24, [tool("vitest/vitest.mjs"), "run", "--reporter=default", ...flags], {cwd})
    const {numTotalTests, numPassedTests} = JSON.parse(await readFile(`${cwd}/report.json`, "utf8"))
    assert.deepEqual({numTotalTests, numPassedTests}, {numTotalTests: 3, numPassedTests: 3})
  })

  test("drives timeouts, retries and rates with its fake timers", async () => {
    const cwd = await projects.create({
      "consumer.test.js": `import {testOn} from "./fake-timers.js"\ntestOn(vi)`,
      "fake-timers.js": await read("fixtures/fake-timers.js")
    })
    const {stdout} = await run(NODE_24, [tool("vitest/vitest.mjs"), "run", "--globals", `--testTimeout=${PATIENCE_MS / 4}`], {cwd})
    assert.match(stdout, /Tests +9 passed \(9\)/)
  })
})
