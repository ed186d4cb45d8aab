// The worker's entry: runs one program, reports on it, and is then terminated by the page.
import * as library from "actioneer-wasm"
import * as trace from "actioneer-wasm/trace"
import {LIMITS, type Command, type Failure, type Start} from "../protocol.ts"
import {Controls} from "./controls.ts"
import {describeFailure} from "./failure.ts"
import {clip, display} from "./inspect.ts"
import {KeepAlive} from "./keep-alive.ts"
import {Outbox} from "./outbox.ts"
import {runProgram} from "./program.ts"
import {WatchedBuilder} from "./watched-builder.ts"
import {watchedJournal} from "./watched-journal.ts"
import {watchedRunner} from "./watched-runner.ts"

function captureConsole(outbox: Outbox): void {
  for(const level of ["log", "info", "debug", "warn", "error"] as const) {
    console[level] = (...values: unknown[]) => {
      if(++outbox.totals.logs > LIMITS.logs) outbox.touch()
      else outbox.send({type: "log", level, text: clip(values.map(display).join(" "))})
    }
  }
}

async function main(start: Start, port: MessagePort): Promise<void> {
  const outbox = new Outbox(port)
  const controls = new Controls(start)
  const keepAlive = new KeepAlive()
  const finish = (failure?: Failure) => {
    outbox.send({type: "done", failure})
    outbox.flush()
  }
  const fail = (thrown: unknown) => finish(controls.isStop(thrown) ? undefined : describeFailure(thrown))

  port.onmessage = ({data}: MessageEvent<Command>) => controls.apply(data)
  captureConsole(outbox)
  addEventListener("error", event => {
    event.preventDefault()
    fail(event.error)
  })
  addEventListener("unhandledrejection", event => {
    event.preventDefault()
    fail(event.reason)
  })

  const watched = {...library, ActionBuilder: WatchedBuilder, ActionRunner: watchedRunner(outbox, controls)}
  try {
    await runProgram(start.code, {
      "actioneer-wasm": watched,
      "actioneer-wasm/browser": watched,
      "actioneer-wasm/journal": {journal: watchedJournal},
      "actioneer-wasm/trace": trace,
    })
    await keepAlive.idle(controls)
    finish()
  } catch(thrown) {
    fail(thrown)
  }
}

addEventListener("message", ({data, ports: [port]}: MessageEvent<Start>) => {
  if(port) void main(data, port)
}, {once: true})
