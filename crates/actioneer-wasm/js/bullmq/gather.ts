// Sends many calls of one of BullMQ's scripts as one command, which runs that script for each in order.
// That spares this process and Redis the cost of a command for each job.

import type {RedisClient, RedisQueueBackend} from "bullmq"
import {scriptsOf} from "./sockets.js"

/** The bytes after which a command is full. A full Redis takes or refuses each command whole. */
const COMMAND_SIZE = 64_000

/**
 * KEYS are those of the first call. ARGV is the number of its arguments, the number of places where the calls differ,
 * those places among keys and arguments together, the first call's arguments, and then what each further call has in those places.
 * What keeps Redis from writing at all fails the first call, and with it the command, where ioredis can see it.
 */
const repeating = (lua: string): string => `local function run(KEYS, ARGV)
${lua}
end
local width, varying = tonumber(ARGV[1]), tonumber(ARGV[2])
local keys, args, places = {unpack(KEYS)}, {unpack(ARGV, 3 + varying, 2 + varying + width)}, {}
for i = 1, varying do places[i] = tonumber(ARGV[2 + i]) end
local replies = {run(keys, args) or false}
for row = 2 + varying + width, #ARGV - 1, varying do
  for i, place in ipairs(places) do
    if place > #keys then args[place - #keys] = ARGV[row + i] else keys[place] = ARGV[row + i] end
  end
  local ok, reply = pcall(run, keys, args)
  replies[#replies + 1] = ok and (reply or false) or not ok and {err = type(reply) == "table" and reply.err or reply}
end
return replies`

interface Call {
  args: any[]
  resolve(reply: unknown): void
  reject(error: unknown): void
}

const isSame = (one: unknown, other: unknown): boolean => one === other || one instanceof Buffer && other instanceof Buffer && one.equals(other)

function argsOf(calls: Call[], keyCount: number): unknown[] {
  const first = calls[0]!.args
  // The last place always counts, so that equal calls are still told apart.
  const places = [...first.keys()].filter(place => place === first.length - 1 || calls.some(({args}) => !isSame(args[place], first[place])))
  const all = [...first.slice(0, keyCount), first.length - keyCount, places.length, ...places.map(place => place + 1), ...first.slice(keyCount)]
  for(const {args} of calls.slice(1)) {
    for(const place of places)
      all.push(args[place])
  }
  return all
}

/**
 * Gathers `backend`'s calls of the script `name` until the end of the tick, or until there are `most`.
 * Gives a function that sends them at once, or undefined for a driver that does not show its scripts.
 */
export function gather(backend: RedisQueueBackend, client: RedisClient, name: string, most: number): (() => void) | undefined {
  const [, script] = scriptsOf(client).find(([defined]) => defined.startsWith(`${name}:`)) ?? []
  if(!script)
    return undefined
  const command = `actioneer:${name}`
  client.defineCommand(command, {numberOfKeys: script.numberOfKeys, lua: repeating(script.lua)})
  const gathered: Call[] = []
  let size = 0

  function send(): void {
    const calls = gathered.splice(0)
    size = 0
    if(calls.length === 0)
      return
    client.runCommand(command, argsOf(calls, script!.numberOfKeys)).then(
      (replies: unknown[]) => calls.forEach((call, index) => replies[index] instanceof Error ? call.reject(replies[index]) : call.resolve(replies[index])),
      (error: unknown) => calls.forEach(call => call.reject(error))
    )
  }

  const execute = backend.execCommand.bind(backend)
  backend.execCommand = (target, called, args) => called !== name ? execute(target, called, args) : new Promise((resolve, reject) => {
    const own = args.reduce((sum, arg) => sum + (arg?.length ?? 0), 0)
    if(size + own > COMMAND_SIZE)
      send()
    size += own
    if(gathered.push({args, resolve, reject}) >= most)
      send()
    else if(gathered.length === 1)
      process.nextTick(send)
  })
  return send
}

/** Has `addBulk` gather its jobs. They are written before it first waits, as they would be otherwise. */
export function gatherAdding(backend: RedisQueueBackend, client: RedisClient): void {
  const send = gather(backend, client, "addStandardJob", Infinity)
  if(!send)
    return
  backend.addJobs = entries => {
    const ids = entries.map(({job, jobId, parentKeyOpts}) => {
      // The id is in the key. Without this copy the options are short enough for Redis's compact form of a hash.
      job.opts.jobId = undefined
      return backend.addJobToTransaction(client, job, jobId, parentKeyOpts)
    })
    send()
    return Promise.all(ids)
  }
}
