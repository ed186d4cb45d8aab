// Follows a queue's event log. `QueueEvents.run` does too, but it reads again the moment that it has an
// answer, and parses and emits every event of every client, which is costly in a big batch.

import type {QueueEvents} from "bullmq"

/** The ms of one blocking read. Its timer can hold the process this long after a close. */
const BLOCKING_TIMEOUT = 2000
/** The ms before reading again after an error. */
const RETRY_DELAY = 1000
/** How BullMQ marks the connection of a reader. */
export const READER_SUFFIX = ":qe"

export const sleep = (ms: number): Promise<void> => new Promise(resolve => setTimeout(resolve, ms))

export interface Follower {
  onEvent(fields: Record<string, string>): void
  onError(error: unknown): void
  /** Awaited before each read, to let events gather. */
  pace?(): Promise<void> | undefined
}

function fieldsOf(pairs: string[]): Record<string, string> {
  const fields: Record<string, string> = {}
  for(let index = 0; index < pairs.length; index += 2)
    fields[pairs[index]!] = pairs[index + 1]!
  return fields
}

async function read(events: QueueEvents, lastId: string, timeout: number, follower: Follower): Promise<string> {
  const entries = (await events.getBackend().readEvents(lastId, timeout))?.[0]?.[1] ?? []
  for(const [, pairs] of entries)
    follower.onEvent(fieldsOf(pairs))
  return entries.at(-1)?.[0] ?? lastId
}

/** Passes on all that the log holds already, and gives the id to follow from. */
export const catchUp = (events: QueueEvents, follower: Follower): Promise<string> => read(events, "0", 1, follower)

/** Passes on each event after `lastId`, until `events` closes. */
export async function follow(events: QueueEvents, lastId: string, follower: Follower): Promise<void> {
  const backend = events.getBackend()
  backend.setName(backend.clientName(READER_SUFFIX)).catch(follower.onError)
  while(!events.closing) {
    try {
      lastId = await read(events, lastId, BLOCKING_TIMEOUT, follower)
      await follower.pace?.()
    } catch(error) {
      if(events.closing)
        return
      follower.onError(error)
      await sleep(RETRY_DELAY)
    }
  }
}
