// What the signals and keys of operations belong to: an item, a branch, or an attempt with a timeout.

/** Boxed, because anything can be thrown, even `undefined`. */
export interface Thrown {
  error: unknown
}

/** An endless loop must not keep every signal that it made, so beyond this many they are held weakly. */
const MOST_HELD = 256

/** Lets a controller live as long as its signal is in use. */
const controllers = new WeakMap<AbortSignal, AbortController>()

/** It refers to nothing else of its batch, as a step that hangs may keep it for ever. */
export interface Scope {
  readonly outer: Scope | undefined
  /** Why it was aborted. */
  cause: Thrown | undefined
  /** What its keys are made from, or a function that gives its one key. Without either, the outer scope decides. */
  stem: string | (() => string) | undefined
  /** For the call of a micro-batch, the scopes of its members' items, any of which aborts it. */
  sharers?: Set<Scope>
  /** The controllers of the signals made in it, and in the scopes within it. */
  signals: {recent: AbortController[], older: WeakRef<AbortController>[], sweepAt: number} | undefined
}

export const newScope = (outer?: Scope, stem?: Scope["stem"]): Scope => ({outer, cause: undefined, stem, signals: undefined})

/** A signal that aborts when `scope`, or any around it, does. */
export function newSignal(scope: Scope): AbortSignal {
  const controller = new AbortController()
  enlist(controller, scope)
  return controller.signal
}

function enlist(controller: AbortController, scope: Scope | undefined): void {
  for(; scope; scope = scope.outer) {
    if(scope.cause)
      controller.abort(scope.cause.error)
    scope.sharers?.forEach(sharer => enlist(controller, sharer))
    const signals = scope.signals ??= {recent: [], older: [], sweepAt: MOST_HELD}
    if(signals.recent.push(controller) <= MOST_HELD)
      continue
    const oldest = signals.recent.shift()!
    controllers.set(oldest.signal, oldest)
    if(signals.older.push(new WeakRef(oldest)) > signals.sweepAt) {
      signals.older = signals.older.filter(held => held.deref())
      signals.sweepAt = MOST_HELD + signals.older.length * 2
    }
  }
}

/** It can no longer be aborted, so it lets go of its signals, whose listeners may hold the contexts of other branches. */
export function endScope(scope: Scope): void {
  scope.signals = undefined
}

/** The scope of the whole item. */
export const rootOf = (scope: Scope): Scope => scope.outer ? rootOf(scope.outer) : scope

export function abort(scope: Scope, cause: Thrown): void {
  const {signals} = scope
  scope.cause ??= cause
  scope.signals = undefined
  signals?.older.forEach(held => held.deref()?.abort(cause.error))
  signals?.recent.forEach(controller => controller.abort(cause.error))
}

/** The stem in force. An item that was given none gets a random one. */
export const stemOf = (scope: Scope): NonNullable<Scope["stem"]> =>
  scope.stem ?? (scope.outer ? stemOf(scope.outer) : scope.stem = crypto.getRandomValues(new Uint32Array(4)).join())
