// Colour, YamlSource, and lint's checks of plain data.

import assert from "node:assert/strict"
import {test} from "node:test"
import {formatHex, interpolate} from "culori"
import * as sassy from "sassy-wasm"
import {project, withoutMessages} from "./support/helpers.js"

const {Colour, DirectoryObject, Sass, YamlSource} = sassy

test("Colour's methods are the language's functions, with defaults", () => {
  const results = [Colour.darken("#369", 40), Colour.lighten("#369"), Colour.fade("#36980a", 0.5), Colour.setAlpha("red"), Colour.mute("#369", 100), Colour.tint("#00ff00")]
  assert.deepEqual(results, ["#002e5c", "#336699", "#36980a80", "#ff000000", Colour.grayscale("#369"), "#adffa6"])
  for(const misuse of [() => Colour.lighten("nope", 1), () => Colour.lighten(null), () => Colour.alpha("red", "half"), () => Colour.solid("red")])
    assert.throws(misuse, Sass)
})

test("Colour.mix does not round its arguments, and agrees with culori", () => {
  const pair = ["oklch(0.7 0.35 150)", "color(display-p3 1 0 0.2)"]
  assert.equal(Colour.mix(...pair, 30), formatHex(interpolate(pair, "oklch")(0.3)))
  assert.notEqual(Colour.mix(...pair, 30), Colour.mix(...pair.map(Colour.toHex), 30))
})

test("Colour takes hex apart", () => {
  assert.deepEqual(["#AbC", "#AbC8", "#AABBCC80"].map(Colour.parseHexColour), [
    {colour: "#AbC"},
    {colour: "#AbC", alpha: {hex: "88", decimal: 0.5333}},
    {colour: "#AABBCC", alpha: {hex: "80", decimal: 0.502}}
  ])
  assert.deepEqual(["#AbC", "#AABBCC"].map(Colour.normaliseHex), ["#aabbcc", "#AABBCC"])
  assert.deepEqual([Colour.hexAlphaToDecimal("80"), ...[50, -1, 200].map(Colour.decimalAlphaToHex)], [50.2, "80", "00", "ff"])
  assert.deepEqual(["#abcd", "abc", "#abcde", 7].map(Colour.isHex), [true, false, false, false])
})

test("YamlSource places each kind of key and value", () => {
  const source = new YamlSource('map:\n  🌙: "q"\nlist:\n- a\n-  b: 1\ntext: | # note\n  x\nnone:\n---\nagain: 1\n---\nagain: 2\n', "a.yaml")
  const places = path => [source.getLocation(path), source.getValueLocation(path)].map(({line, column}) => `${line}:${column}`).join(" ")
  assert.deepEqual(["map", "map.🌙", "list", "list.1", "text", "none", "again"].map(places), ["1:0 2:2", "2:2 2:6", "3:0 4:0", "5:3 5:3", "6:0 6:6", "8:0 8:0", "12:0 12:7"])
  assert.deepEqual([source.formatLocation("list.1.b", "value"), source.getLocation("nope"), source.ast.body.length], ["a.yaml:5:7", null, 3])
  assert.deepEqual([...new YamlSource("a: 1").locationMap], [["a", {key: {line: 1, column: 0}, value: {line: 1, column: 3}}]])
  assert.equal(new YamlSource("a: 1").formatLocation("a"), "1:1")
  assert.throws(() => new YamlSource("a: ["), Sass)
})

test("YamlSource.fromFile gives null for anything but valid YAML", async t => {
  const cwd = new DirectoryObject(project(t, {"x/a.yml": "a: 1", "a.json": "{}", "bad.yaml": "a: ["}))
  const sources = await Promise.all(["x/a.yml", "a.json", "bad.yaml", "gone.yaml"].map(name => YamlSource.fromFile(cwd.getFile(name), cwd)))
  assert.deepEqual(sources.map(source => source && source.filePath), ["x/a.yml", null, null, null])
})

test("each class of rules gives every type that it lists, without locations", () => {
  const styles = {a: {}, b: 7, c: {foreground: "red", background: "#000", fontStyle: "wavy", bold: true}}
  const inputs = {
    TokenColorValueRules: [null, {settings: {}}, {settings: {foreground: 1, background: "red", fontStyle: "wavy", odd: 1}}],
    TokenColorStructureRules: [{settings: {}}, {scope: "", settings: {}}],
    SemanticSelectorRules: {"": 1, "member.a.b": 1, "member.b.a": 1, "odd": 1},
    SemanticValueRules: styles,
    SemanticCoherenceRules: {semanticTokenColors: {"*.static": "#000", "variable.static": "#111"}}
  }
  for(const [name, input] of Object.entries(inputs)) {
    const issues = sassy[name].run(input)
    assert.deepEqual(new Set(issues.map(issue => issue.type)), new Set(Object.values(sassy[name].ISSUE_TYPES)), name)
    assert.ok(issues.every(issue => issue.message && !("location" in issue)))
    assert.deepEqual(sassy[name].run(undefined), [])
  }
  const [issue] = sassy.SemanticValueRules.run({b: {foreground: 7, fontStyle: undefined}})
  assert.deepEqual(withoutMessages(issue), {type: "invalid-value", severity: "high", value: "7", selector: "b"})
  assert.match(issue.message, /foreground.*number/)
  styles.a.self = styles
  assert.throws(() => sassy.SemanticValueRules.run(styles), Sass)
})

test("the exported patterns agree with the engine", () => {
  for(const text of ["*", "a-b.c_d:e", "a:b:c", "a.", "-a", "*.*", "a b", "é", "", "a:"])
    assert.equal(sassy.SELECTOR_PATTERN.test(text), sassy.parseSelector(text) !== null, text)
  for(const text of ["#abc", "#abcd", "#ABCDEF", "#abcdef00", "abc"])
    assert.equal(sassy.HEX_COLOUR_PATTERN.test(text), sassy.SemanticValueRules.run({a: text}).length === 0, text)
  const selector = sassy.parseSelector("variable.static.async:rust")
  assert.deepEqual(selector, {type: "variable", modifiers: ["static", "async"], language: "rust"})
  assert.deepEqual([sassy.computeSpecificity(selector), sassy.normaliseSelector("variable", selector.modifiers, null)], [310, "variable.async.static"])
  assert.deepEqual([sassy.STANDARD_TOKEN_TYPES.size, sassy.STANDARD_MODIFIERS.size, sassy.DEPRECATED_TOKEN_TYPES], [23, 10, {member: "method"}])
})
