// Where a queue is, and refusing what cannot work before anything connects.

import type {ConnectionOptions} from "bullmq"
import {badOption, misuse, rule, wrongType} from "../errors/validate.js"
import {checkLibrary} from "./library.js"

export interface Address {
  queueName: string
  prefix: string
  connection: ConnectionOptions
}

export const HASH_TAG_ADVICE = "A Redis Cluster needs an ioredis Cluster as the 'connection', and a hash tag in the 'prefix', as in \"{jobs}\"."

const isText = (value: unknown): value is string => typeof value === "string" && value.trim() !== ""

/** The options that `serve` and `remote` share. */
export const ADDRESS_OPTIONS = {
  connection: rule<ConnectionOptions>("an object such as {host, port} or {url}, or a Redis client", value => {
    return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof URL)
  }),
  prefix: rule<string>("a string that is not empty", isText)
}

/** ioredis fills in whatever is missing with a Redis on this machine, which hides an unset variable. */
function checkLocation(options: Record<string, unknown>): void {
  const {url, host, port} = options
  if(url) {
    if(!isText(url))
      throw badOption("connection.url", "a string such as \"redis://127.0.0.1:6379\"", url)
    // It is not shown, as it may hold a password.
    if(/^rediss?:\/\/([^/]*@)?(:\d*)?([/?]|$)/i.test(url))
      throw misuse("Invalid option 'connection.url': it names no host.")
    return
  }
  if(options.path || options.sentinels || options.Connector)
    return
  for(const name of ["url", "host", "path"]) {
    if(name in options && !isText(host))
      throw badOption(`connection.${name}`, "the address of Redis", options[name])
  }
  if(port === undefined ? !host : !(Number(port) > 0))
    throw port === undefined ? misuse("Invalid option 'connection': it has no url, host or port.") : badOption("connection.port", "a port number", port)
}

/** Redis hashes only what is between the first brace and the next closing one, unless that is empty. */
const hasHashTag = (key: string): boolean => /^[^{]*\{[^}]+\}/.test(key)

export function readAddress(queueName: unknown, given: {connection?: ConnectionOptions, prefix?: string}): Address {
  checkLibrary()
  if(typeof queueName !== "string")
    throw wrongType("the queue's name", "a string", queueName)
  if(queueName === "" || queueName.includes(":"))
    throw misuse(`Invalid queue name ${JSON.stringify(queueName)}: it must not be empty or hold a colon.`)

  const connection: Record<string, any> = ADDRESS_OPTIONS.connection(given.connection, "connection")
  const {prefix = "bull"} = given
  const isClient = typeof connection.duplicate === "function"
  const options = isClient ? connection.options ?? {} : connection
  if(options.keyPrefix || options.redisOptions?.keyPrefix || /[?&]keyPrefix=[^&]/.test(options.url))
    throw misuse("BullMQ cannot work with ioredis's 'keyPrefix'. Take it out of the 'connection', and use the option 'prefix'.")
  if(!isClient)
    checkLocation(options)
  if(connection.isCluster && !hasHashTag(`${prefix}:${queueName}`))
    throw misuse(`The keys of the queue '${queueName}' have no hash tag. ${HASH_TAG_ADVICE}`)
  return {queueName, prefix, connection}
}
