/* tslint:disable */
/* eslint-disable */

/**
 * A composition, which is compiled when that is first needed.
 */
export class Composed {
    private constructor();
    free(): void;
    [Symbol.dispose](): void;
    audit(options: any): any;
    color(name: string): any;
    compile(): void;
    json(): string;
    lint(): any;
    locate(path: string, is_value: boolean): string | undefined;
    output(): any;
    paths(): string[];
    proofYaml(): string;
    proof(): any;
    sections(layer: number): any;
    semanticTokenColor(selector: string): any;
    text(layer: number): string;
    tokenColor(scope: string): any;
    tokens(): [name: string, raw: string, value: string][];
}

/**
 * A file that has been read and parsed.
 */
export class Loaded {
    private constructor();
    free(): void;
    [Symbol.dispose](): void;
    compose(directory?: string | null): Composed;
    data(): any;
    static entry(path: string, directory?: string | null): Loaded;
    static file(path: string, directory?: string | null): Loaded;
    locate(path: string, is_value: boolean): string | undefined;
}

export class Outline {
    free(): void;
    [Symbol.dispose](): void;
    documents(): number;
    location(path: string, is_value: boolean): string | undefined;
    constructor(text: string, label: string);
    paths(): string[];
    position(path: string, is_value: boolean): any;
}

export class Watcher {
    private constructor();
    free(): void;
    [Symbol.dispose](): void;
    finish(): void;
    keys(typed: Uint8Array | number[]): boolean;
    /**
     * Builds for the first time, and gives the milliseconds between ticks.
     */
    start(): number;
    tick(): void;
}

export function alphaToPercent(digits: string): number;

export function auditFile(path: string, directory: string | null | undefined, options: any): any;

/**
 * The functions of one colour. Those that mix or turn hues take it at full precision.
 */
export function changeColour(_function: string, text: string, amount: number): string;

export function freshness(path: string, text: string): "current" | "stale" | "missing";

export function importTheme(path: string, directory?: string | null): any;

export function isHex(text: string): boolean;

/**
 * What locations call the file at `path`.
 */
export function label(path: string, directory?: string | null): string;

export function mix(first: string, second: string, percent: number): string;

export function normaliseHex(text: string): string;

export function normaliseSelector(parsed: any): string;

export function outputPath(source: string, output_directory: string, directory?: string | null): string;

export function parseSelector(text: string): any;

export function percentToAlpha(percent: number): string;

export function printableLines(text: string): string;

export function readText(path: string): string;

/**
 * Runs the command, and gives its exit status or else the watch to keep going.
 */
export function run(words: string[]): number | Watcher;

export function runChecks(group: any, data: any): any;

export function specificity(parsed: any): number;

export function splitHex(text: string): any;

export function themeName(source: string): string;

/**
 * The token types, the modifiers, the font words and the deprecated types.
 */
export function vocabulary(): [string[], string[], string[], [string, string][]];

export function writeOutput(path: string, text: string, force: boolean): boolean;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg_composed_free: (a: number, b: number) => void;
    readonly __wbg_loaded_free: (a: number, b: number) => void;
    readonly __wbg_outline_free: (a: number, b: number) => void;
    readonly __wbg_watcher_free: (a: number, b: number) => void;
    readonly alphaToPercent: (a: number, b: number) => [number, number, number];
    readonly auditFile: (a: number, b: number, c: number, d: number, e: any) => [number, number, number];
    readonly changeColour: (a: number, b: number, c: number, d: number, e: number) => [number, number, number, number];
    readonly composed_audit: (a: number, b: any) => [number, number, number];
    readonly composed_color: (a: number, b: number, c: number) => [number, number, number];
    readonly composed_compile: (a: number) => [number, number];
    readonly composed_json: (a: number) => [number, number, number, number];
    readonly composed_lint: (a: number) => [number, number, number];
    readonly composed_locate: (a: number, b: number, c: number, d: number) => [number, number];
    readonly composed_output: (a: number) => [number, number, number];
    readonly composed_paths: (a: number) => [number, number];
    readonly composed_proof: (a: number) => [number, number, number];
    readonly composed_proofYaml: (a: number) => [number, number, number, number];
    readonly composed_sections: (a: number, b: number) => any;
    readonly composed_semanticTokenColor: (a: number, b: number, c: number) => [number, number, number];
    readonly composed_text: (a: number, b: number) => [number, number];
    readonly composed_tokenColor: (a: number, b: number, c: number) => [number, number, number];
    readonly composed_tokens: (a: number) => [number, number, number];
    readonly freshness: (a: number, b: number, c: number, d: number) => [number, number];
    readonly importTheme: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly isHex: (a: number, b: number) => number;
    readonly label: (a: number, b: number, c: number, d: number) => [number, number];
    readonly loaded_compose: (a: number, b: number, c: number) => [number, number, number];
    readonly loaded_data: (a: number) => any;
    readonly loaded_entry: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly loaded_file: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly loaded_locate: (a: number, b: number, c: number, d: number) => [number, number];
    readonly mix: (a: number, b: number, c: number, d: number, e: number) => [number, number, number, number];
    readonly normaliseHex: (a: number, b: number) => [number, number, number, number];
    readonly normaliseSelector: (a: any) => [number, number, number, number];
    readonly outline_documents: (a: number) => number;
    readonly outline_location: (a: number, b: number, c: number, d: number) => [number, number];
    readonly outline_new: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly outline_paths: (a: number) => [number, number];
    readonly outline_position: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly outputPath: (a: number, b: number, c: number, d: number, e: number, f: number) => [number, number];
    readonly parseSelector: (a: number, b: number) => [number, number, number];
    readonly percentToAlpha: (a: number) => [number, number];
    readonly printableLines: (a: number, b: number) => [number, number];
    readonly readText: (a: number, b: number) => [number, number, number, number];
    readonly run: (a: number, b: number) => any;
    readonly runChecks: (a: any, b: any) => [number, number, number];
    readonly specificity: (a: any) => [number, number, number];
    readonly splitHex: (a: number, b: number) => [number, number, number];
    readonly themeName: (a: number, b: number) => [number, number];
    readonly vocabulary: () => [number, number, number];
    readonly watcher_finish: (a: number) => void;
    readonly watcher_keys: (a: number, b: number, c: number) => number;
    readonly watcher_start: (a: number) => number;
    readonly watcher_tick: (a: number) => void;
    readonly writeOutput: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __externref_drop_slice: (a: number, b: number) => void;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
