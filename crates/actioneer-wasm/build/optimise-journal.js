// Shrinks wasm-pack's build of the journal. Unlike the engine, it words its own messages.

import {readFileSync, writeFileSync} from "node:fs"
import {join} from "node:path"
import binaryen from "binaryen"
import {generated} from "./paths.js"

const module = binaryen.readBinary(readFileSync(join(generated, "journal_bg.wasm")))
const {BulkMemory, BulkMemoryOpt, Multivalue, MutableGlobals, NontrappingFPToInt, ReferenceTypes, SignExt} = binaryen.Features
module.setFeatures(BulkMemory | BulkMemoryOpt | Multivalue | MutableGlobals | NontrappingFPToInt | ReferenceTypes | SignExt)
binaryen.setOptimizeLevel(2)
binaryen.setShrinkLevel(1)
binaryen.setDebugInfo(!!process.env.KEEP_NAMES)
module.runPasses(["strip-producers", "strip-target-features"])
module.optimize()
if(!module.validate())
  throw new Error("Binaryen's output is not valid WebAssembly.")
writeFileSync(join(generated, "journal.wasm"), module.emitBinary())
