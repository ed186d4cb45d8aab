// Shrinks wasm-pack's output with Binaryen, the library behind wasm-opt.

import {readFileSync, writeFileSync} from "node:fs"
import {join} from "node:path"
import binaryen from "binaryen"
import {generated} from "./paths.js"

// A panic here is a trap whose message nobody can read, and the engine formats no other text. So
// these functions become plain traps, and the code that only they use falls away.
const PANIC_OR_FORMAT = /panicking::|core(\[\w+\])?::fmt::(Debug|Display|Write)\b|core(\[\w+\])?::panic::PanicPayload/

const module = binaryen.readBinary(readFileSync(join(generated, "engine_bg.wasm")))

// Named one by one, because "all features" would permit some that engines lack.
const {BulkMemory, BulkMemoryOpt, Multivalue, MutableGlobals, NontrappingFPToInt, ReferenceTypes, SignExt} = binaryen.Features
module.setFeatures(BulkMemory | BulkMemoryOpt | Multivalue | MutableGlobals | NontrappingFPToInt | ReferenceTypes | SignExt)

for(let index = 0; index < module.getNumFunctions(); index++) {
  const func = module.getFunctionByIndex(index)
  if(PANIC_OR_FORMAT.test(binaryen.Function.getName(func)))
    binaryen.Function.setBody(func, module.unreachable())
}

binaryen.setOptimizeLevel(2)
binaryen.setShrinkLevel(1)
// Otherwise it inlines rare work that has one caller into the inner loop, which slows every step.
binaryen.setOneCallerInlineMaxSize(10)
binaryen.setLowMemoryUnused(true)
binaryen.setDebugInfo(!!process.env.KEEP_NAMES)
module.runPasses(["strip-producers", "strip-target-features"])
module.optimize()
module.runPasses(["flatten", "rereloop"])
module.optimize()
module.optimize()
if(!module.validate())
  throw new Error("Binaryen's output is not valid WebAssembly.")
writeFileSync(join(generated, "engine.wasm"), module.emitBinary())
