// QuickJS makes each built-in on first use, and loses it for good if memory runs out just then.
// So all are made now.
() => {
  const iterators = [[], "", new Map(), new Set()].map(iterable => iterable[Symbol.iterator]())
  const found = new Set([globalThis, ...iterators, async function() {}, function*() {}, async function*() {}])
  for(const object of found) {
    if(Object(object) !== object)
      continue
    found.add(Object.getPrototypeOf(object))
    for(const key of Reflect.ownKeys(object))
      found.add(Reflect.getOwnPropertyDescriptor(object, key).value)
  }
}
