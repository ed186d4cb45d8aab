// The package as version 0.1.0 shipped it, from the repository's history.

import {execFileSync} from "node:child_process"
import {mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync} from "node:fs"
import {tmpdir} from "node:os"
import {join} from "node:path"
import {fileURLToPath, pathToFileURL} from "node:url"

const RELEASE = "b5c1162"
const root = fileURLToPath(new URL("../../..", import.meta.url))

function show(path) {
  try {
    return execFileSync("git", ["show", `${RELEASE}:${path}`], {cwd: root, maxBuffer: 2 ** 26})
  } catch(cause) {
    throw new Error(`The upgrade tests need commit ${RELEASE}. Run them in a clone with its history (git fetch --unshallow).`, {cause})
  }
}

const dir = mkdtempSync(join(tmpdir(), "actioneer-released-"))
process.once("exit", () => rmSync(dir, {recursive: true, force: true}))
mkdirSync(join(dir, "pkg"))
for(const path of ["package.json", "pkg/node.js", "pkg/bullmq.js"])
  writeFileSync(join(dir, path), show(path))
symlinkSync(join(root, "tests/node_modules"), join(dir, "node_modules"))

const load = name => import(pathToFileURL(join(dir, "pkg", name)))
export const released = {...await load("node.js"), ...await load("bullmq.js")}
