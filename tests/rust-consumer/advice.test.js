// Programs that do not compile must be told what works instead, and that must work.

import assert from "node:assert/strict"
import {execFile} from "node:child_process"
import {join} from "node:path"
import {after, before, test} from "node:test"
import {promisify} from "node:util"
import {CORE, REPOSITORY, newCrate} from "./support/crate.js"

const CASES = {
  own_error: {
    refused: `
      async fn parse(_: &mut u32) -> std::io::Result<()> { Ok(()) }
      ActionBuilder::new().step("parse", parse);`,
    advice: /`try_step`/,
    mended: `
      async fn parse(_: &mut u32) -> std::io::Result<()> { Ok(()) }
      run(ActionBuilder::new().try_step("parse", parse), 1);`,
  },
  async_block: {
    refused: `ActionBuilder::<u32>::new().step("double", |n: &mut u32| async move { Ok(*n *= 2) });`,
    advice: /`async move \|c\| \.\.`.*`map`/,
    mended: `assert_eq!(run(ActionBuilder::<u32>::new().map("double", |n| async move { Ok(n * 2) }), 21), 42);`,
  },
  other_type: {
    refused: `ActionBuilder::<String>::new().map("parse", async |text: String| Ok(text.parse::<u32>()?));`,
    advice: /turns `String` into `u32`.*a second pipeline/s,
    mended: `
      let text = run(ActionBuilder::<String>::new().map("trim", async |text| Ok(text.trim().to_owned())), " 21".into());
      assert_eq!(run(ActionBuilder::<u32>::new().step_sync("double", |n| Ok(*n *= 2)), text.parse().unwrap()), 42);`,
  },
  borrowed_context: {
    refused: `
      let text = String::from("pear plum");
      let _ = ActionBuilder::<&str>::new().build().unwrap().pipe(text.split(' '), 2);`,
    advice: /own its data.*`Arc`/,
    mended: `
      let text = std::sync::Arc::<str>::from("pear plum");
      let builder = ActionBuilder::<(std::sync::Arc<str>, std::ops::Range<usize>)>::new();
      run(builder.step_sync("check", |(text, at)| Ok(assert_eq!(&text[at.clone()], "plum"))), (text, 5..9));`,
  },
  borrowed_table: {
    refused: `
      let banned = vec![2];
      ActionBuilder::<u32>::new().step_sync("check", |n| Ok(assert!(!banned.contains(n))));`,
    advice: /use the `move` keyword/,
    mended: `
      let banned = vec![2];
      run(ActionBuilder::<u32>::new().step_sync("check", move |n| Ok(assert!(!banned.contains(n)))), 1);`,
  },
  not_send: {
    refused: `
      let seen = std::rc::Rc::new(std::cell::Cell::new(0));
      ActionBuilder::<u32>::new().step_sync("note", move |n| Ok(seen.set(*n)));`,
    advice: /`Arc<Mutex<_>>`.*`send_wrapper::SendWrapper`/s,
    mended: `
      let seen = std::rc::Rc::new(std::cell::Cell::new(0));
      let log = send_wrapper::SendWrapper::new(seen.clone());
      run(ActionBuilder::<u32>::new().step_sync("note", move |n| Ok(log.set(*n))), 7);
      assert_eq!(seen.get(), 7);`,
  },
}

const program = body => `#![allow(unused)]
  use actioneer_core::ActionBuilder;
  fn run<C: Send + 'static>(builder: ActionBuilder<C>, context: C) -> C {
    futures::executor::block_on(builder.build().unwrap().run(context)).unwrap()
  }
  fn main() { ${body} }`

let crate

before(async () => {
  const cases = Object.entries(CASES)
  crate = await newCrate(`[dependencies]\nactioneer-core = { ${CORE} }\nfutures = "0.3"\nsend_wrapper = "0.6"`, {
    "src/main.rs": program(cases.map(([, {mended}]) => `{ ${mended} }`).join("\n")),
    ...Object.fromEntries(cases.map(([name, {refused}]) => [`examples/${name}.rs`, program(refused)])),
  })
})

after(() => crate?.remove())

const cargo = (...options) => promisify(execFile)("cargo",
  [...options, "--quiet", "--target-dir", join(REPOSITORY, "target", "rust-consumer")], {cwd: crate.folder})

for(const [name, {advice}] of Object.entries(CASES))
  test(`the compiler gives advice for ${name}`, () => assert.rejects(cargo("build", "--example", name), {stderr: advice}))

test("each program runs once the advice is taken", () => assert.doesNotReject(cargo("run")))
