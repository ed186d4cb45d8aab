// What the engine imports, under the names in `src/js.rs`.

export {progress} from "./batch-job.js"
export {
  branchPlan as branch_plan, chosenDelay as chosen_delay, done, operate, operateAdded as operate_added, rejoin,
  retryDelay as retry_delay, retryWhen as retry_when, split, test
} from "./calls.js"
export {readOutline as read_outline, writeDiagram as write_diagram} from "./diagram.js"
export {hear, isWatched as is_watched} from "./events.js"
export {release} from "./failures.js"
export {abandon, explain, gather} from "./faults.js"
export {hook, hookBatch as hook_batch, stage} from "./hook-calls.js"
export {conclude} from "./job.js"
export {wake} from "./lane.js"
export {pace} from "./pacer.js"
export {begin, finish, skip, spawn} from "./pool.js"
export {beginSprint as sprint} from "./sprint.js"
export {closeSource as close_source, deliver, pull, wantsResult as wants_result} from "./stream-job.js"
export {hasFired as has_fired, startTimer as start_timer, stopTimer as stop_timer} from "./timers.js"

export const now = (): number => performance.now()
export const random = (): number => Math.random()
