import type {JournalStatus} from "actioneer-wasm/journal"
import {byId, element} from "./dom.ts"
import {formatCount} from "./format.ts"
import {load, save} from "./storage.ts"

/** The most journals that an example is remembered to have. */
const MOST_NAMES = 5

// Loaded when first needed, as most visits use no journal.
async function openJournal(name: string) {
  return (await import("actioneer-wasm/journal")).journal(name)
}

function describe({fulfilled, rejected, unfinished}: JournalStatus): string | undefined {
  const parts = Object.entries({"finished": fulfilled, "failed": rejected, "under way": unfinished})
    .filter(([, count]) => count > 0)
    .map(([state, count]) => `${formatCount(count)} ${state}`)
  const next = rejected + unfinished > 0 ? "Run goes on from there." : "Run will not repeat that work."
  return parts.length > 0 ? `has ${parts.join(", ")}. ${next}` : undefined
}

const messageOf = (error: unknown) => error instanceof Error ? error.message : String(error)

/** Says what the current example's journals hold, also after a reload, and offers to clear them. */
export class Journals {
  readonly #list = byId("journals")
  #key = ""
  /** Counts the changes of what is shown, so that a slow read cannot replace a newer one. */
  #version = 0

  /** Turns to the journals of another example. */
  choose(exampleId: string): void {
    this.#key = `journals:${exampleId}`
    this.hide()
  }

  /** Shows nothing, as at the start of a run. */
  hide(): void {
    this.#version++
    this.#list.replaceChildren()
  }

  /** Remembers a journal that the running code uses. */
  noteUse(name: string): void {
    save(this.#key, JSON.stringify([...this.#names.filter(known => known !== name), name].slice(-MOST_NAMES)))
    this.#list.replaceChildren(this.#line(name, "is saving each step. Reload the page, and press Run again."))
  }

  /** Reads the journals. Call it when no run is using them. */
  async show(): Promise<void> {
    const version = ++this.#version
    const lines = await Promise.all(this.#names.map(async name => {
      const text = await openJournal(name).then(journal => journal.status())
        .then(describe, error => `cannot be read. ${messageOf(error)}`)
      return text ? [this.#line(name, text, this.#clearButton(name))] : []
    }))
    if(version === this.#version) this.#list.replaceChildren(...lines.flat())
  }

  get #names(): string[] {
    try {
      return (JSON.parse(load(this.#key) ?? "[]") as unknown[]).map(String)
    } catch {
      return []
    }
  }

  #line(name: string, text: string, ...buttons: HTMLElement[]): HTMLElement {
    return element("li", "", element("p", "", "The journal ", element("code", "", name), ` ${text}`), ...buttons)
  }

  #clearButton(name: string): HTMLElement {
    const button = element("button", "link", "Clear journal")
    button.addEventListener("click", async () => {
      const line = await openJournal(name).then(journal => journal.clear()).then(
        () => this.#line(name, "is cleared. Run starts afresh."),
        error => this.#line(name, `was not cleared. ${messageOf(error)}`, this.#clearButton(name)),
      )
      if(document.activeElement === button) byId("run").focus({preventScroll: true})
      button.parentElement?.replaceWith(line)
    })
    return button
  }
}
