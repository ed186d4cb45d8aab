import assert from "node:assert/strict"
import {execFileSync, spawnSync} from "node:child_process"
import {randomBytes} from "node:crypto"
import {chmodSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync} from "node:fs"
import {tmpdir} from "node:os"
import {basename, dirname, join} from "node:path"
import {describe, test} from "node:test"
import {fileURLToPath} from "node:url"

const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url))
const COMMANDS = {
  "npm start": ["npm", "start", "--silent", "--prefix", REPOSITORY, "--"],
  "cargo run --example manifest": ["cargo", "run", "--quiet", "--manifest-path", join(REPOSITORY, "Cargo.toml"), "--example", "manifest", "--"]
}
// Names and output are latin1 throughout: one character for each byte.
const RAW = {encoding: "latin1", maxBuffer: Infinity}
const utf8 = text => Buffer.from(text).toString("latin1")

function directory(t, files = {}) {
  const root = mkdtempSync(join(tmpdir(), "actioneer manifest-"))
  t.after(() => rmSync(root, {recursive: true}))
  const path = name => Buffer.concat([Buffer.from(`${root}/`), Buffer.from(name, "latin1")])
  for(const [name, content] of Object.entries(files)) {
    mkdirSync(path(dirname(name)), {recursive: true})
    writeFileSync(path(name), content)
  }
  return root
}

function sha256sum(cwd, names) {
  const input = Buffer.from(names.toSorted().map(name => name === "-" ? "./-" : name).join("\0"), "latin1")
  return execFileSync("xargs", ["-0", "sha256sum", "--"], {...RAW, cwd, input})
}

for(const [title, [command, ...options]] of Object.entries(COMMANDS)) {
  const manifest = (args, cwd) => spawnSync(command, [...options, ...args], {...RAW, cwd})

  describe(title, () => {
    test("gives sha256sum's lines for files of any size, and the hooks count them", t => {
      const sizes = [0, 1, 65535, 65536, 65537, 1_000_000]
      const files = Object.fromEntries(sizes.map((size, index) => [`${"deep/".repeat(index)}${size}.bin`, randomBytes(size)]))
      const root = directory(t, files)
      const {status, stdout, stderr} = manifest([root])
      assert.deepEqual([status, stdout], [0, sha256sum(root, Object.keys(files))])
      assert.match(stderr, /^Hashed 6 of 6 files, 1196609 bytes\.$/m)
    })

    test("gives sha256sum's lines for odd names", t => {
      const names = [
        "back\\slash", "new\nline", "carriage\rreturn", "tab\t", " space ", "-", "--help", "*", ".hidden", "a-b", "a/b",
        "caf\xe9", "\xff\xfe/in\\side", utf8("café"), utf8("文件/🚀"), utf8("\uff21"), utf8("\u{10400}")
      ]
      const root = directory(t, Object.fromEntries(names.map(name => [name, name])))
      const {status, stdout} = manifest([root])
      assert.deepEqual([status, stdout], [0, sha256sum(root, names)])
    })

    test("covers all of a given directory, found from where it is called", t => {
      const files = {".git/a": "a", "node_modules/b": "b", "target/c": "c"}
      const root = directory(t, files)
      assert.equal(manifest([`${basename(root)}/`], dirname(root)).stdout, sha256sum(root, Object.keys(files)))
    })

    test("follows a link to a file, but not one to a folder, and does not wait on a pipe", t => {
      const root = directory(t, {file: "text"})
      symlinkSync("file", join(root, "link"))
      symlinkSync(".", join(root, "folder"))
      execFileSync("mkfifo", [join(root, "pipe")])
      const {status, stdout} = manifest([root])
      assert.deepEqual([status, stdout], [0, sha256sum(root, ["file", "link"])])
    })

    test("reports unreadable files, finishes the rest and exits with 1", t => {
      const root = directory(t, {a: "first", locked: "secret", z: "last"})
      symlinkSync("absent", join(root, "broken"))
      symlinkSync("circular", join(root, "circular"))
      chmodSync(join(root, "locked"), 0)
      // Root reads a file whatever its mode, but nobody can open those links.
      const [readable, unreadable] = process.getuid() === 0 ? [["locked"], []] : [[], ["locked"]]
      const {status, stdout, stderr} = manifest([root])
      assert.deepEqual([status, stdout], [1, sha256sum(root, ["a", "z", ...readable])])
      assert.deepEqual([...stderr.matchAll(/^manifest: (\w+): ./gm)].map(match => match[1]), ["broken", "circular", ...unreadable])
      assert.match(stderr, new RegExp(`^Hashed ${2 + readable.length} of 5 files`, "m"))
    })

    test("names a directory that is missing, or is a file, and exits with 1", t => {
      const root = directory(t, {file: ""})
      for(const name of ["absent", "file"]) {
        const {status, stdout, stderr} = manifest([join(root, name)])
        assert.deepEqual([status, stdout], [1, ""])
        assert.ok(stderr.includes(`manifest: ${join(root, name)}`), stderr)
      }
    })

    test("gives no lines for an empty directory", t => {
      const {status, stdout, stderr} = manifest([directory(t)])
      assert.deepEqual([status, stdout], [0, ""])
      assert.match(stderr, /^Hashed 0 of 0 files, 0 bytes\.$/m)
    })

    test("explains itself on --help", () => {
      const {status, stdout} = manifest(["--help"])
      assert.deepEqual([status, stdout.split(" ")[0]], [0, "Usage:"])
    })

    test("refuses a second directory", () => {
      const {status, stdout, stderr} = manifest(["one", "two"])
      assert.deepEqual([status, stdout], [2, ""])
      assert.match(stderr, /^Usage: /m)
    })

    test("covers the repository by default, and says what it leaves out", t => {
      const {status, stdout, stderr} = manifest([], directory(t))
      assert.equal(status, 0, stderr)
      for(const name of ["LICENSE", "examples/manifest/hooks.js"])
        assert.ok(stdout.includes(sha256sum(REPOSITORY, [name])), name)
      assert.doesNotMatch(stdout, /[ /](\.git|node_modules|target)\//)
      assert.match(stderr, /without \.git, node_modules, target/)
    })
  })
}
