import assert from "node:assert/strict"
import {readFile} from "node:fs/promises"
import {describe, test} from "node:test"
import {useProjects} from "./support/project.js"
import {NODE_24, PATIENCE_MS, run, tool} from "./support/tools.js"

describe("Jest", () => {
  const projects = useProjects()

  for(const [when, enableGlobally] of [["after", false], ["before", true]]) {
    test(`runs a consumer's tests with jsdom, on fake timers that are installed ${when} the import`, async () => {
      const cwd = await projects.create({
        "consumer.test.js": `import {jest} from "@jest/globals"\nimport {testOn} from "./fake-timers.js"\ntestOn(jest)`,
        "fake-timers.js": await readFile(new URL("fixtures/fake-timers.js", import.meta.url), "utf8"),
        "jest.config.json": JSON.stringify({testEnvironment: tool("jest-environment-jsdom"), transform: {}, fakeTimers: {enableGlobally}, testTimeout: PATIENCE_MS / 9})
      })
      const {stdout} = await run(NODE_24, ["--experimental-vm-modules", tool("jest/bin/jest.js"), "--json", "--no-cache", "--no-watchman"], {cwd})
      const {numTotalTests, numPassedTests} = JSON.parse(stdout)
      assert.deepEqual({numTotalTests, numPassedTests}, {numTotalTests: 9, numPassedTests: 9})
    })
  }
})
