/** Runs a pipeline on BullMQ workers, on any number of machines. It needs the package `bullmq`. @module */
export { remote } from "./bullmq/remote.js";
export { serve } from "./bullmq/serve.js";
export type { Remote, RemoteOptions, ServeOptions, Service } from "./bullmq/types.js";
