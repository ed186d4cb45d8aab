import { type Place } from "./files.js";
import { type YamlSource } from "./yaml-source.js";
/** A named value of a theme. */
export interface Token {
    /** Its dotted name. */
    getName(): string;
    /** Its text, with palette shorthand spelled out. */
    getRawValue(): string;
    /** What that came to. */
    getValue(): string;
}
/** The named values of a theme. The last of a name wins. */
export interface Pool {
    /** Whether any has the name. */
    has(name: string): boolean;
    /** The value of that name. */
    lookup(name: string): string | undefined;
    /** The token of that name. */
    findToken(name: string): Token | undefined;
    /** All of them, in order. */
    getTokens(): Map<string, Token>;
}
/** A file that a theme is made from. */
export interface Dependency {
    /** The file. */
    getSourceFile(): Place;
    /** Its `palette`, `vars`, `colors`, `tokenColors` and `semanticTokenColors`, as written. */
    getSource(): Map<string, unknown>;
    /** Its locations, if it is YAML. */
    getYamlSource(): YamlSource | null;
    /** Whether it is YAML. */
    hasYamlSource(): boolean;
}
