/** A map of a source, as written. */
export type Data = Record<string, any>;
/** A TextMate rule of a compiled theme. */
export interface Rule extends Data {
    /** What its author calls it. */
    name?: string;
    /** Its scopes, between commas. */
    scope?: string;
    /** `foreground`, `fontStyle` and the like. */
    settings?: Data;
}
/** What a theme file holds. The keys of `config.custom` are here too. */
export interface Output extends Data {
    /** The workbench colours, by id. */
    colors: Record<string, string>;
    /** The TextMate rules. */
    tokenColors: Rule[];
    /** A colour or a style for each selector. */
    semanticTokenColors: Record<string, string | Data>;
}
/** The one source that a theme's files add up to. */
export interface ProofData {
    /** Evaluated, without `import`. */
    config: Data;
    /** With the earlier text in place of each `^`. */
    palette: Data;
    /** As written. */
    vars: Data;
    /** As written. */
    theme: {
        colors: Data;
        tokenColors: Data[];
        semanticTokenColors: Data;
    };
}
/** A finding of lint or audit. Each type adds fields of its own. */
export interface Issue extends Data {
    /** Such as `duplicate-scope`. */
    type: string;
    /** The command reports these as errors, warnings and info. */
    severity: "high" | "medium" | "low";
    /** What is wrong, and with what. */
    message: string;
    /** `file:line:column`. The checks of plain data give none. */
    location?: string;
}
/** A theme's issues, by section. */
export type LintReport = Record<"tokenColors" | "semanticTokenColors" | "colors" | "variables", Issue[]>;
/** One text on the way to a value. */
export interface TrailStep {
    /** The text. */
    value: string;
    /** What it is. */
    type: "expression" | "variable" | "séance" | "literal" | "normalised" | "resolved";
    /** How many references and inner calls deep it lies. */
    depth: number;
}
/** Where a colour came from. */
export interface Resolution {
    /** Whether anything fits. */
    found: boolean;
    /** What was asked for. */
    name: string;
    /** The finished value; null for a rule with no foreground. */
    resolution?: string | null;
    /** The texts on the way to it. */
    trail?: TrailStep[];
    /** The name of the rule that fits. */
    entryName?: string;
    /** The broader scope that the rule has, if it lacks the one asked for. */
    resolvedVia?: {
        scope: string;
        relation: "via";
    } | null;
    /** Whether the foreground is written as it stands. */
    static?: boolean;
    /** The rule has no foreground. */
    noForeground?: true;
    /** Several rules have the scope. */
    ambiguous?: true;
    /** Those rules, each with the query that picks it. */
    matches?: {
        qualifier: string;
        entryName: string;
    }[];
    /** What a query that picks no rule could pick. */
    message?: string;
}
