import type {Progress} from "actioneer-wasm"
import {LIMITS, type Outcome, type Row, type Status} from "../protocol.ts"
import type {Controls} from "./controls.ts"
import {describeFailure} from "./failure.ts"
import {inspect, itemLabel} from "./inspect.ts"
import type {Outbox} from "./outbox.ts"

let rowCount = 0

/** Reports the items of one `run`, `pipe` or `stream`: their rows, progress and results. */
export class Batch {
  readonly #outbox: Outbox
  readonly #controls: Controls
  readonly #rows = new Map<number, Row>()
  readonly #counted: Record<Status | "resumed", number> = {fulfilled: 0, rejected: 0, stopped: 0, resumed: 0}
  readonly #worked = new Set<number>()
  #size = 0

  /** A stream has no `items`: its rows are made as it reaches them. */
  constructor(outbox: Outbox, controls: Controls, items: readonly unknown[] = []) {
    this.#outbox = outbox
    this.#controls = controls
    this.#grow(items.length)
    const rows = items.slice(0, LIMITS.rows - rowCount).map((item, index) => this.#addRow(index, itemLabel(item)))
    if(rows.length > 0) outbox.send({type: "rows", rows})
  }

  /** The row of the item at `index`, unless the page is full. */
  row(index: number): Row | undefined {
    this.#grow(index + 1)
    if(!this.#rows.has(index) && rowCount < LIMITS.rows) {
      this.#outbox.send({type: "rows", rows: [this.#addRow(index, "")]})
    }
    return this.#rows.get(index)
  }

  /** Notes that the item at `index` has run a step, and so has no result from a journal. */
  noteWork(index: number): void {
    if(this.row(index)) this.#worked.add(index)
  }

  /** Takes the library's running counts. Items that Stop rejects are not failures. */
  progress({fulfilled, rejected, resumed = 0}: Progress): void {
    this.#grow(fulfilled + rejected)
    this.#count("fulfilled", fulfilled)
    this.#count("resumed", resumed)
    if(!this.#controls.stopped) this.#count("rejected", rejected)
  }

  /** Reports one item's result. */
  result(index: number, settled: PromiseSettledResult<unknown>): void {
    const row = this.row(index)
    if(row) this.#outbox.send({type: "result", row, outcome: this.#outcome(index, settled)})
  }

  /** Reports a whole batch's results, which also count the items that never started. */
  results(all: readonly PromiseSettledResult<unknown>[]): void {
    const counts = {fulfilled: 0, rejected: 0, stopped: 0}
    all.forEach((settled, index) => {
      counts[this.status(settled)]++
      this.result(index, settled)
    })
    for(const status of ["fulfilled", "rejected", "stopped"] as const) this.#count(status, counts[status])
  }

  /** Tells what Stop cut short from what failed. */
  status({status, reason}: {status: "fulfilled" | "rejected", reason?: unknown}): Status {
    return status === "rejected" && this.#controls.isStop(reason) ? "stopped" : status
  }

  #outcome(index: number, settled: PromiseSettledResult<unknown>): Outcome {
    const resumed = this.#counted.resumed > 0 && !this.#worked.has(index)
    if(settled.status === "fulfilled") return {status: "fulfilled", text: inspect(settled.value), resumed}
    if(this.#controls.isStop(settled.reason)) return {status: "stopped"}
    return {status: "rejected", failure: describeFailure(settled.reason)}
  }

  #addRow(index: number, label: string): Row {
    const row = {id: rowCount++, index, label}
    this.#rows.set(index, row)
    return row
  }

  #grow(size: number): void {
    if(size <= this.#size) return
    this.#outbox.totals.items += size - this.#size
    this.#size = size
  }

  #count(status: Status | "resumed", count: number): void {
    if(count === this.#counted[status]) return
    this.#outbox.totals[status] += count - this.#counted[status]
    this.#counted[status] = count
    this.#outbox.touch()
  }
}
