// Each step waits for the line that shows it is done, so a slow machine only takes longer.

import assert from "node:assert/strict"
import {once} from "node:events"
import {readFileSync, renameSync, rmSync} from "node:fs"
import {join} from "node:path"
import {describe, test} from "node:test"
import {PROGRAMS, project, start, writeFiles} from "./support/helpers.js"

const entry = file => `config: {import: ${file}}\ntheme: {colors: {a: $$a}}\n`
const palette = colour => `palette: {a: "${colour}"}\n`

function watch(t, program, args, files) {
  const cwd = project(t, files)
  const {child, output, ended} = start(program, args, cwd, {env: {...process.env, NO_COLOR: "1"}})
  t.after(() => child.kill("SIGKILL"))
  let rounds = 0
  return {
    cwd, child, output, ended,
    async nextBuild() {
      rounds++
      while(output.stdout.split("watching").length <= rounds)
        await Promise.race([once(child.stdout, "data"), ended.then(() => assert.fail(`it ended: ${output.stderr}`))])
    },
    /** As an editor saves: a new file, renamed over the old. */
    save(name, content) {
      writeFiles(cwd, {[`${name}~`]: content})
      renameSync(join(cwd, `${name}~`), join(cwd, name))
    },
    colour: () => JSON.parse(readFileSync(join(cwd, "a.color-theme.json"), "utf8")).colors.a
  }
}

for(const [kind, program] of Object.entries(PROGRAMS)) describe(`the ${kind} watch`, {concurrency: 2, timeout: 120_000}, () => {
  test("follows saves by rename and the list of imports, and outlives failures and its input", async t => {
    const files = {"a.yaml": entry("one.yaml"), "b.yaml": "config: {}"}
    const {cwd, child, output, ended, nextBuild, save, colour} = watch(t, program, ["build", "-w", "a.yaml", "b.yaml"], files)
    child.stdin.end()
    await nextBuild()
    const steps = [
      [() => save("one.yaml", palette("#111")), "#111111"],
      [() => save("one.yaml", palette("#222")), "#222222"],
      [() => save("one.yaml", "palette: ["), "#222222"],
      [() => save("a.yaml", entry("new/two.yaml")), "#222222"],
      [() => save("new/two.yaml", palette("#333")), "#333333"],
      [() => rmSync(join(cwd, "a.yaml")), "#333333"],
      [() => save("a.yaml", entry("new/two.yaml")), "#333333"],
      [() => save("new/two.yaml", palette("#444")), "#444444"]
    ]
    for(const [edit, expected] of steps) {
      edit()
      await nextBuild()
      assert.equal(colour(), expected)
    }
    child.kill("SIGTERM")
    assert.equal((await ended).status, 0)
    assert.match(output.stdout, /a\.yaml: 9 builds, 4 failures\nb\.yaml: 1 build, 0 failures\n$/)
    assert.match(output.stderr, /invalid YAML/)
  })

  for(const signal of ["SIGINT", "SIGHUP"]) test(`exits with 0 on ${signal}`, async t => {
    const {child, ended, nextBuild} = watch(t, program, ["build", "-w", "a.yaml"], {"a.yaml": "config: {}"})
    await nextBuild()
    child.kill(signal)
    assert.equal((await ended).status, 0)
  })

  for(const [name, key] of [["q", "q"], ["Ctrl-C", "\x03"]]) test(`on a terminal, r and F5 force a write, and ${name} restores it`, async t => {
    const line = `stty -g; "${program}" build -w a.yaml; echo status $?; stty -g`
    const {child, ended, nextBuild} = watch(t, "script", ["-qec", line, "/dev/null"], {"a.yaml": "config: {}"})
    for(const typed of ["r", "\x1b[15~", key]) {
      await nextBuild()
      child.stdin.write(typed)
    }
    const lines = (await ended).stdout.trim().split("\r\n")
    assert.equal(lines.filter(line => line.startsWith(" written")).length, 3)
    assert.deepEqual(lines.slice(-3), ["a.yaml: 3 builds, 0 failures", "status 0", lines[0]])
  })
})
