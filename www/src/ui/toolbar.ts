import {isLive, type RunState} from "../run.ts"
import {byId, setText} from "./dom.ts"

const STATUS_TEXT: Record<RunState | "ready", string> = {
  ready: "Ready",
  running: "Running",
  paused: "Paused",
  stopping: "Stopping",
  finished: "Finished",
  failed: "Failed",
  stopped: "Stopped",
  terminated: "Stopped by force",
}

/** What the toolbar's controls do. */
export interface ToolbarActions {
  run(): void
  togglePause(): void
  stop(): void
  setConcurrency(value: number): void
}

/** Run, Pause, Stop, the concurrency slider and the run's status. */
export class Toolbar {
  readonly #slider = byId<HTMLInputElement>("concurrency")

  constructor(actions: ToolbarActions) {
    byId("run").addEventListener("click", actions.run)
    byId("pause").addEventListener("click", actions.togglePause)
    byId("stop").addEventListener("click", actions.stop)
    this.#slider.addEventListener("input", () => {
      this.showConcurrency(this.concurrency)
      actions.setConcurrency(this.concurrency)
    })

    if(/Mac|iPhone|iPad/.test(navigator.userAgent)) setText(byId("modifier"), "⌘")
    // Captured, because the editor would otherwise take the keys to insert a line.
    addEventListener("keydown", event => {
      if(event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return
      event.preventDefault()
      event.stopPropagation()
      actions.run()
    }, {capture: true})
  }

  /** The slider's value. */
  get concurrency(): number {
    return this.#slider.valueAsNumber
  }

  /** Moves the slider. The number beside it is exact even when the slider cannot reach it. */
  showConcurrency(value: number): void {
    const {min, max} = this.#slider
    const text = Number.isFinite(value) ? String(value) : "∞"
    this.#slider.valueAsNumber = Math.min(value, Number(max))
    this.#slider.ariaValueText = text
    this.#slider.style.setProperty("--filled", String((this.concurrency - Number(min)) / (Number(max) - Number(min))))
    setText(byId("concurrency-value"), text)
  }

  /** Shows the state, and which buttons apply in it. */
  showState(state: RunState | "ready"): void {
    // Not `disabled`, which would drop the keyboard's focus when a run ends.
    const unavailable = String(!isLive(state) || state === "stopping")
    byId("pause").ariaDisabled = unavailable
    byId("stop").ariaDisabled = unavailable
    setText(byId("pause-label"), state === "paused" ? "Resume" : "Pause")
    setText(byId("status"), STATUS_TEXT[state])
    document.body.dataset.state = state
  }
}
