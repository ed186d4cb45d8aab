// Saying why Redis cannot be reached, where ioredis says little.

import {messageOf, noop} from "../values/values.js"
import {HASH_TAG_ADVICE, type Address} from "./address.js"
import {muffle} from "./sockets.js"
import {inTime} from "./time.js"

export function describe(error: unknown): string {
  // Refusal by every address of a host is an AggregateError with no message.
  if(error instanceof AggregateError && !error.message)
    return error.errors.map(messageOf).join("; ")
  // A cluster says only that it has no slots, and keeps the reason here.
  const {lastNodeError} = Object(error)
  const message = lastNodeError ? `${messageOf(error)} ${describe(lastNodeError)}` : messageOf(error)
  return /^(CROSSSLOT|MOVED)\b/.test(message) ? `${message}. ${HASH_TAG_ADVICE}` : message
}

/** The error of a connection of its own to a cluster's `node`. The cluster drops the errors of its first connections. */
async function errorOf(node: any): Promise<unknown> {
  const probe = node.duplicate({lazyConnect: true, retryStrategy: null})
  let first: unknown
  probe.on("error", (error: unknown) => { first ??= error })
  await inTime(probe.connect().catch(noop))
  muffle(probe)
  if(probe.status !== "end")
    probe.disconnect()
  return first
}

/** Describes the `error` with which connecting failed. `node` is one of a cluster's, if it is one. */
export async function explain(error: unknown, {connection}: Address, node: unknown): Promise<string> {
  const hidden = node && describe(error).endsWith("Connection is closed.") && await errorOf(node)
  const message = describe(hidden || error)
  const {url, tls, redisOptions} = Object(connection).options ?? connection
  const usesTls = tls || redisOptions?.tls || /^rediss:/i.test(url)
  if(message.endsWith("ECONNRESET"))
    return `${message}. Does Redis need ${usesTls ? "a client certificate" : "TLS"}?`
  return usesTls && message.startsWith("no answer") ? `${message}. Does Redis speak TLS on this port?` : message
}
