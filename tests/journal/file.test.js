import assert from "node:assert/strict"
import fs from "node:fs"
import {hostname} from "node:os"
import {join} from "node:path"
import {describe, test} from "node:test"
import {pathToFileURL} from "node:url"
import {ACTIVITY} from "actioneer-wasm"
import {journal} from "actioneer-wasm/journal"
import {Gates, deferred, failure, pipeline, range, runnerOf, saying, values} from "../package/support/helpers.js"
import {scene} from "./support/scene.js"

const ITEMS = [[1], [2]]
const RESULTS = [[1, "é", "b"], [2, "é", "b"]]

/** A scene whose journal has item 1 fulfilled, and item 2 half way. */
async function halfWay(t) {
  const s = await scene(t)
  s.builder = s.steps("é", "b")
  await s.pipe(s.builder, ITEMS, {crashAt: "b:2"})
  return s
}

test("it is JSON lines that only its owner may read, with plain contexts as they are", async t => {
  const s = await halfWay(t)
  const [header, ...records] = s.records()
  assert.deepEqual([header.format, header.version], ["actioneer-journal", 1])
  assert.deepEqual(records.map(({record, context}) => [record, context]), [["step", [1, "é"]], ["fulfilled", RESULTS[0]], ["step", [2, "é"]]])
  assert.equal(fs.statSync(s.path).mode & 0o777, 0o600)
})

test("cut at any byte, it goes on from its last whole record", async t => {
  const s = await halfWay(t)
  const whole = fs.readFileSync(s.path)
  const all = ["é:1", "b:1", "é:2", "b:2"]
  for(const cut of range(whole.length + 1)) {
    fs.writeFileSync(s.path, whole.subarray(0, cut))
    const steps = whole.subarray(0, cut).toString().match(/"record".*"sum":"\w{8}"}/g)?.length ?? 0
    assert.deepEqual([values(await s.pipe(s.builder, ITEMS)), s.log], [RESULTS, all.slice(steps)], `cut at ${cut}`)
    assert.equal(s.records().filter(({record}) => record === "fulfilled").length, 2)
  }
})

describe("as an editor or a crash leaves it, it gives the same", () => {
  const VARIANTS = {
    "a byte-order mark": text => `\ufeff${text}`,
    "CRLF": text => text.replaceAll("\n", "\r\n"),
    "blank lines": text => `\n \n${text.replaceAll("\n", "\n\n")}\t\n`,
    "no last line break": text => text.trimEnd(),
    "a torn line that was then given a line break": text => `${text}{"item":"12\r\n\r\n`,
    "zeros after a power cut": text => text + "\0".repeat(5000)
  }
  for(const [name, change] of Object.entries(VARIANTS)) {
    test(name, async t => {
      const s = await halfWay(t)
      fs.writeFileSync(s.path, change(s.text()))
      assert.deepEqual([values(await s.pipe(s.builder, ITEMS)), s.log], [RESULTS, ["b:2"]])
      assert.deepEqual([values(await s.pipe(s.builder, ITEMS)), s.log], [RESULTS, []])
    })
  }
})

