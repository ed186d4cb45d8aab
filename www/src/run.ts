import type {Command, Failure, Start, Update} from "./protocol.ts"

/** How long aborted code has to finish its `done` and cleanup before its worker is terminated. */
const STOP_GRACE_MS = 1500

/** Where a run is. `terminated` is a stop that the code did not answer. */
export type RunState = "running" | "paused" | "stopping" | "finished" | "failed" | "stopped" | "terminated"

/** Receives what a run has to say. */
export interface RunListener {
  update(update: Update): void
  state(state: RunState, failure?: Failure): void
}

/** Whether a run in this state still has a worker. */
export function isLive(state: RunState | "ready"): boolean {
  return state === "running" || state === "paused" || state === "stopping"
}

/** One execution of the user's code, in a worker of its own so that it can always be ended. */
export class Run {
  readonly #worker = new Worker(new URL("./worker/main.ts", import.meta.url), {type: "module"})
  readonly #port: MessagePort
  readonly #listener: RunListener
  #state: RunState
  #graceTimer?: ReturnType<typeof setTimeout>

  constructor(start: Start, listener: RunListener) {
    // A private channel, because the user's code can reach the worker's own postMessage.
    const {port1, port2} = new MessageChannel()
    this.#port = port1
    this.#listener = listener
    this.#state = start.isPreview ? "paused" : "running"
    port1.onmessage = ({data}: MessageEvent<Update>) => this.#receive(data)
    this.#worker.onerror = ({message}) => {
      this.#end("failed", {message: message || "The worker could not be loaded. Reload the page.", path: []})
    }
    this.#worker.postMessage(start, [port2])
  }

  /** Holds back items that have not started, or lets them go again. */
  togglePause(): void {
    if(this.#state === "running") this.#change("paused", {type: "pause"})
    else if(this.#state === "paused") this.#change("running", {type: "resume"})
  }

  /** Changes how many items run at a time. */
  setConcurrency(value: number): void {
    this.#send({type: "concurrency", value})
  }

  /** Aborts by signal, and terminates the worker if that is not enough. */
  stop(): void {
    if(this.#state !== "running" && this.#state !== "paused") return
    this.#change("stopping", {type: "stop"})
    this.#graceTimer = setTimeout(() => this.#end("terminated"), STOP_GRACE_MS)
  }

  /** Ends the worker at once. The listener hears nothing more. */
  dispose(): void {
    clearTimeout(this.#graceTimer)
    this.#port.onmessage = null
    this.#port.close()
    this.#worker.onerror = null
    this.#worker.terminate()
  }

  #receive(update: Update): void {
    this.#listener.update(update)
    const done = update.reports.find(report => report.type === "done")
    if(!done) return
    if(done.failure) this.#end("failed", done.failure)
    else this.#end(this.#state === "stopping" ? "stopped" : "finished")
  }

  #send(command: Command): void {
    this.#port.postMessage(command)
  }

  #change(state: RunState, command: Command): void {
    this.#send(command)
    this.#state = state
    this.#listener.state(state)
  }

  #end(state: RunState, failure?: Failure): void {
    this.dispose()
    this.#state = state
    this.#listener.state(state, failure)
  }
}
