import assert from "node:assert/strict"
import {chmodSync, existsSync, lstatSync, readFileSync, readdirSync, statSync, symlinkSync} from "node:fs"
import {join} from "node:path"
import {describe, test} from "node:test"
import {PROGRAMS, project, run, writeFiles} from "./support/helpers.js"

const source = colour => `config: {}\ntheme: {colors: {focusBorder: "${colour}"}}\n`
const ESC = "\x1b"

for(const [kind, program] of Object.entries(PROGRAMS)) describe(`the ${kind} command`, {concurrency: 2}, () => {
  function setUp(t, files) {
    const cwd = project(t, files)
    return {
      cwd,
      sassy: line => run(program, line.split(" ").filter(Boolean), cwd),
      onTerminal: (line, env) => run("script", ["-qec", `"${program}" ${line}`, "/dev/null"], cwd, {env: {...process.env, TERM: "xterm", NO_COLOR: "", ...env}}),
      read: name => readFileSync(join(cwd, name), "utf8")
    }
  }

  test("gives help and its version, and exits with 1 on a usage error", async t => {
    const {sassy} = setUp(t, {"a.yaml": source("#123")})
    for(const line of ["-V", "build --version"])
      assert.deepEqual(await sassy(line), {status: 0, stdout: "sassy 0.1.0\n", stderr: ""})
    assert.match((await sassy("build --help")).stdout, /--output-dir/)
    for(const line of ["", "bild", "build", "build a.yaml --nope", "resolve a.yaml", "resolve a.yaml -c a -t b", "resolve a.yaml -c a --bg red", "audit a.yaml --contrast 30", "build a.yaml --check -w"]) {
      const {status, stdout, stderr} = await sassy(line)
      assert.deepEqual([status, stdout, stderr.length > 0], [1, "", true], line)
    }
  })

  test("builds the others when one theme fails, and none when one is missing or two collide", async t => {
    const {sassy, cwd} = setUp(t, {"a.yaml": source("#123"), "bad.yaml": source("$no"), "c.yaml": source("#456"), "x/a.json": "{config: {}}"})
    assert.match((await sassy("build a.yaml gone.yaml -o out")).stderr, /gone\.yaml.*no such file/)
    assert.match((await sassy("build a.yaml x/a.json -o out")).stderr, /both build `out\/a\.color-theme\.json`/)
    assert.equal(existsSync(join(cwd, "out")), false)
    const {status, stdout} = await sassy("build -o out/deep a.yaml bad.yaml c.yaml a.yaml")
    assert.equal(status, 1)
    assert.deepEqual(stdout.match(/^ *\w+/gm).map(word => word.trim()), ["loaded", "compiled", "written", "loaded", "loaded", "compiled", "written"])
    assert.deepEqual(readdirSync(join(cwd, "out/deep")), ["a.color-theme.json", "c.color-theme.json"])
  })

  test("leaves a current file alone, and replaces a stale one whole, through a link", async t => {
    const {sassy, cwd, read} = setUp(t, {"a.yaml": source("#123"), "real.json": "old"})
    const real = join(cwd, "real.json")
    symlinkSync(real, join(cwd, "a.color-theme.json"))
    chmodSync(real, 0o640)
    const old = statSync(real)
    await sassy("build a.yaml")
    const written = statSync(real)
    assert.match(read("real.json"), /#112233/)
    assert.notEqual(written.ino, old.ino, "it was renamed into place")
    assert.equal(written.mode, old.mode)
    assert.ok(lstatSync(join(cwd, "a.color-theme.json")).isSymbolicLink())
    assert.match((await sassy("build a.yaml")).stdout, /skipped/)
    assert.equal(statSync(real).mtimeMs, written.mtimeMs)
    assert.equal(readdirSync(cwd).length, 3)
  })

  test("keeps the old file when the new one cannot be written in full", async t => {
    const {cwd, read} = setUp(t, {"a.yaml": source("x".repeat(5000)), "a.color-theme.json": "old"})
    const {status, stderr} = await run("bash", ["-c", 'trap "" XFSZ; ulimit -f 1; "$0" build a.yaml', program], cwd)
    assert.deepEqual([status, read("a.color-theme.json"), readdirSync(cwd).length], [1, "old", 2])
    assert.match(stderr, /cannot write `a\.color-theme\.json`/)
  })

  test("--check names each missing or stale file, and writes nothing", async t => {
    const {sassy, cwd, read} = setUp(t, {"a.yaml": source("#123"), "b.yaml": source("#123"), "c.yaml": source("#123"), "d.yaml": source("#123")})
    await sassy("build a.yaml b.yaml d.yaml")
    writeFiles(cwd, {"b.yaml": source("#456"), "d.color-theme.json": read("d.color-theme.json").replaceAll("\n", "\r\n")})
    const {status, stderr} = await sassy("build --check a.yaml b.yaml c.yaml d.yaml")
    assert.equal(status, 1)
    assert.deepEqual(stderr.match(/\w\.color.* is \w+|line endings/g), ["b.color-theme.json` is stale", "c.color-theme.json` is missing", "d.color-theme.json` is stale", "line endings"])
    assert.match(read("b.color-theme.json"), /#112233/)
    assert.equal(existsSync(join(cwd, "c.color-theme.json")), false)
    assert.equal((await sassy("build --check a.yaml")).status, 0)
  })

  test("warns on stderr without failing, unless it is silent", async t => {
    const {sassy} = setUp(t, {"a.yaml": source("fade(#123, 60)")})
    const {status, stderr} = await sassy("build a.yaml")
    assert.deepEqual([status, /^warning: `fade`[^]*a\.yaml:2:/.test(stderr)], [0, true])
    assert.deepEqual(await sassy("build -s a.yaml"), {status: 0, stdout: "", stderr: ""})
  })

  test("lint fails on a warning only with --strict", async t => {
    const {sassy} = setUp(t, {"a.yaml": "config: {}\nvars: {idle: 1}\ntheme: {tokenColors: [{scope: 'a, a', settings: {fontStyle: bold}}]}"})
    const {status, stdout} = await sassy("lint a.yaml")
    assert.equal(status, 0)
    assert.match(stdout, /^a\.yaml:3:23: warning: .*\na\.yaml:2:8: info: .*\n0 errors, 1 warning, 1 info\n$/)
    assert.equal((await sassy("lint --strict a.yaml")).status, 1)
  })

  test("resolve says a static, ambiguous, foreground-less or missing answer in words", async t => {
    const rules = "[{scope: 'a, b', settings: {foreground: '#123'}}, {scope: 'b, c', settings: {fontStyle: bold}}]"
    const {sassy} = setUp(t, {"a.yaml": `config: {}\ntheme: {tokenColors: ${rules}}`})
    for(const [scope, words] of Object.entries({a: /static[^]*Resolution: #112233/, b: /ambiguous[^]*b:1[^]*b:2/, c: /no foreground/, d: /not found/})) {
      const {status, stdout} = await sassy(`resolve a.yaml -t ${scope}`)
      assert.equal(status, 0)
      assert.match(stdout, words)
    }
    assert.match((await sassy("resolve a.yaml -c 0.scope1")).stdout, /not found.*Did you mean `0\.scope`/)
  })

  test("draws swatches only on a terminal, over black and white or over --bg", async t => {
    const {sassy, onTerminal} = setUp(t, {"a.yaml": source("alpha(#f00, 0.5)")})
    const swatches = ({stdout}) => stdout.match(/(?<=38;2;)[\d;]+/g)?.slice(-2)
    assert.deepEqual(swatches(await onTerminal("resolve a.yaml -c focusBorder")), ["128;0;0", "255;127;127"])
    assert.deepEqual(swatches(await onTerminal("resolve a.yaml -c focusBorder --bg 00f")), ["128;0;127", "128;0;127"])
    assert.ok(!(await onTerminal("resolve a.yaml -c focusBorder", {NO_COLOR: "1"})).stdout.includes(ESC))
    assert.ok(!(await sassy("resolve a.yaml -c focusBorder")).stdout.includes(ESC))
  })

  test("lets no control character of a source or a file's name reach a terminal", async t => {
    const text = `${ESC}]0;x\x07\x9b2J\u202e`
    const theme = {colors: {a: text, [text]: "#123"}, tokenColors: [{name: text, scope: `a, a, ${text}`}]}
    const {onTerminal} = setUp(t, {
      [`a${ESC}[2J.json`]: {config: {name: text}, vars: {[text]: text}, theme},
      "bad.json": `{config: {}, vars: {a: "$(${text})"}}`,
      "old.json": theme
    })
    for(const line of ["build -n a*J.json", "lint a*", "proof a*", "resolve a*J.json -c a", "resolve a* -t a", "audit a*", "audit --json old.json", "import old.json", "build --nerd bad.json", "a*"]) {
      const {stdout} = await onTerminal(line, {NO_COLOR: "1"})
      assert.ok(stdout.includes("\\u001b") || line === "a*", stdout)
      assert.deepEqual([ESC, "\x07", "\x9b", "\u202e"].filter(character => stdout.includes(character)), [], line)
    }
  })

  test("import overwrites only with --force, and build names it for a compiled theme", async t => {
    const {sassy, read} = setUp(t, {"old.json": {colors: {focusBorder: "#123"}}, "new.yaml": "mine"})
    assert.match((await sassy("build old.json")).stderr, /compiled theme[^]*sassy import old\.json/)
    const refused = await sassy("import old.json -o new.yaml")
    assert.deepEqual([refused.status, /--force/.test(refused.stderr), read("new.yaml")], [1, true, "mine"])
    await sassy("import old.json -o new.yaml --force")
    assert.equal(read("new.yaml"), (await sassy("import old.json")).stdout)
  })

  test("audit takes several files, goes on past a bad one, and gives an extension one line", async t => {
    const extension = Object.fromEntries([..."abcdefg"].map(name => [`gitlens.${name}`, "#123"]))
    const {sassy} = setUp(t, {"old.json": {colors: {...extension, "tab.nope": "#123"}}, "a.yaml": source("red"), "list.json": []})
    assert.match((await sassy("audit old.json")).stdout, /^.*tab\.nope.*\n.*7 ids under `gitlens\.`.*\n0 errors, 1 warning, 7 info\n$/)
    assert.equal((await sassy("audit --strict old.json")).status, 1)
    assert.deepEqual(await sassy("audit --strict --allow gitlens. tab.nope old.json"), {status: 0, stdout: "No issues found.\n", stderr: ""})
    const {status, stdout, stderr} = await sassy("audit --json list.json old.json a.yaml")
    assert.deepEqual([status, JSON.parse(stdout).length, JSON.parse(stdout)[0].location], [1, 9, "a.yaml:2:18"])
    assert.match(stderr, /`list\.json` is not a colour theme/)
  })

  test("prints all of a long theme to a slow reader, and minds no reader that leaves", async t => {
    const {cwd} = setUp(t, {"a.yaml": source("x".repeat(500_000))})
    const shell = line => run("bash", ["-o", "pipefail", "-c", `"$0" build -ns a.yaml ${line}`, program], cwd)
    assert.equal(JSON.parse((await shell("| (sleep 0.2; cat)")).stdout).colors.focusBorder.length, 500_000)
    assert.deepEqual(await shell("| head -c 1"), {status: 0, stdout: "{", stderr: ""})
  })
})

test("the npm command says so when it runs out of memory, and writes nothing", async t => {
  const cwd = project(t, {"a.yaml": `config: {}\nvars: {a: [${"1,".repeat(200_000)}]}`})
  const {status, stderr} = await run("node", ["--wasm-max-mem-pages=100", PROGRAMS.npm, "build", "a.yaml"], cwd)
  assert.deepEqual([status, readdirSync(cwd)], [1, ["a.yaml"]])
  assert.match(stderr, /^error: .*memory.*\n$/)
})