describe("it is refused, and left as it is", () => {
  const REFUSALS = [
    ["an edited context", text => text.replace("[1,\"é\",\"b\"]", "[7,\"é\",\"b\"]"), "damaged at line 3"],
    ["an edited last line", text => text.replace("[2,", "[3,"), "damaged at line 4"],
    ["a comma added to the last line", text => text.replace(/}\n$/, ",}\n"), "damaged at line 4"],
    ["a torn line in the middle", text => text.replace(/(fulfilled).*/, "$1"), "damaged at line 3"],
    ["a line of something else", text => `${text}hello\n`, "damaged at line 5"],
    ["an edited header", text => text.replace("\"b\"", "\"c\""), "damaged at line 1"],
    ["lone carriage returns", text => text.replaceAll("\n", "\r"), "line 1"],
    ["a newer format", text => text.replace("\"version\":1", "\"version\":2"), "newer format: line 1 says version 2"],
    ["UTF-16", text => Buffer.from(`\ufeff${text}`, "utf16le"), "UTF-16"],
    ["other JSON lines", () => "\n{\"id\":1}\n{\"id\":2}\n", "not a journal: line 2"],
    ["one line with no break", () => "my notes", "not a journal: line 1"],
    ["indented JSON", () => "{\n  \"name\": \"app\"\n}\n", "not a journal: line 1"],
    ["a large binary file", () => Buffer.alloc(1e7, 1), "not a journal: line 1"]
  ]
  for(const [name, change, problem] of REFUSALS) {
    test(name, async t => {
      const s = await halfWay(t)
      const bytes = Buffer.from(change(s.text()))
      fs.writeFileSync(s.path, bytes)
      fs.chmodSync(s.path, 0o644)
      for(const error of [await failure(s.pipe(s.builder, ITEMS)), await failure(s.journal().status())]) {
        assert.equal(error.code, "JOURNAL")
        saying(s.path, problem)(error)
      }
      assert.deepEqual([s.log, fs.readdirSync(s.folder), fs.statSync(s.path).mode & 0o777], [[], ["run.jsonl"], 0o644])
      assert.ok(fs.readFileSync(s.path).equals(bytes))
    })
  }

  test("a folder, or a path that leads through a file", async t => {
    const s = await halfWay(t)
    await assert.rejects(runnerOf(s.builder).run([1], {journal: journal(s.folder)}), {code: "JOURNAL", message: /a folder/})
    await assert.rejects(runnerOf(s.builder).run([1], {journal: journal(join(s.path, "x"))}), {code: "JOURNAL", message: /ENOTDIR|EEXIST/})
  })

  test("`clear` removes a damaged journal, but no other file", async t => {
    const s = await halfWay(t)
    fs.appendFileSync(s.path, "hello\n")
    await s.journal().clear()
    assert.deepEqual(fs.readdirSync(s.folder), [])
    fs.writeFileSync(s.path, "my notes\n")
    await assert.rejects(s.journal().clear(), saying("not a journal"))
    assert.equal(s.text(), "my notes\n")
  })
})

describe("compaction", () => {
  const counting = (iterations, onEach) => pipeline().do("count", ACTIVITY.WHILE, ({n}) => n < iterations, context => void onEach(context.n++))
  const item = () => ({n: 0, padding: "x".repeat(2000)})

  test("keeps a long loop's file small, behind a link too", async t => {
    const s = await scene(t)
    fs.symlinkSync("elsewhere.jsonl", s.path)
    let largest = 0
    await s.pipe(counting(5000, () => largest = Math.max(largest, fs.statSync(s.path).size)), [item()])
    assert.ok(largest < 1_200_000, `it reached ${largest} bytes of 10 MB written`)
    assert.deepEqual([s.records().length, fs.statSync(s.path).mode & 0o777], [2, 0o600])
    assert.ok(fs.lstatSync(s.path).isSymbolicLink())
  })

  test("that finds no room for its copy leaves the run to go on", async t => {
    const s = await scene(t)
    const {openSync} = fs
    const refused = t.mock.method(fs, "openSync", (path, ...rest) => String(path).endsWith(".compacting") ? assert.fail("ENOSPC") : openSync(path, ...rest))
    assert.equal(values(await s.pipe(counting(1500, () => {}), [item()]))[0].n, 1500)
    assert.ok(refused.mock.calls.some(({error}) => error))
    assert.equal(s.records().length, 1502)
  })
})

describe("flushing", () => {
  /** Notes how long the file was when each flush that has ended began. */
  function watchFlushes(t) {
    const {fdatasync} = fs
    const flushed = []
    t.mock.method(fs, "fdatasync", (file, callback) => {
      const {size} = fs.fstatSync(file)
      fdatasync(file, error => (flushed.push(size), callback(error)))
    })
    return flushed
  }

  test("with `sync`, comes before the next operation, and many items share one", async t => {
    const s = await scene(t)
    const flushed = watchFlushes(t)
    const builder = pipeline().do("a", async id => `saved ${id}.`).do("b", text => assert.ok(s.text().slice(0, flushed.at(-1)).includes(text)))
    values(await s.pipe(builder, range(100), {concurrency: 100, journal: {sync: true}}))
    assert.ok(flushed.length <= 300 / 20, `${flushed.length} flushes for 300 records`)
  })

  test("otherwise comes while a step waits, and before the call settles", async t => {
    const s = await scene(t)
    const flushed = watchFlushes(t)
    const untilFlushed = async() => {
      while(flushed.length === 0)
        await new Promise(resolve => setTimeout(resolve, 20))
    }
    await s.pipe(s.steps("a").do("wait", untilFlushed), [[1]])
    assert.equal(flushed.at(-1), fs.statSync(s.path).size)
  })

  test("that fails rejects the call", async t => {
    const s = await scene(t)
    t.mock.method(fs, "fdatasync", (_, callback) => callback(new Error("EIO")))
    await assert.rejects(s.pipe(s.steps("a"), [[1]]), {code: "JOURNAL", message: /EIO/})
  })
})

