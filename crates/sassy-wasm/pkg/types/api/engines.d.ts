import type { LintReport, ProofData, Resolution } from "./results.js";
import { Theme } from "./theme.js";
/** Checks a theme's rules, selectors and variables. */
export declare class Lint {
    /** The key of each section. */
    static readonly SECTIONS: Readonly<{
        readonly VARS: "vars";
        readonly COLORS: "colors";
        readonly TOKEN_COLORS: "tokenColors";
        readonly SEMANTIC_TOKEN_COLORS: "semanticTokenColors";
    }>;
    /** The severities. */
    static readonly SEVERITY: Readonly<{
        readonly HIGH: "high";
        readonly MEDIUM: "medium";
        readonly LOW: "low";
    }>;
    /** The types of issue that belong to no class of rules. */
    static readonly ISSUE_TYPES: Readonly<{
        readonly DUPLICATE_SCOPE: "duplicate-scope";
        readonly UNDEFINED_VARIABLE: "undefined-variable";
        readonly UNUSED_VARIABLE: "unused-variable";
        readonly PRECEDENCE_ISSUE: "precedence-issue";
    }>;
    /** The theme's issues. An undefined name in a colour or a style is one; any other error rejects. */
    run(theme: Theme): Promise<LintReport>;
}
/** Shows the one source that a theme's files add up to. */
export declare class Proof {
    #private;
    /** `cache` is offered to each theme. */
    constructor(options?: {
        cache?: unknown;
    });
    /** The proof, which the theme keeps until it is loaded, built or reset. */
    run(theme: Theme): Promise<ProofData>;
}
declare const QUERIES: readonly ["color", "tokenColor", "semanticTokenColor"];
/** Explains where a colour came from. */
export declare class Resolve {
    /** Explains the last entry called `name`: a colour, a variable or `palette.blue`. */
    color(theme: Theme, name: string): Promise<Resolution>;
    /** Explains the foreground of a TextMate scope. `scope:2` picks the second rule that has it. */
    tokenColor(theme: Theme, scope: string): Promise<Resolution>;
    /** Explains the foreground of a semantic selector. */
    semanticTokenColor(theme: Theme, selector: string): Promise<Resolution>;
    /** Calls the method whose name is the one such key of `options`. */
    resolve(theme: Theme, options: Partial<Record<(typeof QUERIES)[number], string>>): Promise<Resolution>;
}
export {};
