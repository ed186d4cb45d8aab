import { FileObject, type Place } from "./files.js";
import { type Dependency, type Pool } from "./parts.js";
import type { Data, Output, ProofData } from "./results.js";
import type { Target } from "./yaml-source.js";
/** What {@link Theme.write} did. */
export declare const WriteStatus: Readonly<{
    readonly DRY_RUN: "dry-run";
    readonly SKIPPED: "skipped";
    readonly WRITTEN: "written";
}>;
/** The result of {@link Theme.write}. */
export interface WriteResult {
    /** What it did. */
    status: (typeof WriteStatus)[keyof typeof WriteStatus];
    /** The theme file. */
    file: FileObject;
    /** The size of that file, if it was written. */
    bytes?: number;
}
/** How a theme is written. Other keys are kept for the program's own use. */
export interface ThemeOptions extends Data {
    /** Print the theme, and write no file. Default: false. */
    dryRun?: boolean;
    /** From the theme's working directory or, with none, from its source's. Default: `"."`. */
    outputDir?: string;
}
/** One theme, from its entry file to its theme file. Getters give null until there is something to give. */
export declare class Theme {
    #private;
    /** Sets the directory that output paths start from, and by which files are labelled. */
    setCwd(directory: Place): this;
    /** Sets the entry file. What came from another file is dropped. */
    setThemeFile(file: Place): this;
    /** Sets the cache to hand to the entry file, unless one is set. It changes no result. */
    setCache(cache: unknown): this;
    /** Sets options. `dryRun` and `outputDir` go back to their defaults if they are left out. */
    withOptions(options?: ThemeOptions): this;
    /** The same as {@link Theme.withOptions}. */
    setOptions(options?: ThemeOptions): this;
    /** Reads and parses the entry file, and drops the proof. */
    load(): Promise<this>;
    /** Reads the imports and compiles, in place of any earlier build. It loads first if need be. */
    build(): Promise<this>;
    /** Writes the theme file, unless it holds these bytes already and `force` is false. */
    write(force?: boolean): Promise<WriteResult>;
    /** Whether the theme file is missing, or differs from the build. */
    wouldWrite(): Promise<boolean>;
    /** Drops the output, the pool, the proof and the dependencies. */
    reset(): void;
    /** The data of the theme file. */
    getOutput(): Output | null;
    /** The entry file, as written. */
    getSource(): Data | null;
    /** The entry file's name, less its extension and a final `.sassy`. */
    getName(): string | null;
    /** The very object that was set. */
    getSourceFile(): Place | null;
    /** The very object that was set. */
    getCwd(): Place | null;
    /** The options. */
    getOptions(): ThemeOptions | null;
    /** One of the options. */
    getOption(key: string): unknown;
    /** The name of the theme file. */
    getOutputFileName(): string | null;
    /** The named values. */
    getPool(): Pool | null;
    /** The imports that are not empty, in order, and then the entry file. */
    getDependencies(): Set<Dependency>;
    /** The theme file. */
    getOutputFile(): FileObject | null;
    /** What the entry file has at a dotted path, or `undefined`. */
    getSourceSection(path: string): unknown;
    /** The proof that a build or `Proof.run` left, as YAML or as data. */
    getProof(asObject: true): ProofData | null;
    getProof(asObject?: false): string | null;
    /** Adds a dependency, which stays until {@link Theme.reset}. */
    addDependency(file: Place, source: Map<string, unknown>): this;
    /**
     * Where a path of the source (`vars.std.bg`) or of the output (`editor.background`) is last written.
     * If the imports cannot be read, only the entry file is searched.
     */
    findSourceLocation(path: string, target?: Target): string | null;
    /** Whether a file is set. */
    isValid(): boolean;
    /** Whether it is loaded. */
    isReady(): boolean;
    /** Whether it is loaded. */
    hasSource(): boolean;
    /** Whether it is loaded. */
    canBuild(): boolean;
    /** Whether it is built. */
    hasOutput(): boolean;
    /** Whether it is built. */
    canWrite(): boolean;
    /** Whether it is built. */
    isCompiled(): boolean;
    /** Whether it has a proof. */
    hasProof(): boolean;
    /** Whether it has dependencies. */
    hasDependencies(): boolean;
}
