// A TCP proxy in front of a Redis, which a test can turn into a bad link.

import {once} from "node:events"
import {connect, createServer} from "node:net"
import {after} from "node:test"

const proxies = []
after(() => proxies.forEach(proxy => proxy.stop()))

class BadLink {
  /** Where new connections go. */
  target
  #pairs = new Set()
  #isLosingReplies = false
  #server = createServer(near => this.#join(near))

  async listen(target) {
    this.target = target
    await once(this.#server.listen(0, "127.0.0.1"), "listening")
    this.connection = {host: "127.0.0.1", port: this.#server.address().port}
    return this
  }

  /** Commands still arrive, but their replies vanish, until `cut()`. */
  loseReplies() {
    this.#isLosingReplies = true
  }

  /** The connections that are open stay so, and carry nothing. New ones work. */
  forget() {
    this.#pairs.forEach(pair => { pair.isForgotten = true })
  }

  /**
   * As `forget()`, but the commands are kept, and Redis is not told if their sender hangs up. Gives a function
   * that delivers them, and waits until Redis has done with each connection.
   */
  partition() {
    const pairs = [...this.#pairs]
    for(const pair of pairs)
      Object.assign(pair, {isForgotten: true, delayed: []})
    return () => Promise.all(pairs.map(pair => pair.deliver()))
  }

  /** Whether a partition has kept `text` from Redis. */
  isDelaying(text) {
    return [...this.#pairs].some(({delayed = []}) => Buffer.concat(delayed).includes(text))
  }

  /** Breaks every connection, but for those of a partition only the near end. New ones work. */
  cut() {
    this.#pairs.forEach(pair => pair.end())
    this.#isLosingReplies = false
  }

  /** Replies come `bytes` at a time, ten times a second. */
  trickle(bytes) {
    this.bytesPerStep = bytes
  }

  stop() {
    this.cut()
    this.#server.close()
  }

  #join(near) {
    const far = connect(this.target)
    let backlog = Buffer.alloc(0)
    const pass = () => {
      const part = backlog.subarray(0, this.bytesPerStep)
      backlog = backlog.subarray(part.length)
      if(part.length > 0)
        near.write(part)
    }
    const timer = setInterval(pass, 100)
    const closed = new Promise(resolve => far.once("close", resolve))
    const pair = {
      deliver() {
        far.end(Buffer.concat(pair.delayed))
        pair.delayed = undefined
        return closed
      },
      end: () => {
        clearInterval(timer)
        this.#pairs.delete(pair)
        near.destroy()
        if(!pair.delayed && !far.writableEnded)
          far.destroy()
      }
    }
    this.#pairs.add(pair)
    for(const socket of [near, far])
      socket.setNoDelay().on("error", pair.end).on("close", pair.end)
    near.on("data", bytes => {
      if(!pair.isForgotten)
        far.write(bytes)
      pair.delayed?.push(bytes)
    })
    far.on("data", bytes => {
      if(pair.isForgotten || this.#isLosingReplies)
        return
      backlog = Buffer.concat([backlog, bytes])
      if(!this.bytesPerStep)
        pass()
    })
  }
}

/** It lasts until the file's tests are over, so that a client behind it can close. */
export function startProxy(target) {
  proxies.push(new BadLink())
  return proxies.at(-1).listen(target)
}
