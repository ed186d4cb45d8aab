// BullMQ is imported whole. An import by name of what an older version lacks would fail before it could be explained.

import * as bullmq from "bullmq"
import {misuse} from "../errors/validate.js"

export const {Queue, QueueEvents, Worker, UnrecoverableError, WaitingError, ErrorCode} = bullmq

export function checkLibrary(): void {
  if(typeof Queue?.prototype.getBackend !== "function")
    throw misuse("actioneer-wasm/bullmq needs BullMQ 6, and an older version is installed. Run: npm install bullmq@6")
}
