// A whole process that imports the package and runs once.

import {ActionBuilder, ActionRunner} from "actioneer-wasm"

if(await new ActionRunner(new ActionBuilder().do("double", n => n * 2)).run(21) !== 42)
  process.exitCode = 1
