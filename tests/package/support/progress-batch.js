// A program that shows its progress, for `progress.test.js` to run on terminals and pipes.

import {setTimeout as sleep} from "node:timers/promises"
import {ActionBuilder, ActionRunner} from "actioneer-wasm"
import {progress} from "actioneer-wasm/progress"

const upload = new ActionBuilder().do("upload", number => sleep(5, number % 10 === 9 ? new Error("too large") : number))
await new ActionRunner(upload).pipe([...Array(40).keys()], {concurrency: 1, onProgress: progress({label: "Uploading photos"})})