describe("a write that fails", () => {
  /** Fails each write that holds `text`, after half of it. */
  function fillDisk(t, text) {
    const {writeSync} = fs
    return t.mock.method(fs, "writeSync", (file, bytes, ...[offset, length, at]) => {
      if(!Buffer.from(bytes).includes(text))
        return writeSync(file, bytes, offset, length, at)
      return offset === 0 ? writeSync(file, bytes, 0, length >> 1, at) : assert.fail("ENOSPC: no space left on device")
    }).mock
  }

  for(const method of ["run", "pipe", "stream"]) {
    test(`starts no further operation, and rejects \`${method}\`, which a later run resumes`, async t => {
      const s = await scene(t)
      const runner = runnerOf(s.steps("a", "b", "c"))
      const disk = fillDisk(t, "[1,\"a\",\"b\"]")
      const options = {journal: s.journal(), ...method !== "run" && {concurrency: 1}}
      const call = async() => {
        for await (const _ of method === "stream" ? runner.stream(ITEMS, options) : [runner[method](method === "run" ? [1] : ITEMS, options)])
          continue
      }
      await assert.rejects(call, {code: "JOURNAL", message: /ENOSPC/})
      assert.deepEqual(s.log, ["a:1", "b:1"])
      disk.restore()
      await s.pipe(runner, [[1]])
      assert.deepEqual(s.log, ["b:1", "c:1"])
    })
  }

  test("undoes nothing that it could not say it was undoing", async t => {
    const s = await scene(t)
    const builder = pipeline().do("a", s.step("a"), {undo: () => s.note("undo")}).do("b", () => assert.fail("declined"))
    const disk = fillDisk(t, "undoing")
    await assert.rejects(s.pipe(builder, [[1]]), {code: "JOURNAL"})
    assert.deepEqual(s.log, ["a:1"])
    disk.restore()
    await s.pipe(builder, [[1]])
    assert.deepEqual(s.log, ["undo"])
  })
})

describe("one user at a time", () => {
  test("a second call, by any name of the file, is refused, and `status` is not", async t => {
    const s = await scene(t)
    const [gates, started] = [new Gates(), deferred()]
    const runner = runnerOf(s.steps("a").do("wait", ([id]) => (started.resolve(), gates.wait(id))))
    const first = s.pipe(runner, [[1]])
    await started.promise
    fs.symlinkSync(s.path, join(s.folder, "link"))
    for(const name of [s.path, pathToFileURL(s.path), join(s.folder, "link")])
      await assert.rejects(runner.run([2], {journal: journal(name)}), {code: "JOURNAL", message: new RegExp(`in use by another call in this process \\(${process.pid}\\)`)})
    await assert.rejects(s.journal().clear(), saying("in use"))
    assert.deepEqual(await s.journal().status(), {fulfilled: 0, rejected: 0, unfinished: 1})
    await gates.openAll()
    assert.deepEqual(values(await first), [[1, "a"]])
  })

  function leaveHolder(s, name, age) {
    fs.mkdirSync(`${s.path}.lock`, {recursive: true})
    fs.writeFileSync(join(`${s.path}.lock`, name), "")
    fs.utimesSync(join(`${s.path}.lock`, name), new Date(), new Date(Date.now() - age))
  }

  test("a holder on another machine counts until it falls silent", async t => {
    const s = await scene(t)
    leaveHolder(s, "12--token-@far.example", 0)
    await assert.rejects(s.pipe(s.steps("a"), [[1]]), saying("process 12 on far.example"))
    leaveHolder(s, "12--token-@far.example", 60_000)
    assert.deepEqual(values(await s.pipe(s.steps("a"), [[1]])), [[1, "a"]])
  })

  test("a dead holder whose process id is in use again is told by its start, where the system shows that", async t => {
    const s = await scene(t)
    leaveHolder(s, `${process.pid}-earlier_1-token-@${hostname()}`, 0)
    const outcome = await s.pipe(s.steps("a"), [[1]]).then(() => "taken over", () => "refused")
    assert.equal(outcome, process.platform === "linux" ? "taken over" : "refused")
  })
})
