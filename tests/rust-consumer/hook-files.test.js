// What a program gets from actioneer-node's features, and that the crate leaves its build alone.
// The crate's own tests cannot show this, as Cargo gives them the features of their dev-dependencies.

import assert from "node:assert/strict"
import {execFile} from "node:child_process"
import {mkdir, mkdtemp, rm, writeFile} from "node:fs/promises"
import {tmpdir} from "node:os"
import {join} from "node:path"
import {test} from "node:test"
import {fileURLToPath} from "node:url"
import {promisify} from "node:util"

const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url))
const pathOf = name => JSON.stringify(join(REPOSITORY, "crates", name))

const HOOKS = "export class Hooks { before$work(job) { job.tries++ } }"
const PROGRAM = `
use actioneer_node::WithHooksFile;

#[derive(Debug, serde::Serialize, serde::Deserialize)]
struct Job { tries: u32, #[serde(skip)] token: String }

fn main() {
    let builder = actioneer_core::ActionBuilder::new().with_hooks_file("hooks.js", "Hooks");
    let runner = builder.step_sync("work", |_| Ok(())).build().unwrap();
    for token in ["", "secret"] {
        match futures::executor::block_on(runner.run(Job { tries: 0, token: token.into() })) {
            Ok(job) => println!("{} {:?}", job.tries, job.token),
            Err(error) => println!("{error}"),
        }
    }
}`

/** The lines that `PROGRAM` prints in a new crate, with these additions. */
async function linesOf(t, {features = [], dependency = "", code = ""}) {
  const crate = await mkdtemp(join(tmpdir(), "actioneer-features-"))
  t.after(() => rm(crate, {recursive: true}))
  await mkdir(join(crate, "src"))
  await writeFile(join(crate, "hooks.js"), HOOKS)
  await writeFile(join(crate, "src", "main.rs"), PROGRAM + code)
  await writeFile(join(crate, "Cargo.toml"), `
    [package]
    name = "features"
    edition = "2024"
    [profile.dev]
    debug = false
    [dependencies]
    actioneer-core = { path = ${pathOf("actioneer-core")} }
    actioneer-node = { path = ${pathOf("actioneer-node")}, features = ${JSON.stringify(features)} }
    futures = "0.3"
    serde = { version = "1", features = ["derive"] }
    ${dependency}`)

  const options = ["run", "--quiet", "--target-dir", join(REPOSITORY, "target", "rust-consumer")]
  return (await promisify(execFile)("cargo", options, {cwd: crate})).stdout.trimEnd().split("\n")
}

test("hook files work beside a packed struct and rquickjs's parallel feature", async t => {
  const [empty, secret] = await linesOf(t, {
    dependency: "rquickjs = { version = \"0.15\", features = [\"parallel\"] }",
    code: "#[derive(serde::Deserialize)] #[repr(C, packed)] pub struct Frame { pub kind: u8, pub size: u64 }"
  })
  assert.equal(empty, "1 \"\"")
  assert.match(secret, /context\.token: .*serde skips.*`in-place` feature/)
})

test("the in-place feature keeps a skipped field beside a change", async t => {
  assert.deepEqual(await linesOf(t, {features: ["in-place"]}), ["1 \"\"", "1 \"secret\""])
})
