import type {Totals} from "../protocol.ts"
import {byId, setText} from "./dom.ts"
import {formatCount, plural} from "./format.ts"

/** Shows the totals as the progress bar and the line above it. */
export function showProgress({items, openStreams, fulfilled, rejected, stopped, resumed}: Totals): void {
  const settled = fulfilled + rejected + stopped
  const parts = [openStreams > 0 ? plural(fulfilled, "item") : `${formatCount(fulfilled)} of ${plural(items, "item")}`]
  if(resumed > 0) parts.push(`${formatCount(resumed)} resumed`)
  if(rejected > 0) parts.push(`${formatCount(rejected)} failed`)
  if(stopped > 0) parts.push(`${formatCount(stopped)} stopped`)
  const tally = items > 0 ? parts.join(" · ") : ""
  setText(byId("tally"), tally)

  const bar = byId("progress")
  bar.ariaValueMax = String(items || 1)
  // A stream has no known end, and a progress bar with no value is an indeterminate one.
  bar.ariaValueNow = openStreams > 0 ? null : String(settled)
  bar.ariaValueText = tally || null
  for(const [name, count] of Object.entries({fulfilled, rejected, stopped})) {
    bar.style.setProperty(`--${name}-share`, `${100 * count / (items || 1)}%`)
  }
}
