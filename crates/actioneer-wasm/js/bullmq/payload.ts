// What is stored in Redis. Jobs outlive deployments, so every release must open what those before it wrote.
//
//   a job's id          BATCH.NUMBER
//   its data            {format, context}, and {key} if its batch has a journal. The key's SHA-256 is its id for BullMQ's deduplication
//   a result            {format, value}
//   a failure           the JSON of {format, reason}, or plain text if the pipeline did not fail it
//   a cancel            the event CANCEL, with {batch}, in the log of the queue cancelsOf(name)
//
// A job's name says where its client looks for the outcome:
//
//   LOGGED_JOB   In the event log, as BullMQ's returnvalue or failedReason. The job is removed as it finishes.
//   KEPT_JOB     In the job, which stays until its client takes it. A worker writes the fields named in OUTCOME_FIELD,
//                and gives BullMQ, which logs what it gets, only PLACEHOLDER. A worker of 0.1 gives BullMQ the outcome.

import type {Job} from "bullmq"
import {Sass} from "../errors/errors.js"
import {misuse} from "../errors/validate.js"
import {isObject, messageOf, safely} from "../values/values.js"
import {findFlaw} from "./json.js"
import {pack, unpack} from "./thrown.js"

const FORMAT = 1

/** As 0.1's clients name their jobs. */
export const LOGGED_JOB = "actioneer"
export const KEPT_JOB = "actioneer.kept"
export const OUTCOME_FIELD = {returnvalue: "result", failedReason: "failure"}
export const PLACEHOLDER = {returnvalue: "null", failedReason: "The reason is kept for the client."}
export const CANCELLED = "The client cancelled this item."
/** The ms for which Redis keeps an outcome that its client has not taken. */
export const OUTCOME_LIFE = 3_600_000
/** The ms for which a client's receipts and keys outlast it: well beyond its outcomes, so that those are not taken for lost. */
export const CLAIM_LIFE = 24 * OUTCOME_LIFE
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

/** Redis hangs up on more than `limit` bytes, and ioredis would send them again for ever. */
function fitting(json: string, what: string, limit: number): string {
  if(json.length * 3 > limit && Buffer.byteLength(json) > limit)
    throw misuse(`The ${what} is ${Buffer.byteLength(json)} bytes of JSON, and this Redis takes up to ${limit}. See its proto-max-bulk-len and client-query-buffer-limit.`)
  return json
}

function open(payload: unknown, what: string, reader: string): Record<string, any> {
  if(!isObject(payload) || !Number.isInteger(payload.format) || payload.format < 1)
    throw queueFailure(`The ${what} has no format version. Use only remote() and serve() on this queue.`)
  if(payload.format > FORMAT)
    throw queueFailure(`The ${what} has format version ${payload.format}, and this ${reader} reads up to ${FORMAT}. Upgrade actioneer-wasm on the ${reader}.`)
  return payload
}

/** A copy, so that what was checked is what is sent, however much later. */
export const writeJob = (context: unknown, key: string | undefined, limit: number): object =>
  JSON.parse(fitting(JSON.stringify({format: FORMAT, context: checked(context, "context"), key}), "context", limit))

type Stored = Pick<Job, "name" | "data">

const isFromClient = ({name}: Stored): boolean => name === KEPT_JOB || name === LOGGED_JOB

/** Other code's data may have a `format` too, so under another name it must be a job's to the letter. */
export const isReadable = (job: Stored): boolean =>
  job.data?.format === FORMAT && (isFromClient(job) || "context" in job.data && Object.keys(job.data).length === 2)

export function readJob(job: Stored): unknown {
  const {context} = open(job.data, "job", "worker")
  if(!isReadable(job))
    throw queueFailure("The job was not sent by remote(). Use only remote() and serve() on this queue.")
  return context
}

/** The stem of its operations' keys. A client's ids are random and outlast a resend, where other ids can be used again. */
export function keyOf(job: Job): string {
  if(typeof job.data.key === "string")
    return job.data.key
  return isFromClient(job) && job.id!.includes(".") ? job.id! : `${job.queueQualifiedName}:${job.id}:${job.timestamp}`
}

export function writeResult(value: unknown, limit: number): object {
  const result = {format: FORMAT, value: checked(value, "result")}
  fitting(JSON.stringify(result), "result", limit)
  return result
}

export const readResult = (json: string): unknown => open(JSON.parse(json), "result", "client").value

export function writeFailure(reason: unknown, limit = Infinity): string {
  const json = JSON.stringify({format: FORMAT, reason: pack(reason)})
  try {
    return fitting(json, "item's error", limit)
  } catch(tooBig) {
    return writeFailure(tooBig)
  }
}

export function readFailure(failedReason: string): Error {
  const payload = safely(() => JSON.parse(failedReason), undefined)
  if(!isObject(payload))
    return queueFailure(failedReason)
  const reason = unpack(open(payload, "result", "client").reason)
  return reason instanceof Error ? reason : new Sass(messageOf(reason), {cause: reason})
}
