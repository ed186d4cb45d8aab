// One listener on each `AbortSignal`, however many runs share it.

export interface Cancellable {
  cancel(reason: unknown): void
}

const watches = new WeakMap<AbortSignal, {jobs: Set<Cancellable>, listener: () => void}>()

export function watchSignal(signal: AbortSignal, job: Cancellable): void {
  if(signal.aborted)
    return job.cancel(signal.reason)
  if(!watches.has(signal)) {
    const jobs = new Set<Cancellable>()
    const listener = () => jobs.forEach(each => each.cancel(signal.reason))
    watches.set(signal, {jobs, listener})
    signal.addEventListener("abort", listener)
  }
  watches.get(signal)!.jobs.add(job)
}

export function unwatchSignal(signal: AbortSignal, job: Cancellable): void {
  const watch = watches.get(signal)
  if(watch?.jobs.delete(job) && watch.jobs.size === 0) {
    watches.delete(signal)
    signal.removeEventListener("abort", watch.listener)
  }
}
