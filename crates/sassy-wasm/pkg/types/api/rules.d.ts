import type { Issue } from "./results.js";
/** A semantic selector, taken apart. */
export interface Selector {
    /** A token type, or `*`. */
    type: string;
    /** In the order written. */
    modifiers: string[];
    /** The language, if it has one. */
    language: string | null;
}
/** The token types that VS Code knows without an extension. */
export declare const STANDARD_TOKEN_TYPES: ReadonlySet<string>;
/** The modifiers that VS Code knows without an extension. */
export declare const STANDARD_MODIFIERS: ReadonlySet<string>;
/** The words of a `fontStyle`. */
export declare const VALID_FONTSTYLE_KEYWORDS: ReadonlySet<string>;
/** The flags of a semantic style. */
export declare const BOOLEAN_STYLE_PROPS: ReadonlySet<string>;
/** The replacement for each deprecated token type. */
export declare const DEPRECATED_TOKEN_TYPES: Readonly<Record<string, string>>;
/** Matches a semantic selector. */
export declare const SELECTOR_PATTERN: RegExp;
/** Matches the colours that lint accepts. */
export declare const HEX_COLOUR_PATTERN: RegExp;
/** Takes a selector apart, or gives null if `text` is none. */
export declare function parseSelector(text: string): Selector | null;
/** A selector's text, with its modifiers sorted. */
export declare function normaliseSelector(type: string, modifiers?: string[], language?: string | null): string;
/** 100 for a type and for each modifier, and 10 for a language. */
export declare function computeSpecificity(selector: Selector): number;
/** Checks the settings of TextMate rules. */
export declare class TokenColorValueRules {
    /** The types of its issues. */
    static readonly ISSUE_TYPES: Readonly<{
        readonly MISSING_SETTINGS: "tc-missing-settings";
        readonly EMPTY_SETTINGS: "tc-empty-settings";
        readonly UNKNOWN_SETTINGS_PROPERTY: "tc-unknown-settings-property";
        readonly INVALID_HEX_COLOUR: "tc-invalid-hex-colour";
        readonly DEPRECATED_BACKGROUND: "tc-deprecated-background";
        readonly INVALID_FONTSTYLE: "tc-invalid-fontstyle";
        readonly INVALID_VALUE: "tc-invalid-value";
    }>;
    /** Checks a list of rules. */
    static run(rules: unknown): Issue[];
}
/** Checks that only one TextMate rule is a global default. */
export declare class TokenColorStructureRules {
    /** The types of its issues. */
    static readonly ISSUE_TYPES: Readonly<{
        readonly MULTIPLE_GLOBAL_DEFAULTS: "tc-multiple-global-defaults";
    }>;
    /** Checks a list of rules. */
    static run(rules: unknown): Issue[];
}
/** Checks semantic selectors. */
export declare class SemanticSelectorRules {
    /** The types of its issues. */
    static readonly ISSUE_TYPES: Readonly<{
        readonly INVALID_SELECTOR: "invalid-selector";
        readonly DEPRECATED_TOKEN_TYPE: "deprecated-token-type";
        readonly UNRECOGNISED_TOKEN_TYPE: "unrecognised-token-type";
        readonly UNRECOGNISED_MODIFIER: "unrecognised-modifier";
        readonly DUPLICATE_SELECTOR: "duplicate-selector";
    }>;
    /** Checks a map of selectors. */
    static run(selectors: unknown): Issue[];
}
/** Checks semantic styles. */
export declare class SemanticValueRules {
    /** The types of its issues. */
    static readonly ISSUE_TYPES: Readonly<{
        readonly EMPTY_RULE: "empty-rule";
        readonly INVALID_HEX_COLOUR: "invalid-hex-colour";
        readonly DEPRECATED_PROPERTY: "deprecated-property";
        readonly INVALID_FONTSTYLE: "invalid-fontstyle";
        readonly FONTSTYLE_CONFLICT: "fontstyle-conflict";
        readonly INVALID_VALUE: "invalid-value";
    }>;
    /** Checks a map of selectors. */
    static run(selectors: unknown): Issue[];
}
/** Checks that a theme's semantic selectors take effect. */
export declare class SemanticCoherenceRules {
    /** The types of its issues. */
    static readonly ISSUE_TYPES: Readonly<{
        readonly MISSING_SEMANTIC_HIGHLIGHTING: "missing-semantic-highlighting";
        readonly SHADOWED_RULE: "shadowed-rule";
    }>;
    /** Checks the root of a compiled theme. */
    static run(root: unknown): Issue[];
}
