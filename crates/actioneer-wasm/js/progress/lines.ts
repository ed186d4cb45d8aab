// The lines that `progress` writes.

import type {Progress} from "../values/types.js"
import {cut, widthOf} from "./width.js"

export interface Snapshot extends Progress {
  label: string
  /** Since the batch began. */
  seconds: number
  /** Those that a cancel cut short, which `rejected` leaves out here. */
  cancelled: number
}

export interface Screen {
  width: number
  hasColour: boolean
}

/** Where room is short, the facts of the highest `rank` are left out first. */
interface Fact {
  text: string
  rank: number
  colour?: number
}

const DONE = " done"
const RED = 31
const GREEN = 32
const NARROWEST_BAR = 10
const WIDEST_BAR = 30
/** A label is cut to this before a fact is left out for it. */
const SHORT_LABEL = 12

const LOG: Screen = {width: Infinity, hasColour: false}

const count = (number: number) => String(number).replace(/\B(?=(\d{3})+$)/g, ",")
const paint = (text: string, colour: number | undefined, {hasColour}: Screen) => hasColour && colour && text ? `\x1b[${colour}m${text}\x1b[39m` : text
const factIf = (condition: unknown, text: string, rank: number, colour?: number): Fact[] => condition ? [{text, rank, colour}] : []

function duration(seconds: number): string {
  const whole = Math.round(seconds)
  const minutes = Math.floor(whole / 60)
  if(minutes === 0)
    return `${Number(seconds.toFixed(seconds < 10 ? 1 : 0))}s`
  return minutes < 60 ? `${minutes}m ${whole % 60}s` : `${Math.floor(minutes / 60)}h ${minutes % 60}m`
}

function rateText(perSecond: number): string {
  const [rate, unit] = perSecond >= 1 ? [perSecond, "s"] : perSecond * 60 >= 1 ? [perSecond * 60, "min"] : [perSecond * 3600, "h"]
  return `${rate < 10 ? rate.toFixed(1) : count(Math.round(rate))}/${unit}`
}

function factsOf({total, fulfilled, rejected, resumed = 0, cancelled, seconds}: Snapshot, isOver: boolean): Fact[] {
  const done = fulfilled + rejected
  const left = total === undefined ? 0 : total - done - cancelled
  // Saved results took no time, so they would flatter the rate.
  const rate = seconds > 0 ? (done - resumed) / seconds : 0
  return [
    {text: `${count(done)}${total === undefined ? "" : `/${count(total)}`}`, rank: 0},
    ...factIf(rejected, `${count(rejected)} failed`, 1, RED),
    ...factIf(resumed, `${count(resumed)} resumed`, 4),
    ...factIf(cancelled, `${count(cancelled)} cancelled`, 2),
    ...factIf(isOver && left, `${count(left)} not run`, 2),
    ...factIf(rate, rateText(rate), 5),
    ...isOver ? factIf(true, `took ${duration(seconds)}`, 3) : factIf(rate && left, `${duration(Math.ceil(left / rate))} left`, 3)
  ]
}

/** The label, a bar if `share` is given and there is room, and the facts that fit. */
function compose(label: string, share: number | undefined, facts: Fact[], screen: Screen): string {
  const factsWidth = () => facts.map(({text}) => text).join(", ").length
  const room = () => screen.width - factsWidth() - (label ? 2 : 0)
  for(let rank = 5; rank > 0 && (rank > 1 ? room() < Math.min(widthOf(label), SHORT_LABEL) : factsWidth() > screen.width); rank--)
    facts = facts.filter(fact => fact.rank < rank)
  if(room() - widthOf(label) - (share === undefined ? 0 : NARROWEST_BAR + 1) >= DONE.length)
    facts[0]!.text += DONE

  const hasBar = share !== undefined && room() - Math.min(widthOf(label), SHORT_LABEL) > NARROWEST_BAR
  const shownLabel = cut(label, room() - (hasBar ? NARROWEST_BAR + 1 : 0))
  let bar = ""
  if(hasBar) {
    // It takes a fixed share of the screen while it can, so that it keeps still as the numbers change.
    const steady = Math.min(WIDEST_BAR, Math.max(NARROWEST_BAR, screen.width - widthOf(shownLabel) - 60))
    const length = Math.min(steady, room() - widthOf(shownLabel) - 1)
    const filled = Math.floor(length * share)
    bar = `${paint("█".repeat(filled), GREEN, screen)}${"░".repeat(length - filled)} `
  }
  return `${shownLabel && `${shownLabel}: `}${bar}${facts.map(({text, colour}) => paint(cut(text, screen.width), colour, screen)).join(", ")}`
}

export function barLine(snapshot: Snapshot, screen: Screen): string {
  const {label, total, fulfilled, rejected} = snapshot
  return compose(label, total ? Math.min(1, (fulfilled + rejected) / total) : undefined, factsOf(snapshot, false), screen)
}

export const plainLine = (snapshot: Snapshot): string => compose(snapshot.label, undefined, factsOf(snapshot, false), LOG)

export const summaryLine = (snapshot: Snapshot, screen = LOG): string => compose(snapshot.label, undefined, factsOf(snapshot, true), screen)
