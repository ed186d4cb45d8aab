import themeCSS from "../styles/mermaid.css?inline"
import {byId, setText} from "./dom.ts"
import type {Palette} from "./palette.ts"

const FONT = "\"Inter Variable\", system-ui, sans-serif"
/** A diagram shrinks this far to fit its panel, and scrolls beyond that. */
const MIN_SCALE = 0.65

async function loadMermaid() {
  // Labels are measured as they are laid out, so their font has to be there first.
  const [{default: mermaid}] = await Promise.all([import("mermaid"), document.fonts.load(`13px ${FONT}`)])
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: "strict",
    suppressErrorRendering: true,
    theme: "base",
    themeCSS,
    themeVariables: {fontFamily: FONT, fontSize: "13px"},
    flowchart: {
      nodeSpacing: 24,
      rankSpacing: 30,
      padding: 9,
      diagramPadding: 4,
    },
  })
  return mermaid
}

// Mermaid's diamonds grow as tall as their label is wide. A hexagon says the same in one line.
function withFlatDecisions(source: string): string {
  return source.replace(/\{("[^"]*")\}/g, "{{$1}}")
}

/** The pipeline's flowchart, drawn from `builder.toMermaid()`. */
export class Diagram {
  readonly #chart = byId("diagram")
  readonly #palette: Palette
  #mermaid?: ReturnType<typeof loadMermaid>
  #source?: string
  #renders = 0

  constructor(palette: Palette) {
    this.#palette = palette
  }

  /** Draws `source`, unless something newer is asked for meanwhile. */
  async show(source: string): Promise<void> {
    if(source === this.#source) return this.#colour()
    this.clear("Drawing…")
    this.#source = source
    const render = this.#renders
    try {
      const mermaid = await (this.#mermaid ??= loadMermaid())
      const {svg} = await mermaid.render(`flowchart-${render}`, withFlatDecisions(source))
      if(render !== this.#renders) return
      // The page's only markup from a string: names arrive as entities, and Mermaid sanitises it.
      this.#chart.innerHTML = svg
      this.#fit()
      this.#liftTitles()
      this.#colour()
    } catch(error) {
      const [reason] = String(error instanceof Error ? error.message : error).split("\n")
      if(render === this.#renders) this.clear(`The diagram could not be drawn. ${reason}`)
    }
  }

  /** Removes the flowchart, and says why there is none. */
  clear(explanation: string): void {
    this.#renders++
    this.#source = undefined
    this.#chart.replaceChildren()
    setText(byId("diagram-empty"), explanation)
  }

  #fit(): void {
    const svg = this.#chart.querySelector("svg")
    if(!svg) return
    const {width} = svg.viewBox.baseVal
    svg.style.minWidth = `${width * MIN_SCALE}px`
    document.body.style.setProperty("--diagram-width", `${width}px`)
  }

  // Mermaid centres a group's title under the arrow that enters it. This puts it on the frame, over the arrows.
  #liftTitles(): void {
    for(const cluster of this.#chart.querySelectorAll(".cluster")) {
      const frame = cluster.querySelector("rect")?.getBBox()
      const title = cluster.querySelector<SVGGElement>(".cluster-label")
      if(!frame || !title) continue
      title.setAttribute("transform", `translate(${frame.x + 8}, ${frame.y - title.getBBox().height / 2})`)
      cluster.closest(".root")?.append(title)
    }
  }

  // Operations are rectangles. Decisions get no bar in the timeline, so they get no colour.
  #colour(): void {
    for(const node of this.#chart.querySelectorAll<SVGElement>(".node:has(> rect)")) {
      node.style.setProperty("--colour", this.#palette.colour(node.textContent ?? ""))
    }
  }
}
