import type {Row, Status} from "../protocol.ts"
import {element} from "./dom.ts"

const STATUS_NAMES: Record<Status, string> = {fulfilled: "Fulfilled", rejected: "Rejected", stopped: "Stopped"}

/** An item's status mark, index and label, which open its line in the timeline and in the results. */
export function renderItemName({index, label}: Row): HTMLElement {
  const name = element("div", "item", element("i", "mark"), element("span", "index", String(index)))
  name.append(element("span", "label", label))
  name.title = label
  return name
}

/** Marks a line that holds an item's name with how the item ended. */
export function markItem(line: HTMLElement, status: Status): void {
  line.dataset.status = status
  Object.assign(line.querySelector(".mark") ?? {}, {role: "img", ariaLabel: STATUS_NAMES[status]})
}
