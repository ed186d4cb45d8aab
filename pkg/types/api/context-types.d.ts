import type { Attempt, Awaitable } from "../values/types.js";
/** An `ActionBuilder`, of any installed copy of the package. */
export interface Pipeline<Input, Context, Done> {
    /** Never set: it ties the type parameters to the builder, so that a mismatch is a type error. */
    readonly "~types": (input: Input) => [Context, Done];
}
/** `Yes` if `T` is `any`, and else `No`. */
export type IfAny<T, Yes, No> = 0 extends 1 & T ? Yes : No;
/** `Yes` if the types are identical: being assignable to each other would overlook `any` and optional fields. */
export type IfSame<A, B, Yes, No> = (<T>() => T extends A ? 1 : 2) extends (<T>() => T extends B ? 1 : 2) ? Yes : No;
/** A function whose result becomes the context (`undefined` keeps it), or a nested builder. */
export type Operation<Context = any, Result = unknown> = ((this: any, context: Context, attempt: Attempt) => Result) | (Result & Pipeline<Context, any, any>);
/** A loop's operation. */
export type Turn<Context> = Pipeline<Context, Context, any> | ((this: any, context: Context, attempt: Attempt) => IfAny<Context, unknown, never> | Awaitable<Context | Pipeline<Context, Context, any> | void>);
/** An operation with the option `batch`. It gives a context or an `Error` for each that it got, or nothing to keep them. */
export type BulkOperation<Context = any, Result = unknown> = (this: any, contexts: Context[], attempt: Attempt) => Awaitable<readonly Result[] | void>;
/** The context that a {@link BulkOperation} leaves. */
export type BulkContext<Context, Result, Input> = NextContext<Context, Result extends Error ? Error extends Result ? never : Result : Result, Input>;
/** A test of the context, which counts by truthiness and may be async. */
export type Predicate<Context = any> = (this: any, context: Context) => unknown;
/** The context that a callback leaves, given the one it got and what it returned. A pipeline with no types at all stays so. */
export type NextContext<Context, Result, Input = any> = IfAny<Awaited<Result>, any, [Awaited<Result>] extends [void] ? Context : IfAny<Context, IfAny<Input, any, Each<Context, Awaited<Result>>>, Each<Context, Awaited<Result>>>>;
type Each<Context, Result> = Result extends void ? Context : Result extends Pipeline<any, infer Nested, any> ? Nested : Result;
/** What stands for the result of `done` in a type that does not name it. */
export type NoDone<Context> = IfAny<Context, any, undefined>;
/** The result of `done`, or a type that fits {@link NoDone} if it leaves the context's type as it is. */
export type DoneOf<Context, Result> = IfAny<Result, any, [Result] extends [void] ? undefined : IfSame<NextContext<Context, Result, unknown>, Context, never, Result>>;
/** The value that a SPLIT's branch ends with: a nested builder's `done` counts there. */
export type BranchValue<Part, Result> = IfAny<Result, any, Result extends Pipeline<infer Input, infer Context, infer Done> ? NextContext<Context, Done, Input> : NextContext<Part, Result>>;
/** An untyped splitter's parts stay untyped. */
export type Loose<Part> = unknown extends Part ? any : Part;
/** A kind that may be one of `Allowed`. One that comes from a table is a plain number, which is checked at run time. */
export type KindAmong<Kind, Allowed> = Kind & ([Kind & Allowed] extends [never] ? Allowed : unknown);
export {};
