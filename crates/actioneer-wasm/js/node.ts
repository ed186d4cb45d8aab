/** Actioneer for Node, Deno and Bun, where hooks can be loaded from a file. @module */

import {ActionBuilder as PortableBuilder, ActionHooks as PortableHooks} from "./browser.js"
import {importHooks} from "./import-hooks.js"
import {IMPORT_HOOKS, brand} from "./model/brand.js"
import type {ImportHooks} from "./model/hook-source.js"

export * from "./browser.js"

/** Describes a pipeline, one activity at a time. Give it the type of its input, and the context's type flows from step to step. */
export class ActionBuilder<Input = any, Context = Input, Done = undefined> extends PortableBuilder<Input, Context, Done> {
  /** @internal */
  override get [IMPORT_HOOKS](): ImportHooks {
    return importHooks
  }
}

/** A set of hooks, with their timeout and where they come from. */
export class ActionHooks extends PortableHooks {
  /** @internal */
  override get [IMPORT_HOOKS](): ImportHooks {
    return importHooks
  }
}

brand(ActionBuilder, "ActionBuilder")
brand(ActionHooks, "ActionHooks")
