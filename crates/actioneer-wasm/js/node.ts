/** Actioneer for Node, Deno and Bun, where hooks can be loaded from a file. @module */

import {ActionBuilder as PortableBuilder, ActionHooks as PortableHooks} from "./browser.js"
import type {ImportHooks} from "./definition/hook-source.js"
import {importHooks} from "./hooks-file/import-hooks.js"
import {IMPORT_HOOKS, brand} from "./values/brand.js"

export * from "./browser.js"

// Users get the browser entry's types for these two, which add nothing that a program can name.

export class ActionBuilder extends PortableBuilder {
  override get [IMPORT_HOOKS](): ImportHooks {
    return importHooks
  }
}

export class ActionHooks extends PortableHooks {
  override get [IMPORT_HOOKS](): ImportHooks {
    return importHooks
  }
}

brand(ActionBuilder, "ActionBuilder")
brand(ActionHooks, "ActionHooks")
