import { Piper } from "../browser.js";
import type { ServeOptions, Service } from "./types.js";
/**
 * Starts a worker that takes each item of the queue through `runner`, as `pipe` would. The hooks' `setup`
 * runs now, and `cleanup` at `close()`. It rejects if Redis cannot be reached or setup fails.
 */
export declare function serve(runner: Piper, queueName: string, options: ServeOptions): Promise<Service>;
