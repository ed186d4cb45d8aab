import {EXAMPLES, type Example} from "../examples.ts"
import {byId, element} from "./dom.ts"

/** Shows the examples as radio buttons, keeps the choice in the URL, and reports the first at once. */
export function setUpPicker(onChoose: (example: Example) => void): void {
  const radios = new Map<Example, HTMLInputElement>()
  for(const example of EXAMPLES) {
    const radio = Object.assign(element("input", ""), {type: "radio", name: "example"})
    radio.addEventListener("change", () => {
      history.replaceState(null, "", `#${example.id}`)
      onChoose(example)
    })
    radios.set(example, radio)
    byId("examples").append(element("label", "", radio, example.title))
  }

  const followUrl = () => {
    const example = EXAMPLES.find(({id}) => `#${id}` === location.hash) ?? EXAMPLES[0]
    for(const [candidate, radio] of radios) radio.checked = candidate === example
    onChoose(example)
  }
  addEventListener("hashchange", followUrl)
  followUrl()
}
