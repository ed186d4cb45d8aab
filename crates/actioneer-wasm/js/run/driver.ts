// What each request of the engine means in JavaScript.

import {core, wakeWith} from "../bridge/wasm.js"
import {Bits, Outcome, Request} from "../generated/protocol.js"
import {acceptDelay, acceptResult, askPolicy, askSlowDown, callBack, callDone, enter, keep, leave, measure, operate, test} from "./calls.js"
import {expectWake, settle, wake} from "./drive.js"
import {tellEnd, tellRetry, tellStart} from "./events.js"
import {attach, fail, raiseFault} from "./faults.js"
import {callHook, callStage} from "./hooks.js"
import {holdProcess} from "./limiters.js"
import {acceptGathered, gather} from "./micro-batch.js"
import {acceptItem, feed} from "./pool.js"
import {recover} from "./recover.js"
import {acceptBranches, fork, rejoin} from "./split.js"
import {stepOf, tasks, type Driver, type Task} from "./task.js"
import {acceptUndone, remember, undoLatest} from "./undo.js"

const detailOf = (request: number): number => request & Bits.HasDetail && core.detail()

// The requests of every step come first, in functions that are small enough to be inlined.

function serve(task: Task, request: number): Outcome {
  const kind: Request = request & Bits.Kind
  return kind === Request.Operate ? operate(task, request) : serveOther(task, kind, request)
}

const accept = (task: Task, value: unknown): Outcome =>
  (task.request & Bits.Kind) === Request.Operate ? acceptResult(task, value) : acceptOther(task, value)

function serveOther(task: Task, kind: Request, request: number): Outcome {
  switch(kind) {
    case Request.Test: return test(task)
    case Request.Before:
    case Request.After: return callHook(task, detailOf(request), kind === Request.After)
    case Request.Accept: return acceptItem(task)
    case Request.Finished: return task.finish(task)
    case Request.Return: return leave(task)
    case Request.Done: return callDone(task)
    case Request.Split: return callBack(task, stepOf(task).splitter!, task.context)
    case Request.Restore: return acceptBranches(task, task.call.journal!.restore(task))
    case Request.Save: return settle(task, task.call.journal!.save(task, detailOf(request)))
    case Request.Fork: return fork(task)
    case Request.Rejoin: return rejoin(task)
    case Request.Measure: return measure(task)
    case Request.Gather: return gather(task)
    case Request.RetryWhen: return askPolicy(task, "when")
    case Request.RetryDelay: return askPolicy(task, "chooseDelay")
    case Request.SlowDown: return askSlowDown(task, detailOf(request))
    case Request.TellStart: return tellStart(task)
    case Request.TellRetry: return tellRetry(task)
    case Request.TellEnd: return tellEnd(task)
    case Request.Remember: return remember(task)
    case Request.Undo: return undoLatest(task)
    case Request.Setup: return callStage(task, detailOf(request), "setup")
    case Request.Cleanup: return callStage(task, detailOf(request), "cleanup")
    case Request.Raise: return raiseFault(task, detailOf(request))
    case Request.Attach: return attach(task)
    case Request.Proceed:
      enter(task, task.pool!.batch!.added!)
      return Outcome.Nested
    case Request.Forget:
      task.failure = undefined
      return Outcome.Done
    case Request.Wait:
    case Request.RunPool:
    default:
      expectWake(task)
      return poll(task)
  }
}

function acceptOther(task: Task, value: any): Outcome {
  switch((task.request & Bits.Kind) as Request) {
    case Request.Test:
    case Request.RetryWhen: return value ? Outcome.Yes : Outcome.No
    case Request.Done:
    case Request.Rejoin: return keep(task, value)
    case Request.Split: return acceptBranches(task, value)
    case Request.Save: return value
    case Request.Fork: return task.failure?.outcome ?? Outcome.Done
    case Request.Gather: return acceptGathered(task, value)
    case Request.Undo: return acceptUndone(task, value)
    case Request.RetryDelay: return acceptDelay(task, value, "the retry's delay")
    case Request.SlowDown: return acceptDelay(task, value, "the limiter's slowDown", Number.MAX_VALUE)
    default: return Outcome.Done
  }
}

function poll(task: Task): Outcome {
  if((task.request & Bits.Kind) === Request.RunPool)
    return feed(task)
  const outcome: Outcome = core.poll(task.id)
  holdProcess()
  return outcome >= Outcome.Failed ? raiseFault(task, outcome - Outcome.Failed) : outcome
}

wakeWith(id => wake(tasks.get(id)))

export const driver: Driver = {serve, accept, fail, poll, recover}
