// What a build leaves on a theme, beside its output.

import type {Composed} from "../engine/index.js"
import {lazy} from "../engine/memory.js"
import {FileObject, type Place} from "./files.js"
import {type YamlSource, yamlSourceOf} from "./yaml-source.js"

/** A named value of a theme. */
export interface Token {
  /** Its dotted name. */
  getName(): string
  /** Its text, with palette shorthand spelled out. */
  getRawValue(): string
  /** What that came to. */
  getValue(): string
}

/** The named values of a theme. The last of a name wins. */
export interface Pool {
  /** Whether any has the name. */
  has(name: string): boolean
  /** The value of that name. */
  lookup(name: string): string | undefined
  /** The token of that name. */
  findToken(name: string): Token | undefined
  /** All of them, in order. */
  getTokens(): Map<string, Token>
}

/** A file that a theme is made from. */
export interface Dependency {
  /** The file. */
  getSourceFile(): Place
  /** Its `palette`, `vars`, `colors`, `tokenColors` and `semanticTokenColors`, as written. */
  getSource(): Map<string, unknown>
  /** Its locations, if it is YAML. */
  getYamlSource(): YamlSource | null
  /** Whether it is YAML. */
  hasYamlSource(): boolean
}

/** @internal */
export function poolOf(composed: Composed): Pool {
  const tokens = new Map<string, Token>()
  for(const [name, raw, value] of composed.tokens())
    tokens.set(name, {getName: () => name, getRawValue: () => raw, getValue: () => value})
  return {
    has: name => tokens.has(name),
    lookup: name => tokens.get(name)?.getValue(),
    findToken: name => tokens.get(name),
    getTokens: () => tokens
  }
}

/** @internal */
export function dependency(file: Place, getSource: () => Map<string, unknown>, getYamlSource: () => YamlSource | null): Dependency {
  return {getSourceFile: () => file, getSource, getYamlSource, hasYamlSource: () => getYamlSource() !== null}
}

/** @internal */
export function dependenciesOf(composed: Composed, entry: Place, directory: string | undefined): Dependency[] {
  return composed.paths().map((path, layer, all) => dependency(
    layer === all.length - 1 ? entry : new FileObject(path),
    lazy(() => new Map(Object.entries(composed.sections(layer)))),
    lazy(() => yamlSourceOf(path, directory, () => composed.text(layer)))
  ))
}
