// How the context's type flows from step to step.

import type {Attempt, Awaitable} from "../values/types.js"

/** An `ActionBuilder`, of any installed copy of the package. */
export interface Pipeline<Input, Context, Done> {
  /** Never set: it ties the type parameters to the builder, so that a mismatch is a type error. */
  readonly "~types": (input: Input) => [Context, Done]
}

/** A function whose result becomes the context (`undefined` keeps it), or a nested builder. */
export type Operation<Context = any, Result = unknown> =
  | ((this: any, context: Context, attempt: Attempt) => Result)
  | (Result & Pipeline<Context, any, any>)

/** An operation with the option `batch`. It gives a context or an `Error` for each that it got, or nothing to keep them. */
export type BulkOperation<Context = any, Result = unknown> =
  (this: any, contexts: Context[], attempt: Attempt) => Awaitable<readonly Result[] | void>

/** The context that a {@link BulkOperation} leaves. */
export type BulkContext<Context, Result> = NextContext<Context, Result extends Error ? Error extends Result ? never : Result : Result>

/** A test of the context, which counts by truthiness and may be async. */
export type Predicate<Context = any> = (this: any, context: Context) => unknown

/** The context that a callback leaves, given the one it got and what it returned. */
export type NextContext<Context, Result> = 0 extends 1 & Context ? any : Replacement<Context, Awaited<Result>>

type Replacement<Context, Result> = Result extends void
  ? Context
  : Result extends Pipeline<any, infer Nested, any> ? Nested : Result

/** The value that a SPLIT's branch ends with: a nested builder's `done` counts there. */
export type BranchValue<Part, Result> = Result extends Pipeline<any, infer Context, infer Done>
  ? NextContext<Context, Done>
  : NextContext<Part, Result>
