import type {Failure} from "../protocol.ts"
import {element} from "./dom.ts"

/** A failure's message, and under it its activity path, its code and a button to its line. */
export function renderFailure({message, path, code, line}: Failure, goToLine: (line: number) => void): HTMLElement {
  const details = element("p", "failure-details")
  if(path.length > 0) details.append(element("span", "failure-path", path.join(" › ")))
  if(code) details.append(element("span", "failure-code", code))
  if(line) {
    const button = element("button", "link", `Line ${line}`)
    button.addEventListener("click", () => goToLine(line))
    details.append(button)
  }
  return element("div", "failure", element("p", "failure-message", message || "(no message)"), details)
}
