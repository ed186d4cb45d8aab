// What the native side needs to make a context's values, and to read them back.
bridge => {
  const rearranged = new WeakSet()

  bridge.bigInt = BigInt
  bridge.error = message => new Error(message)
  bridge.kindOf = value => Object.prototype.toString.call(value).slice("[object ".length, -1)

  // A Date is left to be refused: whether Rust wants text or a number is for the hook to say.
  bridge.plain = (value, key) => typeof value.toJSON === "function" && !(value instanceof Date) ? value.toJSON(String(key)) : value

  // Notes any write to the items that a list started with.
  bridge.watch = list => {
    const {length} = list
    const noting = act => (target, key, value) => {
      const isDone = act(target, key, value)
      if(list.length < length || typeof key === "string" && Number(key) < length)
        rearranged.add(watched)
      return isDone
    }
    const watched = new Proxy(list, {set: noting(Reflect.set), deleteProperty: noting(Reflect.deleteProperty)})
    return watched
  }
  bridge.isRearranged = list => rearranged.has(list)
}
