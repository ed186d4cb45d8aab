// What is stored in Redis. Jobs outlive deployments, so every release must open the formats before its own.
//
//   a job's data            {format, context}
//   its return value        {format, value}
//   its failedReason        the JSON of {format, reason}, or plain text if the pipeline did not fail it
//   its id                  BATCH.NUMBER
//   a cancel                the event CANCEL, with {batch}, in the log of the queue cancelsOf(name)

import {Sass} from "../errors/errors.js"
import {misuse} from "../errors/validate.js"
import {isObject, messageOf, safely} from "../values/values.js"
import {findFlaw} from "./json.js"
import {pack, unpack} from "./thrown.js"

const FORMAT = 1

export const JOB_NAME = "actioneer"
export const CANCEL = "cancel"
/** How many cancelled batches Redis and each worker remember. */
export const CANCELS_KEPT = 1000

export const cancelsOf = (queueName: string): string => `${queueName}.cancels`
export const jobIdOf = (batch: string, number: number): string => `${batch}.${number}`
export const batchOf = (jobId: string): string => jobId.split(".", 1)[0]!

/** A failure of the queue, rather than of the pipeline. */
export const queueFailure = (message: string, options?: ErrorOptions): Sass => new Sass(message, {...options, code: "ENGINE"})

function checked(value: unknown, what: string): unknown {
  const flaw = value === undefined ? undefined : findFlaw(value)
  if(flaw)
    throw misuse(`The ${what} cannot be sent as JSON: ${what}${flaw.place} is ${flaw.what}.`)
  return value
}

function open(payload: unknown, what: string, reader: string): Record<string, any> {
  if(!isObject(payload) || !Number.isInteger(payload.format) || payload.format < 1)
    throw queueFailure(`The ${what} has no format version. Use only remote() and serve() on this queue.`)
  if(payload.format > FORMAT)
    throw queueFailure(`The ${what} has format version ${payload.format}, and this ${reader} reads up to ${FORMAT}. Upgrade actioneer-wasm on the ${reader}.`)
  return payload
}

/** A copy, so that what was checked is what is sent, however much later. */
export const writeJob = (context: unknown): object => JSON.parse(JSON.stringify({format: FORMAT, context: checked(context, "context")}))
export const readJob = (data: unknown): unknown => open(data, "job", "worker").context

export const writeResult = (value: unknown): object => ({format: FORMAT, value: checked(value, "result")})
export const readResult = (returned: unknown): unknown => open(returned, "result", "client").value

export const writeFailure = (reason: unknown): string => JSON.stringify({format: FORMAT, reason: pack(reason)})

export function readFailure(failedReason: string): Error {
  const payload = safely(() => JSON.parse(failedReason), undefined)
  if(!isObject(payload))
    return queueFailure(failedReason)
  const reason = unpack(open(payload, "result", "client").reason)
  return reason instanceof Error ? reason : new Sass(messageOf(reason), {cause: reason})
}
