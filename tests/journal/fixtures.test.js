// Journals of version 1 must open for ever. `crates/actioneer-core/tests/journal` has Rust resume the first too.

import assert from "node:assert/strict"
import {execFileSync} from "node:child_process"
import {copyFileSync, readFileSync} from "node:fs"
import {test} from "node:test"
import {fileURLToPath} from "node:url"
import {crc32} from "node:zlib"
import {pipeline, values} from "../package/support/helpers.js"
import {scene} from "./support/scene.js"
import {everyTag} from "./support/tagged.js"

const at = path => fileURLToPath(new URL(path, import.meta.url))

test("one that was killed while it undid is resumed, with the keys that it had", async t => {
  const s = await scene(t)
  copyFileSync(at("../fixtures/journal-1.jsonl"), s.path)
  assert.equal(execFileSync(process.execPath, [at("support/orders.js"), s.path], {encoding: "utf8"}), readFileSync(at("../fixtures/journal-1.txt"), "utf8"))
})

test("one with every tag gives its result", async t => {
  const s = await scene(t)
  copyFileSync(at("../fixtures/journal-1-tagged.jsonl"), s.path)
  assert.deepEqual(values(await s.pipe(pipeline().do("make", assert.fail), [1])), [everyTag()])
})

test("each line's sum is the CRC-32 that the format's page describes", () => {
  const lines = readFileSync(at("../fixtures/journal-1.jsonl"), "utf8").trim().split("\n")
  assert.ok(lines.length > 30)
  for(const line of lines)
    assert.equal(parseInt(JSON.parse(line).sum, 16), crc32(line.slice(0, line.lastIndexOf(",\"sum\":"))))
})
