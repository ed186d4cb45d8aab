// Follows a queue's event log. `QueueEvents.run` does too, but it reads again the moment that it has an answer,
// parses and emits every event of every client, and drops a link that needs more than a second for a reply.

import type {QueueEvents} from "bullmq"
import {RETRY_DELAY, sleep} from "./time.js"

/** The ms of one blocking read. */
const BLOCK = 4000
/** The events of one read. */
const COUNT = 2000
/** How BullMQ marks the connection of a reader. */
export const READER_SUFFIX = ":qe"

export interface Follower {
  onEvent(fields: Record<string, string>, entryId: string): void
  onError(error: unknown): void
  /** Awaited before each read, to let events gather. */
  beforeRead?(): Promise<void> | undefined
}

function fieldsOf(pairs: string[]): Record<string, string> {
  const fields: Record<string, string> = {}
  for(let index = 0; index < pairs.length; index += 2)
    fields[pairs[index]!] = pairs[index + 1]!
  return fields
}

async function read(events: QueueEvents, id: string, options: {BLOCK?: number, COUNT?: number}, follower: Follower): Promise<string> {
  const client = await events.getBackend().client
  const entries: [string, string[]][] = (await client.xread([{key: events.keys.events!, id}], options))?.[0]?.[1] ?? []
  for(const [entryId, pairs] of entries)
    follower.onEvent(fieldsOf(pairs), entryId)
  return entries.at(-1)?.[0] ?? id
}

/** Passes on all that the log holds already, and gives the id to follow from. */
export const catchUp = (events: QueueEvents, follower: Follower): Promise<string> => read(events, "0", {}, follower)

/** Passes on each event after `lastId`, until `events` closes. */
export async function follow(events: QueueEvents, lastId: string, follower: Follower): Promise<void> {
  const backend = events.getBackend()
  backend.setName(backend.clientName(READER_SUFFIX)).catch(follower.onError)
  while(!events.closing) {
    try {
      lastId = await read(events, lastId, {BLOCK, COUNT}, follower)
      await follower.beforeRead?.()
    } catch(error) {
      if(events.closing)
        return
      follower.onError(error)
      await sleep(RETRY_DELAY)
    }
  }
}
