import {copyFile, mkdir, mkdtemp, realpath, rm, writeFile} from "node:fs/promises"
import {tmpdir} from "node:os"
import {dirname, join} from "node:path"
import {after, before} from "node:test"
import {ROOT, run} from "./tools.js"

/** How a consumer imports what the scenario needs: by name, so that a bundler may drop the rest. */
export const IMPORTS = `import {ACTIVITY, ActionBuilder, ActionRunner} from "actioneer-wasm"
import {report} from "./scenario.js"
const library = {ACTIVITY, ActionBuilder, ActionRunner}
`

/** Packs the package for the calling suite, and makes projects outside the repository that install it. */
export function useProjects() {
  let directory

  const projects = {
    tarball: "",

    /** A project with nothing installed, holding `files`: a map from path to text. */
    async empty(files = {}) {
      const project = await mkdtemp(join(directory, "project-"))
      for(const [name, text] of Object.entries({"package.json": `{"private": true, "type": "module"}`, ...files})) {
        await mkdir(dirname(join(project, name)), {recursive: true})
        await writeFile(join(project, name), text)
      }
      return project
    },

    /** The same, with the tarball installed and the scenario beside the files. */
    async create(files) {
      const project = await projects.empty(files)
      await copyFile(new URL("../fixtures/scenario.js", import.meta.url), join(project, "scenario.js"))
      await run("npm", ["install", "--no-audit", "--no-fund", projects.tarball], {cwd: project})
      return project
    }
  }

  before(async () => {
    directory = await realpath(await mkdtemp(join(tmpdir(), "actioneer-runtimes-")))
    const {stdout} = await run("npm", ["pack", "--silent", "--pack-destination", directory], {cwd: ROOT})
    projects.tarball = join(directory, stdout.trim())
  })
  after(() => rm(directory, {recursive: true, force: true, maxRetries: 10}))
  return projects
}
