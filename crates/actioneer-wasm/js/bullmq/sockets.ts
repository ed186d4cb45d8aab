// What ioredis needs in order to outlast a failover or a silent link. BullMQ's other drivers are left as they are.

import type {Socket} from "node:net"
import type {ConnectionOptions, RedisClient} from "bullmq"
import {noop} from "../values/values.js"

/** The seconds without a byte after which a link that owes a reply is given up. No blocking command waits as long. */
const SILENCE = 8
/** Bytes a second. Redis is rightly silent while a long command is on its way to it. */
const SLOW_UPLOAD = 64_000
/** `reconnectOnError`'s answer for "reconnect, and send the command again". */
const RESEND = 2
/** The ms that a cluster's node has to say where the slots are. ioredis's one second is too short for a slow link. */
const SLOTS_TIMEOUT = 4000
/** No command is dropped, a quiet link is left to `SilenceWatch`, and numbers arrive as BullMQ expects them. */
const FIXED_SETTINGS = {
  maxRetriesPerRequest: null, commandTimeout: undefined, enableOfflineQueue: true, autoResendUnfulfilledCommands: true,
  socketTimeout: undefined, stringNumbers: false
}

interface Command {
  args: ({length?: number} | undefined)[]
}

/** An ioredis connection to one server. */
export interface ServerLink {
  stream?: Socket
  /** What was sent and has no reply yet. */
  commandQueue?: {peekFront(): {command: Command} | undefined}
  disconnect(reconnect?: boolean): void
}

export const serversOf = (client: RedisClient): ServerLink[] => client.isCluster ? client.nodes?.() ?? [] : [client]

/** `connection` with settings that never drop a command. An ioredis client is copied, so that its owner's is not disturbed. */
export function steadied(connection: ConnectionOptions, onReadOnly: (error: Error) => void): ConnectionOptions {
  const given = connection as Record<string, any>
  const isClient = typeof given.duplicate === "function"
  if(isClient && !("scriptsSet" in given))
    return connection
  const {retryStrategy, clusterRetryStrategy, reconnectOnError, redisOptions, slotsRefreshTimeout} = isClient ? given.options : given
  const neverGivingUp = (strategy?: (...args: unknown[]) => unknown) => (tries: number, ...rest: unknown[]) => {
    const delay = strategy?.(tries, ...rest)
    return typeof delay === "number" ? delay : Math.min(tries * 200, 2000)
  }
  // A cluster follows a failover by itself.
  if(given.isCluster) {
    return given.duplicate([], {
      enableOfflineQueue: true,
      slotsRefreshTimeout: Math.max(slotsRefreshTimeout, SLOTS_TIMEOUT),
      clusterRetryStrategy: neverGivingUp(clusterRetryStrategy),
      redisOptions: {...redisOptions, ...FIXED_SETTINGS}
    })
  }

  const settings = {
    ...FIXED_SETTINGS,
    retryStrategy: neverGivingUp(retryStrategy),
    // A primary that became a replica keeps its connections, while its address leads to the new one.
    reconnectOnError(error: Error) {
      if(!/\bREADONLY\b/.test(error.message))
        return reconnectOnError?.(error) ?? false
      onReadOnly(error)
      return RESEND
    }
  }
  return isClient ? given.duplicate(settings) : {...given, ...settings}
}

/** ioredis hears only a socket's first error. A TLS handshake that is cut short has two, and the second would end the process. */
export function muffle(client: RedisClient): void {
  for(const {stream} of serversOf(client)) {
    if(stream && !stream.listeners("error").includes(noop))
      stream.on("error", noop)
  }
}

/** The scripts that are defined on `client`, by name. */
export const scriptsOf = (client: RedisClient): [string, {lua: string, numberOfKeys: number}][] => Object.entries(Object(client).scriptsSet ?? {})

/**
 * Reconnects the links that have gone silent. ioredis's own `socketTimeout` goes by the clock, so it would take a busy
 * process for a dead link, and would cut a slow upload at the same point every time.
 */
export class SilenceWatch {
  readonly #heard = new WeakMap<Socket, {bytes: number, seconds: number}>()
  /** How often each command was given up on. It is sent again, and gets twice as long. */
  readonly #cuts = new WeakMap<Command, number>()

  /** To be called once a second. */
  check(client: RedisClient): void {
    for(const {stream, commandQueue} of serversOf(client)) {
      if(!stream || stream.destroyed)
        continue
      const command = commandQueue?.peekFront()?.command
      const heard = this.#heard.get(stream)
      if(!command || heard?.bytes !== stream.bytesRead) {
        this.#heard.set(stream, {bytes: stream.bytesRead, seconds: 0})
        continue
      }
      const cuts = this.#cuts.get(command) ?? 0
      const size = command.args.reduce((sum, arg) => sum + (arg?.length ?? 0), 0)
      if(++heard.seconds >= (SILENCE + Math.floor(size / SLOW_UPLOAD)) * 2 ** cuts) {
        this.#cuts.set(command, cuts + 1)
        stream.destroy(new Error("Redis has stopped answering. Reconnecting."))
      }
    }
  }
}
