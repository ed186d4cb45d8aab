import type { Remote, RemoteOptions } from "./types.js";
/**
 * Makes a client that runs items on the workers that `serve` the queue. It connects on first use, and then
 * keeps the process alive until `close()`. Contexts and results must be values that JSON leaves as they are.
 */
export declare function remote<Input = any, Output = any>(queueName: string, options: RemoteOptions): Remote<Input, Output>;
