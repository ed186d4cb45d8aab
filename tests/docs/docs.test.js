// Runs the code blocks of the README and the manual.
//
// A `js` or `ts` block is a program, and the `text` block after it is what it prints. One whose first
// line is a comment with a file name is a file that the next program uses.

import assert from "node:assert/strict"
import {exec} from "node:child_process"
import {existsSync, readFileSync, readdirSync} from "node:fs"
import {mkdir, symlink, writeFile} from "node:fs/promises"
import {dirname, join} from "node:path"
import {test} from "node:test"
import {fileURLToPath, pathToFileURL} from "node:url"
import {promisify} from "node:util"
import {transform} from "esbuild"
import {tempDir} from "../package/support/helpers.js"
import {launchChromium} from "../support/browser.js"
import {typeErrors} from "../support/typescript.js"

const ROOT = fileURLToPath(new URL("../..", import.meta.url))
const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).filter(name => name.endsWith(".md")).map(name => `docs/${name}`)]

/** The pages whose blocks need more than Node, and where those are run. */
const RUN_ELSEWHERE = {
  "docs/bullmq.md": "tests/bullmq",
  "docs/runtimes.md": "tests/runtimes",
  "docs/rust-hook-files.md": "tests/rust-consumer",
  "docs/rust.md": "crates/actioneer-core"
}

const read = page => readFileSync(join(ROOT, page), "utf8")
const shell = async(command, cwd) => (await promisify(exec)(command, {cwd, maxBuffer: Infinity})).stdout

const runners = {
  async js(code, {dir, next}) {
    const [, file] = code.match(/^\/\/ (\S+\.\w+)\n/) ?? []
    await writeFile(join(dir, file ?? "main.mjs"), code)
    if(!file)
      assert.deepEqual(next, {language: "text", code: await shell("node main.mjs", dir)})
  },

  async ts(code, place) {
    await writeFile(join(place.dir, "main.mts"), code)
    assert.equal(await typeErrors([join(place.dir, "main.mts")]), "")
    await runners.js((await transform(code, {loader: "ts"})).code, place)
  },

  text: (_, {previous}) => assert.match(previous.language, /^[jt]s$/),

  async sh(code, {dir}) {
    for(const command of code.trim().split("\n").map(line => line.replace(/\s+#.*/, ""))) {
      if(command === "npm test")
        assert.match(read(".ci/run"), /^npm test$/m, "it is what runs this test")
      else if(command === "npm start")
        assert.match(await shell(command, ROOT), /^[\da-f]{64} {2}README\.md$/m)
      else if(command.startsWith("npm install"))
        await shell(command.replace("<repository URL>", pathToFileURL(ROOT)), dir)
      else
        assert.fail(`no test runs "${command}"`)
    }
  },

  async mermaid(code, {t}) {
    const browser = await launchChromium()
    t.after(() => browser.close())
    const page = await browser.newPage()
    await page.addScriptTag({path: join(ROOT, "www/node_modules/mermaid/dist/mermaid.min.js")})
    assert.match(await page.evaluate(async chart => (await globalThis.mermaid.render("chart", chart)).svg, code), /actioneer-core/)
  }
}

for(const page of PAGES.filter(name => !RUN_ELSEWHERE[name])) {
  const blocks = [...read(page).matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, code]) => ({language, code}))
    // `tests/rust-consumer` builds the README's crate.
    .filter(({language}) => page !== "README.md" || !["toml", "rust"].includes(language))
  if(blocks.length === 0)
    continue

  test(`the ${blocks.length} blocks of ${page} run as shown`, async t => {
    const dir = await tempDir(t, {"package.json": "{}"})
    if(!read(page).includes("npm install")) {
      await mkdir(join(dir, "node_modules"))
      await symlink(ROOT, join(dir, "node_modules/actioneer-wasm"))
    }
    for(const [index, {language, code}] of blocks.entries())
      await runners[language](code, {t, dir, previous: blocks[index - 1], next: blocks[index + 1]})
  })
}

const links = PAGES.flatMap(page => [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
  .map(([, path, anchor]) => ({page, target: path ? join(dirname(page), path) : page, anchor})))

test("the links work in the installed package too, but for the one to Sassy's own manual", async() => {
  const packed = JSON.parse(await shell("npm pack --dry-run --json", ROOT))[0].files.map(file => file.path)
  const lost = links.filter(({target}) => !packed.some(path => path === target || path.startsWith(`${target}/`)))
  assert.deepEqual(lost.map(({page, target}) => [page, target]), [["docs/theme-compiler.md", "docs/sassy/README.md"]])
})

test("every link between pages leads to a file and a heading that exist", () => {
  const anchorsOf = text => [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) => title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-"))
  assert.ok(links.length > 20)
  assert.deepEqual(links.filter(({target, anchor}) => !existsSync(join(ROOT, target)) || anchor && !anchorsOf(read(target)).includes(anchor)), [])
})
