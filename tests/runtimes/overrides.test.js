// Follows docs/migrating.md in an application whose plug-in depends on the original by itself.

import assert from "node:assert/strict"
import {createHash} from "node:crypto"
import {once} from "node:events"
import {readFile, writeFile} from "node:fs/promises"
import {createServer} from "node:http"
import {join} from "node:path"
import {after, before, describe, test} from "node:test"
import {pathToFileURL} from "node:url"
import {useProjects} from "./support/project.js"
import {ROOT, run, tool} from "./support/tools.js"

const ORIGINAL = "@gesslar/actioneer"
const PAGE = await readFile(join(ROOT, "docs/migrating.md"), "utf8")

const MAIN = `import {ActionBuilder, ActionRunner} from "${ORIGINAL}"
import {double} from "plug-in"
console.log(await new ActionRunner(new ActionBuilder().do("plug-in", double)).run(21))`

const PACKAGES = {
  [ORIGINAL]: {code: "export class ActionBuilder { do() { return this } withHooksFile() {} build() {} }"},
  "plug-in": {
    code: `import {ActionBuilder} from "${ORIGINAL}"\nexport const double = new ActionBuilder().do("double", n => n * 2)`,
    dependencies: {[ORIGINAL]: "^3.1.0"}
  }
}

const MANAGERS = {
  "npm": ["npm", "install", "--no-audit", "--no-update-notifier"],
  "pnpm": ["node", tool("pnpm/bin/pnpm.cjs"), "install", "--no-frozen-lockfile"],
  "Yarn 1": ["node", tool("yarn/bin/yarn.js"), "install"],
  "Yarn 4": ["node", tool("@yarnpkg/cli-dist/bin/yarn.js"), "install"]
}

/** The fields that the page's table has a user of this package manager add to package.json. */
const overrideFor = name => PAGE.match(new RegExp(`^\\| ${name}[^|]*\\| \`(.*)\` \\|$`, "m"))[1]

describe("the package under the original's name", () => {
  const projects = useProjects()
  const served = new Map()
  const server = createServer((request, response) => {
    const body = served.get(decodeURIComponent(request.url.slice(1)))
    response.writeHead(body ? 200 : 404).end(body)
  })
  let registry
  let repository

  before(async () => {
    await once(server.listen(0, "127.0.0.1"), "listening")
    registry = `http://127.0.0.1:${server.address().port}`
    for(const [name, {code, dependencies}] of Object.entries(PACKAGES)) {
      const manifest = {name, version: "3.1.0", type: "module", main: "index.js", dependencies}
      const cwd = await projects.empty({"package.json": JSON.stringify(manifest), "index.js": code})
      const file = (await run("npm", ["pack", "--silent"], {cwd})).stdout.trim()
      served.set(file, await readFile(join(cwd, file)))
      const shasum = createHash("sha1").update(served.get(file)).digest("hex")
      const versions = {"3.1.0": {...manifest, dist: {tarball: `${registry}/${file}`, shasum}}}
      served.set(name, JSON.stringify({name, "dist-tags": {latest: "3.1.0"}, versions, time: {"3.1.0": "2020-01-01T00:00:00Z"}}))
    }
    // A repository of the tarball's files, so that the working tree is what gets installed.
    const cwd = await projects.empty()
    await run("tar", ["-xzf", projects.tarball, "--strip-components=1"], {cwd})
    await run("sh", ["-c", "git init -q && git add . && git -c user.name=test -c user.email=test@example.com commit -qm test && git clone -q --bare . package.git"], {cwd})
    repository = pathToFileURL(join(cwd, "package.git")).href
  })
  after(() => server.close())

  async function install([command, ...args], fields) {
    const source = fields.match(/"(file:[^"]*)"/)?.[1] ?? "git+<repository URL>"
    const manifest = `{"type": "module", "dependencies": {"${ORIGINAL}": "${source}", "plug-in": "3.1.0"}${fields}}`
    const cwd = await projects.empty({
      "package.json": manifest.replaceAll("<repository URL>", repository).replaceAll("<tarball>", projects.tarball), "main.js": MAIN
    })
    await writeFile(join(cwd, ".yarnrc"), `registry "${registry}"\ndisable-self-update-check true\n`)
    await writeFile(join(cwd, ".yarnrc.yml"), "nodeLinker: node-modules\nunsafeHttpWhitelist: [127.0.0.1]\n")
    await run(command, args, {cwd, env: {
      HOME: join(cwd, "home"), npm_config_registry: registry, YARN_NPM_REGISTRY_SERVER: registry, YARN_ENABLE_TELEMETRY: "0",
      YARN_ENABLE_IMMUTABLE_INSTALLS: "0", npm_config_update_notifier: "false"
    }})
    return cwd
  }

  test("with no override the plug-in keeps the original, and the error says so", async () => {
    await assert.rejects(run("node", ["main.js"], {cwd: await install(MANAGERS.npm, "")}), /made by @gesslar\/actioneer/)
  })

  for(const [name, manager] of Object.entries(MANAGERS)) {
    test(`the override for ${name} reaches the plug-in`, async () => {
      assert.equal((await run("node", ["main.js"], {cwd: await install(manager, `, ${overrideFor(name)}`)})).stdout, "42\n")
    })
  }
})
