import assert from "node:assert/strict"
import {mkdir, readFile, readdir, symlink} from "node:fs/promises"
import {join, resolve} from "node:path"
import {describe, test} from "node:test"
import {pathToFileURL} from "node:url"
import {findProgram} from "../support/browser.js"
import {useProjects} from "./support/project.js"
import {ROOT, run} from "./support/tools.js"

const EXAMPLE = await readFile(new URL("fixtures/first-example.js", import.meta.url), "utf8")

/** An environment whose PATH has only what npm and git need, and whose npm cache is empty. */
async function withoutRust(project) {
  const bin = join(project, "bin")
  await mkdir(bin)
  await symlink(process.execPath, join(bin, "node"))
  for(const name of ["npm", "git", "sh", "basename", "sed", "uname"])
    await symlink(findProgram(name.toUpperCase(), [name]), join(bin, name))
  return {PATH: bin, npm_config_cache: join(project, "cache")}
}

describe("npm install, with no Rust", () => {
  const projects = useProjects()

  const sources = {
    "the tarball": () => projects.tarball,
    // This installs the last commit, whatever the working tree holds.
    "the git URL": () => `git+${pathToFileURL(resolve(ROOT))}`
  }

  for(const [name, source] of Object.entries(sources)) {
    test(`${name} brings no other package, and runs the first example`, async () => {
      const cwd = await projects.empty({"main.js": EXAMPLE})
      const options = {cwd, env: await withoutRust(cwd)}
      await assert.rejects(run("cargo", ["--version"], options), /ENOENT/)

      await run("npm", ["install", "--no-audit", "--no-fund", source()], options)
      assert.deepEqual((await readdir(join(cwd, "node_modules"))).sort(), [".package-lock.json", "actioneer-wasm"])
      const {stdout} = await run("node", ["main.js"], options)
      assert.deepEqual(JSON.parse(stdout), [3, [{status: "fulfilled", value: 1}, {status: "fulfilled", value: 2}]])
    })
  }
})
