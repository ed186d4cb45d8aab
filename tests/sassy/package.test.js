import assert from "node:assert/strict"
import {readFileSync, readdirSync, symlinkSync} from "node:fs"
import {join} from "node:path"
import {test} from "node:test"
import {MODULES, ROOT, project, run} from "./support/helpers.js"

test("the tarball holds only the build, and needs no other package or script", () => {
  const installed = join(MODULES, "sassy-wasm")
  assert.deepEqual(readdirSync(installed), ["LICENSE", "README.md", "package.json", "pkg"])
  assert.deepEqual(Object.keys(JSON.parse(readFileSync(join(installed, "package.json"), "utf8"))).filter(key => /dependencies|scripts/i.test(key)), [])
})

test("Actioneer's tarball holds none of Sassy", async () => {
  const {stdout} = await run("npm", ["pack", "--dry-run", "--json"], ROOT)
  const paths = JSON.parse(stdout)[0].files.map(file => file.path)
  assert.ok(paths.includes("package.json"))
  assert.deepEqual(paths.filter(path => /sassy|^crates|^examples\/theme/i.test(path)), [])
})

test("the types describe the API, and refuse its misuse", async t => {
  const cwd = project(t, {"main.mts": `
    import {Colour, FileObject, Lint, Theme, auditTheme, type Issue} from "sassy-wasm"
    const theme = await new Theme().setThemeFile(new FileObject("a.yaml")).withOptions({dryRun: true}).build()
    export const issues: Issue[] = [...(await new Lint().run(theme)).colors, ...await auditTheme(theme, {contrast: 3})]
    export const yaml: string | null = theme.getProof()
    // @ts-expect-error
    Colour.lighten(7)
    // @ts-expect-error
    theme.inspect
  `})
  symlinkSync(MODULES, join(cwd, "node_modules"))
  const tsc = join(ROOT, "crates/actioneer-wasm/node_modules/.bin/tsc")
  const {status, stdout} = await run(tsc, ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "main.mts"], cwd)
  assert.deepEqual([status, stdout], [0, ""])
})

test("the script that refreshes the colour ids reads their flags from a schema", async t => {
  const colour = more => ({oneOf: [{type: "string", format: "color-hex", ...more}, {const: "default"}]})
  const cwd = project(t, {"other.json": {}, "schema.json": {properties: {
    "editor.background": colour(),
    "a.old": colour({deprecationMessage: "'a.old' is deprecated. Use 'a.new' instead."}),
    "a.new": colour({pattern: "^#"}),
    "a.gone": colour({deprecationMessage: "No longer used."})
  }}})
  const refresh = schema => run("node", [join(ROOT, "scripts/vscode-colours.js"), schema, "1.2.3", "ids.tsv"], cwd)
  await refresh("schema.json")
  assert.equal((await refresh("other.json")).status, 1)
  const [credit, ...rows] = readFileSync(join(cwd, "ids.tsv"), "utf8").trimEnd().split("\n")
  assert.match(credit, /^# .*VS Code 1\.2\.3.*Microsoft/)
  assert.deepEqual(rows, ["a.gone\tdeprecated", "a.new\ttransparent", "a.old\tdeprecated=a.new", "editor.background"])
})
