import {byId, element} from "./dom.ts"
import {formatDuration} from "./format.ts"

const MAX_TICKS = 6

// The smallest of 1, 2, 5, 10, 20, 50… that is at least `least`.
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least))
  return power * ([1, 2, 5].find(factor => factor * power >= least) ?? 10)
}

/** Labels the time axis from 0 to `span` ms, and gives the distance between its ticks in ms. */
export function drawAxis(span: number): number {
  const step = roundStep(span / MAX_TICKS)
  const ticks = []
  // A label at the very end would be cut off.
  for(let count = 0; count * step < span * 0.92; count++) {
    const tick = element("span", "", count === 0 ? "0" : formatDuration(count * step))
    tick.style.left = `${100 * count * step / span}%`
    ticks.push(tick)
  }
  byId("axis").replaceChildren(element("div", "", ...ticks))
  return step
}
