// Real themes, from the package tm-themes, with Shiki and culori as the judges.

import assert from "node:assert/strict"
import {readFileSync, readdirSync} from "node:fs"
import {join} from "node:path"
import {after, test} from "node:test"
import {blend, formatHex, formatHex8, wcagContrast} from "culori"
import {Lint, auditTheme, importTheme} from "sassy-wasm"
import {createHighlighter} from "shiki"
import {parse} from "yaml"
import {MODULES, PROGRAMS, ROOT, project, run, themeAt} from "./support/helpers.js"

const THEMES = join(MODULES, "tm-themes/themes")
const names = readdirSync(THEMES)
assert.ok(names.length >= 65)

const SAMPLES = {
  ts: "// A note\nimport {a} from 'b'\nexport class C<T> extends D {\n  async e(f = 1.5) { return `g${this.h}\\n` ?? /i+/u }\n}",
  markdown: "# Title\n*a* **b** `c` [d](e)\n> f"
}
const shiki = await createHighlighter({langs: Object.keys(SAMPLES), themes: []})
after(() => shiki.dispose())

const isHex = value => typeof value === "string" && /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value)
const hasAlpha = hex => hex.length % 4 === 1
const readTheme = path => JSON.parse(readFileSync(path, "utf8"))

let loaded = 0

/** The colour and style of each character of the samples. */
function paint(theme) {
  const name = `theme-${loaded++}`
  shiki.loadThemeSync({...structuredClone(theme), name})
  return Object.entries(SAMPLES).flatMap(([lang, code]) => {
    const {tokens, fg, bg} = shiki.codeToTokens(code, {lang, theme: name, tokenizeTimeLimit: 0})
    const characters = tokens.flat().flatMap(token => Array.from(token.content, () => `${formatHex8(token.color)} ${token.fontStyle}`))
    return [formatHex8(fg), formatHex8(bg), ...characters]
  })
}

/** A theme without the differences that an import may make. */
function essence(value, key) {
  if(isHex(value))
    return hasAlpha(value) ? formatHex8(value) : formatHex(value)
  if(key === "scope" && Array.isArray(value))
    return value.join(", ")
  if(typeof value !== "object" || value === null)
    return value ?? undefined
  const members = Object.entries(value).filter(([, member]) => !Array.isArray(member?.scope) || member.scope.length > 0)
    .map(([key, member]) => [key, essence(member, key)]).filter(([, member]) => member !== undefined)
  return members.length === 0 ? undefined : Array.isArray(value) ? members.map(([, item]) => item) : Object.fromEntries(members)
}

const build = async (t, source) => (await themeAt(project(t, {"a.yaml": source}), "a.yaml").build()).getOutput()

for(const name of names) test(`${name} imports to a source that builds the same theme`, async t => {
  const [original, {source}] = [readTheme(join(THEMES, name)), await importTheme(join(THEMES, name))]
  assert.equal((await run(PROGRAMS.native, ["import", name], THEMES)).stdout, source)
  const built = await build(t, source)
  assert.deepEqual(essence(built), essence(original))
  assert.deepEqual(paint(built), paint(original))

  // No colour is written twice, so a change to the palette reaches every use.
  const {palette, theme} = parse(source)
  const colours = JSON.stringify([palette, theme]).match(/"#[\da-f]{6}/gi)
  assert.equal(new Set(colours).size, colours.length)
  assert.deepEqual(Object.keys(palette).filter(key => !/^[a-z][a-z\d]+$/i.test(key)), [])
})

test("one line of an imported palette recolours every use, translucent ones too", async t => {
  const {source} = await importTheme(join(THEMES, "dracula.json"))
  const before = JSON.stringify(await build(t, source))
  assert.match(before, /#bd93f9[\da-f]{2}/)
  assert.equal(JSON.stringify(await build(t, source.replace('purple: "#bd93f9"', 'purple: "#123456"'))), before.replaceAll("#bd93f9", "#123456"))
})

test("every contrast that audit measures agrees with culori's", async () => {
  let count = 0
  for(const name of names) {
    const {colors, tokenColors, semanticTokenColors = {}, type} = readTheme(join(THEMES, name))
    const editor = blend([type === "light" ? "#fff" : "#000", colors["editor.background"]])
    const ratio = (front, back) => wcagContrast(blend([back, front]), back)
    const issues = (await auditTheme(join(THEMES, name), {contrast: 21})).filter(issue => issue.type === "low-contrast")
    const fronts = [
      ...tokenColors.filter(rule => !Array.isArray(rule.scope) || rule.scope.length > 0).map(rule => rule.settings?.foreground),
      ...Object.values(semanticTokenColors).map(style => style.foreground ?? style)
    ]
    const ownBackground = id => id === "editor.foreground" ? editor : blend([editor, colors[id.replace(/(F|f)oreground$/, (_, f) => `${f === "F" ? "B" : "b"}ackground`)]])
    const expected = [
      ...issues.filter(issue => issue.id).map(({id}) => ratio(colors[id], ownBackground(id))),
      ...fronts.filter(isHex).map(front => ratio(front, editor)).filter(ratio => ratio < 21)
    ]
    assert.equal(issues.length, expected.length, name)
    issues.forEach((issue, index) => assert.ok(Math.abs(issue.ratio - expected[index]) < 1e-9, `${name}: ${issue.message}`))
    count += issues.length
  }
  assert.ok(count > 5000)
})

test("`npm run theme` builds an example that lints and audits clean, and that Shiki draws", async () => {
  const example = join(ROOT, "examples/theme")
  const {status, stderr} = await run("npm", ["run", "--silent", "theme"], ROOT)
  assert.deepEqual([status, stderr], [0, ""])
  const paths = readTheme(join(example, "package.json")).contributes.themes.map(theme => theme.path)
  for(const [index, type] of ["dark", "light"].entries()) {
    const [theme, built] = [themeAt(example, `lantern-${type}.yaml`), readTheme(join(example, paths[index]))]
    assert.deepEqual([...Object.values(await new Lint().run(theme)).flat(), ...await auditTheme(theme, {contrast: 4.5})], [])
    const [foreground, background, ...characters] = paint(built)
    assert.deepEqual([built.type, foreground, background], [type, ...["editor.foreground", "editor.background"].map(id => formatHex8(built.colors[id]))])
    assert.ok(new Set(characters).size >= 10)
  }
})
