// Lint's checks for plain data, and their helpers. These issues have no locations.

import * as engine from "../engine/index.js"
import type {Issue} from "./results.js"

/** A semantic selector, taken apart. */
export interface Selector {
  /** A token type, or `*`. */
  type: string
  /** In the order written. */
  modifiers: string[]
  /** The language, if it has one. */
  language: string | null
}

const [types, modifiers, fontWords, deprecated] = engine.vocabulary()

/** The token types that VS Code knows without an extension. */
export const STANDARD_TOKEN_TYPES: ReadonlySet<string> = new Set(types)
/** The modifiers that VS Code knows without an extension. */
export const STANDARD_MODIFIERS: ReadonlySet<string> = new Set(modifiers)
/** The words of a `fontStyle`. */
export const VALID_FONTSTYLE_KEYWORDS: ReadonlySet<string> = new Set(fontWords)
/** The flags of a semantic style. */
export const BOOLEAN_STYLE_PROPS: ReadonlySet<string> = new Set(fontWords)
/** The replacement for each deprecated token type. */
export const DEPRECATED_TOKEN_TYPES: Readonly<Record<string, string>> = Object.freeze(Object.fromEntries(deprecated))
/** Matches a semantic selector. */
export const SELECTOR_PATTERN = /^(\w[-\w]*|\*)((?:\.\w[-\w]*)*)(?::(\w[-\w]*))?$/
/** Matches the colours that lint accepts. */
export const HEX_COLOUR_PATTERN = /^#(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i

/** Takes a selector apart, or gives null if `text` is none. */
export function parseSelector(text: string): Selector | null {
  return typeof text === "string" ? engine.parseSelector(text) : null
}

/** A selector's text, with its modifiers sorted. */
export function normaliseSelector(type: string, modifiers: string[] = [], language: string | null = null): string {
  return engine.normaliseSelector({type, modifiers, language})
}

/** 100 for a type and for each modifier, and 10 for a language. */
export function computeSpecificity(selector: Selector): number {
  return engine.specificity(selector)
}

/** Checks the settings of TextMate rules. */
export class TokenColorValueRules {
  /** The types of its issues. */
  static readonly ISSUE_TYPES = Object.freeze({
    MISSING_SETTINGS: "tc-missing-settings",
    EMPTY_SETTINGS: "tc-empty-settings",
    UNKNOWN_SETTINGS_PROPERTY: "tc-unknown-settings-property",
    INVALID_HEX_COLOUR: "tc-invalid-hex-colour",
    DEPRECATED_BACKGROUND: "tc-deprecated-background",
    INVALID_FONTSTYLE: "tc-invalid-fontstyle",
    INVALID_VALUE: "tc-invalid-value"
  } as const)

  /** Checks a list of rules. */
  static run(rules: unknown): Issue[] {
    return engine.runChecks("RuleValues", rules)
  }
}

/** Checks that only one TextMate rule is a global default. */
export class TokenColorStructureRules {
  /** The types of its issues. */
  static readonly ISSUE_TYPES = Object.freeze({MULTIPLE_GLOBAL_DEFAULTS: "tc-multiple-global-defaults"} as const)

  /** Checks a list of rules. */
  static run(rules: unknown): Issue[] {
    return engine.runChecks("RuleStructure", rules)
  }
}

/** Checks semantic selectors. */
export class SemanticSelectorRules {
  /** The types of its issues. */
  static readonly ISSUE_TYPES = Object.freeze({
    INVALID_SELECTOR: "invalid-selector",
    DEPRECATED_TOKEN_TYPE: "deprecated-token-type",
    UNRECOGNISED_TOKEN_TYPE: "unrecognised-token-type",
    UNRECOGNISED_MODIFIER: "unrecognised-modifier",
    DUPLICATE_SELECTOR: "duplicate-selector"
  } as const)

  /** Checks a map of selectors. */
  static run(selectors: unknown): Issue[] {
    return engine.runChecks("Selectors", selectors)
  }
}

/** Checks semantic styles. */
export class SemanticValueRules {
  /** The types of its issues. */
  static readonly ISSUE_TYPES = Object.freeze({
    EMPTY_RULE: "empty-rule",
    INVALID_HEX_COLOUR: "invalid-hex-colour",
    DEPRECATED_PROPERTY: "deprecated-property",
    INVALID_FONTSTYLE: "invalid-fontstyle",
    FONTSTYLE_CONFLICT: "fontstyle-conflict",
    INVALID_VALUE: "invalid-value"
  } as const)

  /** Checks a map of selectors. */
  static run(selectors: unknown): Issue[] {
    return engine.runChecks("SelectorValues", selectors)
  }
}

/** Checks that a theme's semantic selectors take effect. */
export class SemanticCoherenceRules {
  /** The types of its issues. */
  static readonly ISSUE_TYPES = Object.freeze({
    MISSING_SEMANTIC_HIGHLIGHTING: "missing-semantic-highlighting",
    SHADOWED_RULE: "shadowed-rule"
  } as const)

  /** Checks the root of a compiled theme. */
  static run(root: unknown): Issue[] {
    return engine.runChecks("SelectorCoherence", root)
  }
}
