import assert from "node:assert/strict"
import {readFileSync, readdirSync} from "node:fs"
import {dirname, join} from "node:path"
import {describe, test} from "node:test"
import {Lint, Proof, Resolve, Sass} from "sassy-wasm"
import {parse} from "yaml"
import {PROGRAMS, ROOT, project, run, themeAt, withoutMessages} from "./support/helpers.js"

const CASES = join(ROOT, "tests/sassy/cases")
const read = (...path) => readFileSync(join(...path), "utf8")
const names = readdirSync(CASES, {recursive: true}).filter(name => name.endsWith(".case.json"))
assert.ok(names.length >= 53)

async function throughCommand(t, program, cwd, {entry, output, stderr = [], lint, proof}) {
  const out = project(t)
  const built = await run(program, ["build", entry, "-o", out], cwd)
  assert.equal(built.status, output ? 0 : 1, built.stderr)
  assert.deepEqual(readdirSync(out), output ? [output] : [])
  if(output)
    assert.equal(read(out, output), read(cwd, output))
  stderr.forEach(piece => assert.ok(built.stderr.includes(piece), built.stderr))
  if(lint)
    assert.equal((await run(program, ["lint", entry], cwd)).status, Number(Object.values(lint).flat().some(issue => issue.severity === "high")))
  if(proof)
    assert.deepEqual(parse((await run(program, ["proof", entry], cwd)).stdout), proof)
}

async function throughApi(cwd, {entry, output, proof, lint, resolve = [], locations = []}) {
  const [unbuilt, built] = [themeAt(cwd, entry), themeAt(cwd, entry)]
  if(output)
    assert.equal(`${JSON.stringify((await built.build()).getOutput(), null, 2)}\n`, read(cwd, output))
  else
    await assert.rejects(built.build(), Sass)
  for(const theme of [unbuilt, built]) {
    if(proof)
      assert.equal(JSON.stringify(await new Proof().run(theme)), JSON.stringify(proof))
    if(lint)
      assert.deepEqual(withoutMessages(await new Lint().run(theme)), lint)
    for(const {result, ...query} of resolve)
      assert.deepEqual(withoutMessages(await new Resolve().resolve(theme, query)), result)
  }
  assert.equal(unbuilt.hasOutput(), false)
  for(const {path, target, result} of locations)
    assert.equal(built.findSourceLocation(path, target), result)
}

describe("the cases, through both commands and the API", {concurrency: 2}, () => {
  for(const name of names) {
    const [expected, cwd] = [JSON.parse(read(CASES, name)), dirname(join(CASES, name))]
    test(expected.about, async t => {
      for(const program of Object.values(PROGRAMS))
        await throughCommand(t, program, cwd, expected)
      await throughApi(cwd, expected)
    })
  }
})

const rows = read(CASES, "colours.tsv").trimEnd().split("\n").map(line => line.split("\t"))

for(const [kind, program] of Object.entries(PROGRAMS)) {
  const build = (t, some) => {
    const colors = Object.fromEntries(some.map(([expression], index) => [`c${index}`, expression]))
    return run(program, ["build", "-ns", "all.json"], project(t, {"all.json": {config: {}, theme: {colors}}}))
  }

  test(`${kind}: each colour has its value`, async t => {
    const good = rows.filter(([, value]) => value !== "error")
    const values = Object.values(JSON.parse((await build(t, good)).stdout).colors)
    assert.deepEqual(values.map((value, index) => [good[index][0], value]), good.map(row => row.slice(0, 2)))
  })

  test(`${kind}: each bad colour is reported, in one run`, async t => {
    const bad = rows.filter(([, value]) => value === "error")
    const {stderr} = await build(t, bad)
    assert.deepEqual([...stderr.matchAll(/^error: .* in `c(\d+)`$/gm)].map(([, index]) => Number(index)), [...bad.keys()])
  })
}
