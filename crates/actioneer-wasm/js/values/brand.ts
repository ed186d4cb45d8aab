// Objects from another entry point, another installed copy or a minified bundle are told by
// registered symbols, never by their class.

/** The key of a builder's {@link Definition}. */
export const DEFINITION = Symbol.for("actioneer.definition")
/** The key of an `ActionHooks`' {@link HookSource}. */
export const HOOK_SOURCE = Symbol.for("actioneer.hookSource")
/** The key of a limiter's {@link LimiterState}. */
export const LIMITER_STATE = Symbol.for("actioneer.limiterState")
/** The key of the method that imports a hooks file, where files can be imported. */
export const IMPORT_HOOKS = Symbol.for("actioneer.importHooks")
/** A batch option: a longer batch is open on this runner, and owns its setup and cleanup. */
export const ALREADY_SET_UP = Symbol.for("actioneer.alreadySetUp")
/** An option of a run or a batch: a function from an item's index to what its operations' `key` is made from. */
export const ITEM_KEY = Symbol.for("actioneer.itemKey")
/** An event for tracers. Its payload is an item or an execution that has just started, on which a listener sets a `span`. */
export const OPEN_SPAN = Symbol.for("actioneer.openSpan")
/** The key of a method that an `onProgress` may have. It is called with the last progress when the batch ends, however it does. */
export const PROGRESS_END = Symbol.for("actioneer.progressEnd")
/** The key of what opens a journal. */
export const JOURNAL = Symbol.for("actioneer.journal")
/** The key of another, which is called before a cancelled item is reported as rejected. */
export const PROGRESS_CANCEL = Symbol.for("actioneer.progressCancel")

/** The key that is `true` on every instance of the class `name`, whichever copy made it. */
export const brandOf = (name: string): symbol => Symbol.for(`actioneer.${name}`)

/** Pins a class's name against minifiers, and has `instanceof` accept its twins from other copies. */
export function brand(type: abstract new (...args: never[]) => unknown, name: string): void {
  const key = brandOf(name)
  Object.defineProperty(type.prototype, key, {value: true})
  Object.defineProperties(type, {
    name: {value: name},
    [Symbol.hasInstance]: {
      value(this: unknown, value: Record<symbol, unknown> | undefined) {
        return this === type ? value?.[key] === true : Function.prototype[Symbol.hasInstance].call(this, value)
      }
    }
  })
}

/** `value`, unless another copy of the package has already offered one under `name`. */
export function shared<T>(name: string, value: T): T {
  const key = brandOf(name)
  Reflect.defineProperty(globalThis, key, {value})
  return Reflect.get(globalThis, key) ?? value
}
