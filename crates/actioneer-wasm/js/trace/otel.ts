// OpenTelemetry spans for a runner's items and executions.

import type {Piper} from "../api/piper.js"
import {wrongType} from "../errors/validate.js"
import type {Watch} from "../run/task.js"
import {OPEN_SPAN} from "../values/brand.js"
import {messageOf, nameText, notify, safely} from "../values/values.js"

/** The part of `@opentelemetry/api` that {@link otel} uses. */
export interface OpenTelemetry {
  /** Its `trace` export. */
  trace: {getTracer(name: string): any, setSpan(context: any, span: any): unknown}
  /** Its `context` export. */
  context: {active(): unknown, with(context: any, call: () => unknown): unknown}
}

/** `SpanStatusCode.ERROR`. */
const ERROR = 2

/** A span, with the context in which it is the active one. */
type Traced = NonNullable<Watch["span"]> & {context?: unknown}

/** Opens a span for each item of `runner`, under the caller's, and one for each execution. Gives a function that stops it. */
export function otel(runner: Pick<Piper, "on">, api: OpenTelemetry): () => void {
  if(typeof api?.trace?.getTracer !== "function" || typeof api.context?.with !== "function")
    throw wrongType("the second argument of 'otel'", "the module @opentelemetry/api", api)
  // A second call for one runner would leave the first's spans open.
  return runner.on(OPEN_SPAN, (watch: Watch) => { watch.span ??= openSpan(api, watch) })
}

function openSpan({trace, context: contexts}: OpenTelemetry, {outer, path, item, isUndo}: Watch): Traced {
  const names = path.map(nameText)
  const name = `${isUndo ? "undo " : ""}${names.at(-1) ?? "item"}`
  const attributes = {"actioneer.item": item, ...names.length > 0 && {"actioneer.path": names}}
  const parent = (outer?.span as Traced | undefined)?.context ?? contexts.active()
  const span = trace.getTracer("actioneer-wasm").startSpan(name, {attributes}, parent)
  const context = trace.setSpan(parent, span)
  return {
    context,
    within: call => contexts.with(context, call),
    retry: (attempt, reason) => guarded(() => span.addEvent("retry", {"actioneer.attempt": attempt, ...describe(reason)})),
    end: failure => guarded(() => {
      if(failure) {
        span.addEvent("exception", describe(failure.thrown))
        span.setAttribute("error.type", textOf(failure.error, "code") ?? textOf(failure.error, "name") ?? "_OTHER")
        span.setStatus({code: ERROR, message: messageOf(failure.error)})
      }
      span.end()
    })
  }
}

/** An exporter's failure must change no result. */
const guarded = (call: () => void): void => notify(call, undefined, "the OpenTelemetry tracer")

const textOf = (thrown: any, key: string): string | undefined =>
  safely(() => typeof thrown[key] === "string" ? thrown[key] : undefined, undefined)

const describe = (thrown: unknown) => ({
  "exception.type": textOf(thrown, "name") ?? typeof thrown,
  "exception.message": messageOf(thrown),
  "exception.stacktrace": textOf(thrown, "stack") ?? ""
})
