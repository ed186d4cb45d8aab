// The engines. Each loads a theme that is not ready, and none builds it.

import {misuse, text} from "../engine/arguments.js"
import type {LintReport, ProofData, Resolution} from "./results.js"
import {Sass} from "./sass.js"
import {Theme} from "./theme.js"

/** @internal */
export async function ready(theme: Theme): Promise<Theme> {
  if(!(theme instanceof Theme))
    throw misuse("A theme", "a Theme", theme)
  return theme.isReady() ? theme : theme.load()
}

/** Checks a theme's rules, selectors and variables. */
export class Lint {
  /** The key of each section. */
  static readonly SECTIONS = Object.freeze({
    VARS: "vars",
    COLORS: "colors",
    TOKEN_COLORS: "tokenColors",
    SEMANTIC_TOKEN_COLORS: "semanticTokenColors"
  } as const)

  /** The severities. */
  static readonly SEVERITY = Object.freeze({HIGH: "high", MEDIUM: "medium", LOW: "low"} as const)

  /** The types of issue that belong to no class of rules. */
  static readonly ISSUE_TYPES = Object.freeze({
    DUPLICATE_SCOPE: "duplicate-scope",
    UNDEFINED_VARIABLE: "undefined-variable",
    UNUSED_VARIABLE: "unused-variable",
    PRECEDENCE_ISSUE: "precedence-issue"
  } as const)

  /** The theme's issues. An undefined name in a colour or a style is one; any other error rejects. */
  async run(theme: Theme): Promise<LintReport> {
    return (await ready(theme)).inspect(composed => composed.lint())
  }
}

/** Shows the one source that a theme's files add up to. */
export class Proof {
  readonly #cache: unknown

  /** `cache` is offered to each theme. */
  constructor(options?: {cache?: unknown}) {
    this.#cache = options?.cache
  }

  /** The proof, which the theme keeps until it is loaded, built or reset. */
  async run(theme: Theme): Promise<ProofData> {
    return (await ready(theme)).setCache(this.#cache).prove()
  }
}

const QUERIES = ["color", "tokenColor", "semanticTokenColor"] as const

/** Explains where a colour came from. */
export class Resolve {
  /** Explains the last entry called `name`: a colour, a variable or `palette.blue`. */
  async color(theme: Theme, name: string): Promise<Resolution> {
    return (await ready(theme)).inspect(composed => composed.color(text(name, "A name")))
  }

  /** Explains the foreground of a TextMate scope. `scope:2` picks the second rule that has it. */
  async tokenColor(theme: Theme, scope: string): Promise<Resolution> {
    return (await ready(theme)).inspect(composed => composed.tokenColor(text(scope, "A scope")))
  }

  /** Explains the foreground of a semantic selector. */
  async semanticTokenColor(theme: Theme, selector: string): Promise<Resolution> {
    return (await ready(theme)).inspect(composed => composed.semanticTokenColor(text(selector, "A selector")))
  }

  /** Calls the method whose name is the one such key of `options`. */
  async resolve(theme: Theme, options: Partial<Record<(typeof QUERIES)[number], string>>): Promise<Resolution> {
    const [query, ...others] = QUERIES.filter(key => options?.[key] !== undefined)
    if(!query || others.length > 0)
      throw new Sass(`Give exactly one of the options ${QUERIES.join(", ")}: they are mutually exclusive.`)
    return this[query](theme, options[query]!)
  }
}
