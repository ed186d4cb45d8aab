import {copyFile, mkdir, mkdtemp, readFile, rm, writeFile} from "node:fs/promises"
import {tmpdir} from "node:os"
import {dirname, join} from "node:path"
import {fileURLToPath} from "node:url"

export const REPOSITORY = fileURLToPath(new URL("../../..", import.meta.url))
export const CORE = `path = ${JSON.stringify(join(REPOSITORY, "crates", "actioneer-core"))}`

const PACKAGE = "[package]\nname = \"consumer\"\nedition = \"2024\"\n\n[profile.dev]\ndebug = false\n\n"

export const read = path => readFile(join(REPOSITORY, path), "utf8")

/** A new crate outside the repository, on the repository's versions. Gives its folder and how to remove it. */
export async function newCrate(manifest, files) {
  const folder = await mkdtemp(join(tmpdir(), "actioneer-consumer-"))
  await copyFile(join(REPOSITORY, "Cargo.lock"), join(folder, "Cargo.lock"))
  for(const [name, text] of Object.entries({"Cargo.toml": PACKAGE + manifest, ...files})) {
    await mkdir(dirname(join(folder, name)), {recursive: true})
    await writeFile(join(folder, name), text)
  }
  return {folder, remove: () => rm(folder, {recursive: true})}
}
