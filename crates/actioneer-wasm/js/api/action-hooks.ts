import {Definition} from "../definition/definition.js"
import {Events} from "../definition/events.js"
import {findHook, hookKeys} from "../definition/hook-names.js"
import {DEFAULT_HOOK_TIMEOUT, HookSource, hooksFile, type ImportHooks} from "../definition/hook-source.js"
import {ONCE, newStep} from "../definition/step.js"
import {engine} from "../run/index.js"
import {nonNegative} from "../errors/validate.js"
import {HOOK_SOURCE, IMPORT_HOOKS, brand} from "../values/brand.js"
import type {ActivityName, Debug} from "../values/types.js"
import {noop} from "../values/values.js"

/** Hooks, as an object or a class. Those that are written inline need no annotations. */
export type Hooks = object | InlineHooks & ThisType<any>

interface InlineHooks {
  /** Runs before a batch. */
  setup?: (items: any[]) => unknown
  /** Runs after a batch. */
  cleanup?: (items: any[]) => unknown
  [before: `before$${string}`]: (context: any) => unknown
  [after: `after$${string}`]: (context: any, result: any) => unknown
}

/** The settings of an {@link ActionHooks}. */
export interface ActionHooksConfig {
  /** The name of the export of `hooksFile` that holds the hooks. */
  actionKind?: string | null
  /** The hooks, as an object or a class. */
  hooks?: Hooks | null
  /** A module to load the hooks from, if `hooks` is not given. */
  hooksFile?: string | URL | null
  /** The ms that a `before$` or `after$` hook may stay pending (1000). */
  hookTimeout?: number | null
  /** Given to a hooks class as it is constructed. */
  debug?: Debug | null
}

/** A set of hooks, with their timeout and where they come from. */
export class ActionHooks {
  readonly #config: ActionHooksConfig
  readonly #source: HookSource

  /** A file is not loaded until a pipeline that uses these hooks is built. */
  constructor(config?: ActionHooksConfig | null) {
    const {hooks, hooksFile: path, actionKind, debug} = this.#config = {...config}
    nonNegative(this.timeout, "hookTimeout")
    const file = path && !hooks ? hooksFile(path, actionKind ?? "default", this[IMPORT_HOOKS]) : undefined
    this.#source = new HookSource(hooks ?? undefined, file, debug ?? undefined)
  }

  /** Loads at once. Gives null if there are no hooks or the export is missing; rejects if the file is missing or broken. */
  static async new(config?: ActionHooksConfig | null, debug?: Debug | null): Promise<ActionHooks | null> {
    const hooks = new this({...config, debug: debug ?? config?.debug})
    try {
      await hooks.#source.load(undefined)
    } catch(error) {
      if(!hooks.#source.isExportMissing)
        throw error
    }
    return hooks.#source.target ? hooks : null
  }

  /** @internal */
  get [HOOK_SOURCE](): HookSource {
    return this.#source
  }

  /** @internal */
  get [IMPORT_HOOKS](): ImportHooks | undefined {
    return undefined
  }

  /** The name of the file's export. */
  get actionKind(): string | null {
    return this.#config.actionKind ?? null
  }

  /** The hooks object, or null if there is none yet. */
  get hooks(): any {
    return this.#source.target ?? this.#config.hooks ?? null
  }

  /** The path or URL that the hooks come from, or null. */
  get hooksFile(): any {
    return this.#config.hooksFile ?? null
  }

  /** The ms that a `before$` or `after$` hook may stay pending. */
  get timeout(): number {
    return this.#config.hookTimeout ?? DEFAULT_HOOK_TIMEOUT
  }

  /** The hooks' own `setup` function. */
  get setup(): ((items: any[]) => unknown) | null {
    return this.#source.target?.setup ?? null
  }

  /** The hooks' own `cleanup` function. */
  get cleanup(): ((items: any[]) => unknown) | null {
    return this.#source.target?.cleanup ?? null
  }

  /** Calls the activity's `before$` hook, if it has one, under the timeout. */
  callHook(kind: "before", name: ActivityName, context?: unknown): Promise<void>
  /** Calls the activity's `after$` hook, if it has one, under the timeout. The hook gets `(context, result)`. */
  callHook(kind: "after", name: ActivityName, result?: unknown, context?: unknown): Promise<void>
  /** Either, for a `kind` that is not known until run time. */
  callHook(kind: string, name: ActivityName, first?: unknown, second?: unknown): Promise<void>
  async callHook(kind: string, name: ActivityName, first?: unknown, second?: unknown): Promise<void> {
    await this.#source.load(undefined)
    const {target} = this.#source
    const key = target && findHook(target, hookKeys(kind, name))
    if(!key)
      return
    // The timeout is the engine's, so the one hook runs around an activity that does nothing.
    const call = () => kind === "after" ? target[key](second, first) : target[key](first)
    const definition = new Definition()
    definition.add({...newStep(name, ONCE, noop), hookKeys: [[key], []]})
    definition.setHooks(new HookSource({[key]: call}, undefined, undefined), this.timeout)
    await engine.run(definition, new Events(), undefined)
  }
}

brand(ActionHooks, "ActionHooks")
