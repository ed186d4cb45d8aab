import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY, ActionBuilder} from "actioneer-wasm"
import {each, keepSettled, logging, noop, pipeline, run, turn, yes} from "./support/helpers.js"

const {WHILE, UNTIL, SPLIT, IF, BREAK, CONTINUE} = ACTIVITY
const ENTITIES = {quot: "\"", amp: "&", lt: "<", gt: ">"}

const labels = chart => [...chart.matchAll(/"([^"]*)"/g)].map(([, label]) => label)
const withoutLabels = chart => chart.replaceAll(/"[^"]*"/g, "\"\"").replaceAll(/\bg\d+/g, "g")
const decode = label => label.replaceAll(/#(\w+);/g, (_, code) => ENTITIES[code] ?? String.fromCodePoint(code))

/** Every form of activity, all under one name. */
const everyForm = name => pipeline()
  .do(name, WHILE, yes, pipeline().do(name, IF, yes, pipeline().do(name, BREAK, yes)))
  .do("split", pipeline().do(name, SPLIT, each, keepSettled, pipeline().do(name, noop)))

test("the chart is a flowchart that names every activity", async() => {
  const chart = await pipeline()
    .do("alpha", noop)
    .do("beta", WHILE, yes, pipeline().do("gamma", BREAK, yes).do("delta", CONTINUE, yes))
    .do("epsilon", UNTIL, yes, noop)
    .do("zeta", IF, yes, noop)
    .do(Symbol("theta"), SPLIT, each, keepSettled, pipeline().do("iota", noop))
    .toMermaid()
  assert.match(chart, /^flowchart (TD|TB|LR)\n/)
  assert.match(chart, /-->/)
  for(const name of ["alpha", "beta", "gamma", "delta", "epsilon", "zeta", "theta", "iota"])
    assert.ok(labels(chart).some(label => label.includes(name)), name)
})

test("each mode is drawn differently", async() => {
  const forms = [[noop], [WHILE, yes, noop], [UNTIL, yes, noop], [IF, yes, noop], [SPLIT, each, keepSettled, noop], [BREAK, yes], [CONTINUE, yes]]
  const charts = await Promise.all(forms.map(form => pipeline().do("loop", WHILE, yes, pipeline().do("step", ...form)).toMermaid()))
  assert.equal(new Set(charts).size, forms.length)
})

test("an empty pipeline has a chart", async() => {
  assert.match(await pipeline().toMermaid(), /^flowchart /)
})

test("the same pipeline always gives the same chart", async() => {
  assert.equal(await everyForm("step").toMermaid(), await everyForm("step").toMermaid())
})

test("drawing sets actions up, nested ones too, and runs no activity", async() => {
  const log = []
  const inner = {async setup(builder) { await turn(); builder.do("inner step", logging(log, "ran")) }}
  const builder = new ActionBuilder({setup: builder => builder.do("outer step", new ActionBuilder(inner))})
  assert.match(await builder.toMermaid(), /inner step/)
  assert.deepEqual(log, [])
  await run(builder)
  assert.deepEqual(log, ["ran"])
})

test("a builder that holds itself has a finite chart", async() => {
  const builder = pipeline().do("work", noop)
  const chart = await builder.do("left", IF, yes, builder).do("right", IF, yes, builder).toMermaid()
  assert.match(chart, /right/)
  assert.ok(chart.split("\n").length < 60)
})

for(const name of [
  "end", "say \"hi\"", "a\"] --> b[\"c", "two\nlines\r\nclick n0 callback", "<b>bold</b> & <img src=x>", "`**markdown**`",
  "#35; #quot; &amp;", "%%{init: {}}%%", "[](){}|;\\", "résumé 日本語 🎬"
]) {
  test(`the name ${JSON.stringify(name)} stays text`, async() => {
    const chart = await everyForm(name).toMermaid()
    assert.equal(withoutLabels(chart), withoutLabels(await everyForm("plain").toMermaid()))
    assert.doesNotMatch(labels(chart).join(" "), /<b>|<img|`|%%|[\r\n]/)
    const flat = text => text.replaceAll(/\s+/g, " ")
    assert.ok(labels(chart).some(label => flat(decode(label)).includes(flat(name))), chart)
  })
}
