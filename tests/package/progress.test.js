import assert from "node:assert/strict"
import {execFile} from "node:child_process"
import {join} from "node:path"
import {test} from "node:test"
import {promisify, stripVTControlCharacters} from "node:util"
import {progress} from "actioneer-wasm/progress"
import {fakeClock} from "./support/clock.js"
import {collect, failing, failure, here, noop, pipe, pipeline, range, runnerOf} from "./support/helpers.js"

const END = Symbol.for("actioneer.progressEnd")

// The tests of the bar must not depend on the terminal that they were started from.
process.env.TERM = "xterm"
delete process.env.NO_COLOR

/** A stream that keeps what it is given; a terminal if it has `columns`. */
function screen(columns) {
  const written = []
  return {written, columns, isTTY: columns !== undefined, write: text => written.push(text)}
}

const visible = text => stripVTControlCharacters(text).replace(/[\r\n]/g, "")
const sleeper = clock => runnerOf(pipeline().do("work", async ms => { await clock.sleep(Math.abs(ms)); assert.ok(ms > 0) }))

test("a log gets a line at the first item, every ten seconds, and at the end", async t => {
  const clock = fakeClock(t)
  const stream = screen()
  await clock.finish(sleeper(clock).pipe([3000, -3000, ...Array(7).fill(3000)], {concurrency: 1, onProgress: progress({label: "Sync", stream})}))
  assert.deepEqual(stream.written, [
    "Sync: 1/9 done, 20/min, 24s left\n",
    "Sync: 4/9 done, 1 failed, 18/min, 17s left\n",
    "Sync: 7/9 done, 1 failed, 18/min, 7s left\n",
    "Sync: 9/9 done, 1 failed, 20/min, took 27s\n"
  ])
})

test("a terminal is drawn on at most ten times a second, and not after the summary", async t => {
  const clock = fakeClock(t)
  const stream = screen(100)
  await clock.finish(sleeper(clock).pipe(Array(200).fill(5), {concurrency: 1, onProgress: progress({stream})}))
  await clock.advance(60_000)
  assert.equal(stream.written.length, 11)
  assert.match(visible(stream.written[5]), /^█{15}░{15} 10[01]\/200 done, (198|200)\/s, 1s left$/)
  assert.equal(stream.written.at(-1), "\r200/200 done, 200/s, took 1s\x1b[K\n")
})

test("saved results are counted, and left out of the rate", async t => {
  const clock = fakeClock(t)
  const stream = screen()
  const report = progress({stream})
  await clock.advance(10_000)
  report({total: 20_000, fulfilled: 10_020, rejected: 0, resumed: 10_000})
  assert.deepEqual(stream.written, ["10,020/20,000 done, 10,000 resumed, 2.0/s, 1h 23m left\n"])
})

for(const [what, start, summary] of [
  ["a stream", options => collect(runnerOf(pipeline()).stream(range(3), options)), /^3 done/],
  ["a stream that is left", async options => { for await(const _ of runnerOf(pipeline()).stream(range(99), options)) break }, /^\d\d? done/],
  ["an empty batch", options => pipe(pipeline(), [], options), /^0\/0 done, took/],
  ["a stopped batch", options => pipe(pipeline().do("fail", failing("no")), range(5), {...options, stopOnError: true}), /^1\/5 done, 1 failed, 4 not run/],
  ["a batch whose setup fails", options => failure(runnerOf(pipeline()).addSetup(failing("no")).pipe([1], options)), /^0\/1 done, 1 not run/],
  ["a cancelled batch", options => {
    const controller = new AbortController()
    return pipe(pipeline().do("cancel", n => n === 2 && controller.abort()), range(9), {...options, signal: controller.signal})
  }, /^2\/9 done, 1 cancelled, 6 not run/]
]) {
  test(`${what} ends with one summary and a new line`, async t => {
    const clock = fakeClock(t)
    const stream = screen(80)
    await clock.finish(start({concurrency: 1, onProgress: progress({stream})}))
    await clock.advance(60_000)
    assert.deepEqual(stream.written.filter(text => text.includes("\n")), [stream.written.at(-1)])
    assert.match(visible(stream.written.at(-1)), summary)
  })
}

test("cancelled items are counted apart from failed ones, also when they are the last", async t => {
  const clock = fakeClock(t)
  const [stream, controller] = [screen(), new AbortController()]
  const onProgress = progress({stream})
  setTimeout(() => controller.abort(), 5)
  await clock.finish(sleeper(clock).pipe([1, -1, 9, 9], {signal: controller.signal, onProgress}))
  assert.match(stream.written.at(-1), /^2\/4 done, 1 failed, 2 cancelled, \d/)
  await pipe(pipeline(), [1], {onProgress})
  assert.match(stream.written.at(-1), /^1\/1 done, took/)
})

