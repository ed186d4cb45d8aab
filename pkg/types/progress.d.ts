/** Shows how far a batch has come, on a terminal or in a log. @module */
import type { Progress } from "./values/types.js";
/** Where {@link progress} writes, such as `process.stdout`. */
export interface ProgressStream {
    /** Takes the text. */
    write(text: string, written?: (error?: unknown) => void): unknown;
    /** Whether it is a terminal, which gets a bar. */
    isTTY?: boolean;
    /** The terminal's width. */
    columns?: number;
}
/** The settings of {@link progress}. */
export interface ProgressOptions {
    /** Shown at the start of each line. */
    label?: string;
    /** By default `process.stderr`, or the console where there is none. */
    stream?: ProgressStream;
}
/** Makes an `onProgress` for one batch. Its clock starts now. Pass it on as it is, as the batch also tells it of its end. */
export declare function progress(options?: ProgressOptions | null): (progress: Progress) => void;
