import assert from "node:assert/strict"
import {readFileSync, readdirSync} from "node:fs"
import {join} from "node:path"
import {test} from "node:test"
import {Cache, DirectoryObject, FileObject, Lint, Proof, Resolve, Sass, Theme, WriteStatus, auditTheme, checkTheme} from "sassy-wasm"
import {parse} from "yaml"
import {project, themeAt, writeFiles} from "./support/helpers.js"

const FILES = {
  "src/sea.sassy.yaml": "config: {name: Séa, import: [base.json5, blank.yaml]}\nvars: {bg: $$blue}\ntheme: {colors: {editor.background: $bg}}\n",
  "src/base.json5": "{palette: {blue: '#369'}, vars: {bg: '#000'}}",
  "src/blank.yaml": ""
}
const sea = t => themeAt(project(t, FILES), "src/sea.sassy.yaml")
const states = theme => ["isValid", "isReady", "hasOutput", "hasProof", "hasDependencies"].filter(state => theme[state]())

test("getters give null until there is something to give", async () => {
  const theme = new Theme()
  for(const getter of ["getOutput", "getSource", "getName", "getSourceFile", "getCwd", "getOptions", "getOutputFile", "getOutputFileName", "getProof", "getPool", "findSourceLocation"])
    assert.equal(theme[getter](), null, getter)
  assert.equal(theme.getSourceSection("config"), undefined)
  await assert.rejects(theme.load(), /setThemeFile/)
  await assert.rejects(theme.write(), /build\(\)/)
  await assert.rejects(theme.wouldWrite(), /build\(\)/)
})

test("load, build and reset each leave their own state", async t => {
  const theme = sea(t)
  assert.deepEqual([states(theme), theme.getName(), theme.getOutputFileName()], [["isValid"], "sea", "sea.color-theme.json"])
  assert.deepEqual(states(await theme.load()), ["isValid", "isReady"])
  assert.deepEqual(["vars.bg", "vars.constructor", "config.name.length"].map(path => theme.getSourceSection(path)), ["$$blue", undefined, undefined])
  assert.equal(states(await theme.build()).length, 5)
  assert.deepEqual(parse(theme.getProof()), theme.getProof(true))
  assert.equal(await new Proof().run(theme), theme.getProof(true))
  assert.equal((await theme.load()).hasProof(), false)
  theme.reset()
  assert.deepEqual(states(theme), ["isValid", "isReady"])
})

test("a build reads its imports again, and replaces all that the last one left", async t => {
  const theme = (await sea(t).setCache(new Cache()).build()).addDependency(new FileObject("extra.yaml"), new Map())
  writeFiles(theme.getCwd().path, {"src/base.json5": "{palette: {blue: '#00f', more: 1}}"})
  await theme.build()
  const tokens = [...theme.getPool().getTokens().values()].map(token => [token.getName(), token.getRawValue(), token.getValue()])
  assert.deepEqual(tokens, [["palette.blue", "#00f", "#0000ff"], ["palette.more", "1", "1"], ["bg", "$palette.blue", "#0000ff"], ["editor.background", "$bg", "#0000ff"]])
  const [extra, base, own] = theme.getDependencies()
  assert.deepEqual([theme.getDependencies().size, extra.getSourceFile().name, base.hasYamlSource()], [3, "extra.yaml", false])
  assert.deepEqual(base.getSource().get("palette"), {blue: "#00f", more: 1})
  assert.equal(own.getSourceFile(), theme.getSourceFile())
  assert.equal(own.getYamlSource().formatLocation("vars.bg"), "src/sea.sassy.yaml:2:8")
})