test("wrapped in another function, it still sums up a whole batch, and can serve the next", async() => {
  const stream = screen()
  const report = progress({stream})
  await pipe(pipeline(), [1], {onProgress: counts => report(counts)})
  await pipe(pipeline(), [1, 2], {onProgress: report})
  assert.deepEqual(stream.written.map(line => [line.slice(0, 3), line.includes("took")]), [["1/1", true], ["1/2", false], ["2/2", true]])
})

test("every line fits every width, whatever the label", async t => {
  const clock = fakeClock(t)
  const counts = {total: 1_000_000, fulfilled: 123_456, rejected: 7890, resumed: 100}
  for(const label of ["", "A rather long label for a batch of work", "下载所有的文件和图片", "🚀🚀🚀🚀🚀🚀🚀🚀"]) {
    const all = range(130).map(index => screen(index + 2)).map(stream => ({stream, report: progress({label, stream})}))
    await clock.advance(1000)
    for(const {stream, report} of all) {
      report(counts)
      report[END](counts)
      for(const line of stream.written.map(visible)) {
        assert.ok(line.replace(/\p{Script=Han}|🚀/gu, "--").length < stream.columns, `${stream.columns}: ${line}`)
        assert.ok(stream.columns < 18 || line.includes("131,346/1,000,000"), `${stream.columns}: ${line}`)
      }
    }
  }
})

test("control characters in a label stay text", () => {
  const stream = screen()
  progress({label: "a\x1b[2J\nb\tc", stream})[END]({total: 0, fulfilled: 0, rejected: 0})
  assert.match(stream.written[0], /^a\\u001b\[2J\\u000ab c: 0\/0 done/)
})

test("bad options are refused by name", () => {
  for(const [options, message] of [[{label: 1}, /'label'/], [{stream: "stderr"}, /'stream'/], [{lable: ""}, /'lable'/], ["Sync", /an object/]])
    assert.throws(() => progress(options), {code: "INVALID_ARGUMENT", message})
  assert.doesNotThrow(() => progress({stream: {write: noop}}))
})

const PROGRAM = `"${process.execPath}" "${join(here, "progress-batch.js")}"`
const shell = (command, env) => promisify(execFile)("bash", ["-o", "pipefail", "-c", command], {env: {...process.env, ...env}})

/** What the program draws on a pseudo-terminal, which util-linux's `script` provides. */
async function onTerminal(columns, env) {
  const {stdout} = await shell(`script -qec 'stty cols ${columns} rows 24; ${PROGRAM}' /dev/null </dev/null`, env)
  return stdout
}

for(const [columns, first] of [[120, /^Uploading photos: █*░+ 1\/40 done, .*left$/], [24, /^Uploading photos: 1\/40$/]]) {
  test(`on a pseudo-terminal ${columns} wide it draws one line, and leaves the cursor visible on the next`, async() => {
    const output = await onTerminal(columns)
    const frames = output.split("\r").map(visible).filter(Boolean)
    assert.match(frames[0], first)
    assert.match(frames.at(-1), /40\/40.*4 failed/)
    assert.deepEqual(frames.filter(frame => frame.length >= columns), [])
    assert.equal(output.indexOf("\n"), output.length - 1)
    assert.ok(output.includes("\x1b[31m") && !output.includes("\x1b[?25l"))
  })
}

test("NO_COLOR leaves only the code that clears the line, and a dumb terminal gets none", async() => {
  const output = await onTerminal(80, {NO_COLOR: "1"})
  assert.ok(output.includes("░") && !output.replaceAll("\x1b[K", "").includes("\x1b"))
  assert.ok(!(await onTerminal(80, {TERM: "dumb"})).includes("\x1b"))
})

test("through a pipe it writes plain lines to stderr, and outlives a reader that leaves", async() => {
  const {stdout, stderr} = await shell(PROGRAM)
  assert.equal(stdout, "")
  assert.match(stderr, /^Uploading photos: 1\/40 done[ -~\n]*\nUploading photos: 40\/40 done, 4 failed, [ -~]*took [ -~]*\n$/)
  await assert.doesNotReject(shell(`${PROGRAM} 2>&1 | true`))
})

test("a log's first line waits for an item that is not resumed, and the summary comes without one", () => {
  for(const [total, line] of [[250, /^101\/250 done, 100 resumed/], [100, /^100\/100 done, 100 resumed.*took/]]) {
    const stream = screen()
    const report = progress({stream})
    for(const index of range(Math.min(total, 101)))
      report({total, fulfilled: index + 1, rejected: 0, resumed: Math.min(index + 1, 100)})
    assert.equal(stream.written.length, 1)
    assert.match(stream.written[0], line)
  }
})
