import type { Place } from "./files.js";
/** A place in a text. */
export interface Position {
    /** From 1. */
    line: number;
    /** From 0, in UTF-16 units. */
    column: number;
}
/** Which part of a member to point at. */
export type Target = "key" | "value";
/** Where each dotted path of a YAML text stands. List items count from 0. */
export declare class YamlSource {
    #private;
    /** Parses `yaml`, which may hold several documents. Locations name it `filePath`. */
    constructor(yaml: string, filePath?: string | null);
    /** Reads `file`, or gives null unless it is a readable, valid `.yaml` or `.yml`. */
    static fromFile(file: Place | string, cwd?: Place | string | null): Promise<YamlSource | null>;
    /** What locations call the file. */
    get filePath(): string | null;
    /** The positions of each path's key and value. */
    get locationMap(): Map<string, {
        key: Position;
        value: Position;
    }>;
    /** An opaque item for each document. */
    get ast(): {
        body: object[];
    };
    /** Where the key at `path` starts. */
    getLocation(path: string): Position | null;
    /** Where the value at `path` starts. An absent value is at its key. */
    getValueLocation(path: string): Position | null;
    /** `filePath:line:column`, both from 1. */
    formatLocation(path: string, target?: Target): string | null;
}
