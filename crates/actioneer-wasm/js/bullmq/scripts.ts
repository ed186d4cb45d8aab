// What the adapter does in Redis beside BullMQ's own commands. Each may safely run twice, as ioredis sends
// again what has no reply.
//
// A client's receipts are the set of its jobs that Redis is known to have had. A crash or a failover takes a job
// and its receipt together, where an operator takes the job alone. That tells a lost job from a removed one.

import {CANCEL, CANCELLED, CANCELS_KEPT, CLAIM_LIFE, KEPT_JOB, OUTCOME_FIELD, OUTCOME_LIFE, PLACEHOLDER} from "./payload.js"

/** The bytes of outcomes after which a reply is full. */
const REPLY_SIZE = 1_000_000

/** A full Redis refuses a script only if its first write needs memory, so this one needs none. A replica refuses it. */
export const EVEN_WHEN_FULL = `redis.call("DEL", KEYS[1] .. ":none")\n`

/** Every script gets the queue's log and the client's receipts as keys, and the start of the queue's keys as ARGV[1]. */
const COMMON = `${EVEN_WHEN_FULL}
local call, events, receipts, base = redis.call, KEYS[1], KEYS[2], ARGV[1]

local function keepReceipts(ids)
  if #ids > 0 then
    call("SADD", receipts, unpack(ids))
    call("PEXPIRE", receipts, ${CLAIM_LIFE})
  end
end

local function freeKey(id, key)
  key = key or call("HGET", base .. id, "deid")
  if key and call("GET", base .. "de:" .. key) == id then call("DEL", base .. "de:" .. key) end
end
`

const BODIES = {
  /** Gives the id of the log's last entry. */
  start: `
    local last = call("XREVRANGE", events, "+", "-", "COUNT", 1)[1]
    return last and last[1] or "0"`,

  /** Gives the number of keys that this server has evicted. */
  evictions: `
    local stats = redis.pcall("INFO", "stats")
    return type(stats) == "string" and string.match(stats, "evicted_keys:(%d+)") or "0"`,

  /** Takes ids, and writes the receipts of those that are there. */
  confirm: `
    local found = {}
    for i = 2, #ARGV do
      if call("EXISTS", base .. ARGV[i]) == 1 then found[#found + 1] = ARGV[i] end
    end
    keepReceipts(found)`,

  /**
   * Takes ids, and gives a letter for each (see \`Finding\`), followed by any outcome. It stops early when the reply is full.
   * A hash with no name is what BullMQ makes when it hands out a job that was evicted.
   */
  look: `
    local findings, unfinished, size = {}, {}, 0
    for i = 2, #ARGV do
      local id = ARGV[i]
      local name, finished, result, failure, returned, failed = unpack(call("HMGET", base .. id,
        "name", "finishedOn", "${OUTCOME_FIELD.returnvalue}", "${OUTCOME_FIELD.failedReason}", "returnvalue", "failedReason"))
      local finding = "w"
      if not name then
        finding = call("SISMEMBER", receipts, id) == 1 and "r" or "l"
      elseif not finished then
        unfinished[#unfinished + 1] = id
      elseif result or returned and not failure then
        finding = "v" .. (result or returned)
      else
        finding = "f" .. (failure or failed or "")
      end
      findings[i - 1] = finding
      size = size + #finding
      if size > ${REPLY_SIZE} then break end
    end
    keepReceipts(unfinished)
    return findings`,

  /** Takes whether any job has a key, and the ids of finished jobs, which it deletes. */
  forget: `
    local ids, keys = {unpack(ARGV, 3)}, {}
    for i, id in ipairs(ids) do
      if ARGV[2] == "true" then freeKey(id) end
      keys[i] = base .. id
    end
    call("DEL", unpack(keys))
    call("ZREM", base .. "completed", unpack(ids))
    call("ZREM", base .. "failed", unpack(ids))
    call("SREM", receipts, unpack(ids))`,

  /** Takes pairs of a key's digest and a missing job's id, and frees each key that still leads to that job. */
  freeKeys: `for i = 2, #ARGV, 2 do freeKey(ARGV[i + 1], ARGV[i]) end`,

  /** Takes the ids of entries, and deletes them from the log. */
  unlog: `call("XDEL", events, unpack(ARGV, 2))`,

  /** Takes the log of cancels and a batch, and tells the workers. */
  cancel: `call("XADD", ARGV[2], "MAXLEN", "~", ${CANCELS_KEPT}, "*", "event", "${CANCEL}", "batch", ARGV[3])`,

  /** Takes ids, and sets BullMQ's deferred failure on each job, so that no worker will start it, and any will remove it. */
  condemn: `
    for i = 2, #ARGV do
      local job = base .. ARGV[i]
      if call("EXISTS", job) == 1 then
        freeKey(ARGV[i])
        call("HSET", job, "defa", "${CANCELLED}", "opts", '{"removeOnFail":true}', "data", "{}")
      end
    end
    call("SREM", receipts, unpack(ARGV, 2))`,

  /** Takes a worker's id, and gives the id and token of each job that is locked in its name. */
  locksOf: `
    local locks = {}
    for _, id in ipairs(call("LRANGE", base .. "active", 0, -1)) do
      local token = call("GET", base .. id .. ":lock")
      if token and string.sub(token, 1, #ARGV[2]) == ARGV[2] then locks[#locks + 1] = {id, token} end
    end
    return locks`,

  /**
   * Takes "completed" or "failed", a cursor and a time, and gives the next cursor. A job that finished before then
   * is left to expire, and leaves BullMQ's set, where its entry never would. BullMQ's own \`age\` would remove other people's jobs too.
   */
  sweep: `
    local set = base .. ARGV[2]
    local cursor, entries = unpack(call("ZSCAN", set, ARGV[3], "MATCH", "*.*", "COUNT", 1000))
    for i = 1, #entries, 2 do
      local job = base .. entries[i]
      if tonumber(entries[i + 1]) < tonumber(ARGV[4]) and call("HGET", job, "name") == "${KEPT_JOB}" then
        call("PEXPIRE", job, ${OUTCOME_LIFE})
        call("ZREM", set, entries[i])
      end
    end
    return cursor`,

  /** Takes the log of cancels, and empties both logs, unless the queue has work or a client of 0.1 may yet read an outcome there. */
  emptyLogs: `
    if call("EXISTS", base .. "wait", base .. "active", base .. "paused", base .. "delayed") > 0 then return end
    local from = "-"
    repeat
      local entries = call("XRANGE", events, from, "+", "COUNT", 100)
      for _, entry in ipairs(entries) do
        local event, outcome = entry[2][2], entry[2][6]
        if event == "completed" and outcome ~= "${PLACEHOLDER.returnvalue}" or event == "failed" and outcome ~= "${PLACEHOLDER.failedReason}" then return end
        from = entry[1]
      end
    until #entries < 100
    call("XTRIM", events, "MAXLEN", 0)
    call("XTRIM", ARGV[2], "MAXLEN", 0)`
}

export type ScriptName = keyof typeof BODIES

export const SCRIPTS = Object.entries(BODIES).map(([name, body]) => ({name, lua: COMMON + body}))
