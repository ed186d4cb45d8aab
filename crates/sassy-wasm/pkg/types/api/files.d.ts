/** A file or a directory: one of ours, one of `@gesslar/toolkit`, or anything else with a path. */
export interface Place {
    /** Its absolute path. */
    readonly path: string;
}
/** Accepted wherever the original takes a cache. It holds nothing, as every load reads its file. */
export declare class Cache {
}
/** A directory, which need not exist. */
export declare class DirectoryObject {
    /** Its absolute path. */
    readonly path: string;
    /** `path` starts from the process's working directory. */
    constructor(path?: string);
    /** The process's working directory. */
    static fromCwd(): DirectoryObject;
    /** Whether there is such a directory. */
    get exists(): Promise<boolean>;
    /** The file at `path` from here. */
    getFile(path: string): FileObject;
    /** The directory at `path` from here. */
    getDirectory(path: string): DirectoryObject;
}
/** A file, which need not exist. */
export declare class FileObject {
    #private;
    /** Its absolute path. */
    readonly path: string;
    /** `path` starts from `directory`, or else from the process's working directory. */
    constructor(path: string, directory?: Place | string | null);
    /** Its name, with its extension. */
    get name(): string;
    /** Its name, less its extension. */
    get module(): string;
    /** Its extension, with the dot. */
    get extension(): string;
    /** Its directory. */
    get parent(): DirectoryObject;
    /** The path of its directory. */
    get parentPath(): string;
    /** Whether there is such a file. */
    get exists(): Promise<boolean>;
    /** Whether it was given a cache. */
    get cached(): boolean;
    /** Marks it as cached. It is still read afresh each time. */
    withCache(_cache?: unknown): this;
    /** Its path from `directory`. */
    relativeTo(directory: Place | string): string;
    /** Its text. */
    read(): Promise<string>;
    /** Replaces it with `content`, all at once, creating its directories. */
    write(content: string): Promise<void>;
    /** What it holds, read as JSON, JSON5 or YAML. */
    loadData(): Promise<unknown>;
}
