// The pipeline that each file goes through.

import {createHash} from "node:crypto"
import {open} from "node:fs/promises"
import {ACTIVITY} from "actioneer-wasm"
import {pathOf} from "./files.js"

const CHUNK_SIZE = 64 * 1024

// An open file cannot be saved, so a journal keeps only what `done` returns.
const UNSAVED = {save: false}

export class HashFile {
  constructor(root) {
    this.root = root
  }

  setup(builder) {
    builder
      .withHooksFile(new URL("hooks.js", import.meta.url), "ManifestHooks")
      .do("open", this.open, UNSAVED)
      .do("read chunk", ACTIVITY.WHILE, file => !file.ended, this.readChunk, UNSAVED)
      .do("finish digest", file => { file.digest = file.hash.digest("hex") }, UNSAVED)
      .done(this.close)
  }

  async open({name}) {
    const handle = await open(pathOf(this.root, name))
    return {handle, hash: createHash("sha256"), chunk: Buffer.allocUnsafe(CHUNK_SIZE), size: 0}
  }

  async readChunk(file) {
    const {bytesRead} = await file.handle.read(file.chunk)
    file.hash.update(file.chunk.subarray(0, bytesRead))
    file.size += bytesRead
    file.ended = bytesRead === 0
  }

  async close({handle, digest}) {
    await handle?.close()
    return {digest}
  }
}