test("write skips a current file unless it is forced, and a dry run only prints", async t => {
  const theme = await sea(t).withOptions({outputDir: "a/b"}).build()
  assert.deepEqual([await theme.wouldWrite(), await checkTheme(theme)], [true, "missing"])
  const {status, file, bytes} = await theme.write()
  assert.deepEqual([status, file.relativeTo(theme.getCwd()), bytes], [WriteStatus.WRITTEN, "a/b/sea.color-theme.json", readFileSync(file.path).length])
  assert.deepEqual([await theme.wouldWrite(), await checkTheme(theme), Object.keys(await theme.write())], [false, "current", ["status", "file"]])
  assert.equal((await theme.write(true)).status, WriteStatus.WRITTEN)
  const json = await file.read()
  await file.write("old")
  const log = t.mock.method(console, "log", () => {})
  assert.equal((await theme.withOptions({dryRun: true, outputDir: "a/b"}).write()).status, WriteStatus.DRY_RUN)
  assert.deepEqual([log.mock.calls[0].arguments, await checkTheme(theme)], [[json], "stale"])
})

test("with no working directory, it writes beside the source and labels are absolute", async t => {
  const path = join(project(t, FILES), "src/sea.sassy.yaml")
  const theme = await new Theme().setThemeFile({path}).build()
  await theme.write()
  assert.ok(readdirSync(join(path, "..")).includes("sea.color-theme.json"))
  assert.equal(theme.findSourceLocation("name", "value"), `${path}:1:16`)
})

test("each call of withOptions resets its two defaults, and keeps other keys", () => {
  const theme = new Theme().withOptions({outputDir: "a", nerd: true}).setOptions({silent: true})
  assert.deepEqual(theme.getOptions(), {dryRun: false, outputDir: ".", nerd: true, silent: true})
})

test("a file of another library gets the first cache, once", async t => {
  const [first, given] = [{}, []]
  const file = {path: sea(t).getSourceFile().path, cached: false, withCache: cache => given.push(cache)}
  const theme = new Theme().setCache(first).setThemeFile(file).setCache({})
  await new Proof({cache: {}}).run(await theme.build())
  assert.deepEqual([given.length, given[0] === first, theme.getSourceFile() === file], [1, true, true])
})

test("errors are Sass, with each cause as data", async t => {
  const theme = themeAt(project(t, {"a.yaml": "config: {}\nvars: {accent: 1, a: $acent, b: darkn(1)}"}), "a.yaml")
  const error = await theme.build().catch(error => error)
  assert.ok(error instanceof Sass && error.name === "Sass")
  assert.deepEqual(error.diagnostics.map(({location, help}) => [location, help]), [["a.yaml:2:22", "did you mean `$accent`?"], ["a.yaml:2:33", "did you mean `darken`?"]])
  for(const misuse of [() => new Lint().run({}), () => new Resolve().resolve(theme, {}), () => new Resolve().resolve(theme, {color: "a", tokenColor: "b"}), () => auditTheme(7), () => auditTheme(sea(t), {contrast: "high"}), async () => theme.setThemeFile(7)])
    await assert.rejects(misuse, Sass)
})

test("a theme whose imports cannot be read still has the locations of its entry file", async t => {
  const theme = themeAt(project(t, {"a.yaml": "config:\n  import: [gone.yaml]"}), "a.yaml")
  await assert.rejects(theme.build(), /gone\.yaml/)
  assert.deepEqual(["config.import.0", "vars.a"].map(path => theme.findSourceLocation(path)), ["a.yaml:2:12", null])
})

test("the occurrences of a duplicate scope share their rule", async t => {
  const theme = themeAt(project(t, {"a.yaml": "config: {}\ntheme: {tokenColors: [{scope: 'a, a'}]}"}), "a.yaml")
  const [first, second] = (await new Lint().run(theme)).tokenColors[0].occurrences
  assert.deepEqual(first.entry, {scope: "a, a"})
  assert.equal(first.entry, second.entry)
})

test("the file classes describe, read and write files", async t => {
  const directory = new DirectoryObject(project(t))
  const file = directory.getDirectory("x").getFile("a.b.yaml")
  assert.deepEqual([file.name, file.module, file.extension, file.parent.path, await file.exists], ["a.b.yaml", "a.b", ".yaml", join(directory.path, "x"), false])
  await assert.rejects(file.read(), Sass)
  await file.write("n: .inf\n__proto__: 1")
  assert.deepEqual([await file.exists, await file.parent.exists, Object.entries(await file.loadData())], [true, true, [["n", Infinity], ["__proto__", 1]]])
})
