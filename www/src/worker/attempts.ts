import type {ActivityName} from "actioneer-wasm"
import type {Step} from "./step.ts"

// Events name an execution's item, and callbacks do not. But an attempt's first callback follows
// its `activity:start` or `activity:retry` at once, unless a `before$` hook is pending. So a
// callback belongs to the one step of its name that is due to make an attempt.
const due = new Map<ActivityName | undefined, Set<Step>>()

/** Notes that a step is about to make an attempt. */
export function expectAttempt(step: Step): void {
  due.set(step.name, (due.get(step.name) ?? new Set<Step>()).add(step))
}

/** Forgets a step that has ended. */
export function expectNoAttempt(step: Step): void {
  due.get(step.name)?.delete(step)
}

/** The step whose attempt is beginning. If it could be one of several, none of them has its waits drawn. */
export function claimAttempt(name: ActivityName): Step | undefined {
  const steps = due.get(name)
  const [step] = steps ?? []
  if(!steps || !step) return undefined
  if(steps.size > 1) for(const each of steps) each.isUncertain = true
  steps.delete(step)
  return step
}
