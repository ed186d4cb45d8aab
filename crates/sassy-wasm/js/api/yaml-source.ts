import {directoryOf, pathOf, text} from "../engine/arguments.js"
import {Outline, label, readText} from "../engine/index.js"
import {lazy} from "../engine/memory.js"
import type {Place} from "./files.js"
import {Sass} from "./sass.js"

/** A place in a text. */
export interface Position {
  /** From 1. */
  line: number
  /** From 0, in UTF-16 units. */
  column: number
}

/** Which part of a member to point at. */
export type Target = "key" | "value"

/** Where each dotted path of a YAML text stands. List items count from 0. */
export class YamlSource {
  readonly #outline: Outline
  readonly #filePath: string | null

  readonly #locationMap = lazy(() => {
    const positions = (path: string) => ({key: this.getLocation(path)!, value: this.getValueLocation(path)!})
    return new Map(this.#outline.paths().map(path => [path, positions(path)]))
  })

  /** Parses `yaml`, which may hold several documents. Locations name it `filePath`. */
  constructor(yaml: string, filePath?: string | null) {
    this.#filePath = filePath ?? null
    this.#outline = new Outline(text(yaml, "YAML"), text(filePath ?? "", "A file's path"))
  }

  /** Reads `file`, or gives null unless it is a readable, valid `.yaml` or `.yml`. */
  static async fromFile(file: Place | string, cwd?: Place | string | null): Promise<YamlSource | null> {
    const path = pathOf(file, "A file")
    return yamlSourceOf(path, directoryOf(cwd), () => readText(path))
  }

  /** What locations call the file. */
  get filePath(): string | null {
    return this.#filePath
  }

  /** The positions of each path's key and value. */
  get locationMap(): Map<string, {key: Position, value: Position}> {
    return this.#locationMap()
  }

  /** An opaque item for each document. */
  get ast(): {body: object[]} {
    return {body: Array.from({length: this.#outline.documents()}, () => ({}))}
  }

  /** Where the key at `path` starts. */
  getLocation(path: string): Position | null {
    return this.#outline.position(String(path), false)
  }

  /** Where the value at `path` starts. An absent value is at its key. */
  getValueLocation(path: string): Position | null {
    return this.#outline.position(String(path), true)
  }

  /** `filePath:line:column`, both from 1. */
  formatLocation(path: string, target: Target = "key"): string | null {
    return this.#outline.location(String(path), target === "value") ?? null
  }
}

/** @internal */
export function yamlSourceOf(path: string, directory: string | undefined, read: () => string): YamlSource | null {
  try {
    return /\.ya?ml$/i.test(path) ? new YamlSource(read(), label(path, directory)) : null
  } catch(error) {
    if(error instanceof Sass)
      return null
    throw error
  }
}
