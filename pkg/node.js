// Generated from crates/actioneer-wasm by `npm run pkg`. Do not edit.
import {
  ACTIVITY,
  ActionBuilder,
  ActionHooks,
  ActionRunner,
  ActionWrapper,
  Activity,
  IMPORT_HOOKS,
  Limiter,
  Piper,
  Sass,
  Tantrum,
  brand,
  hooksFileError
} from "./shared-R4HTKNHY.js";
import {
  isObject,
  messageOf
} from "./shared-5V4VLF3W.js";

// js/import-hooks.ts
var load = (specifier) => import(
  /* webpackIgnore: true */
  /* @vite-ignore */
  specifier
);
var importHooks = async (file) => {
  const [{ stat }, { fileURLToPath, pathToFileURL }] = await Promise.all([load("node:fs/promises"), load("node:url")]);
  let isFound = false;
  try {
    const url = typeof file === "string" && !file.startsWith("file:") ? pathToFileURL(file).href : String(file);
    await stat(fileURLToPath(url));
    isFound = true;
    return exportsOf(await load(url));
  } catch (cause) {
    const isMissing = !isFound && isObject(cause) && ["ENOENT", "ENOTDIR"].includes(cause.code);
    throw hooksFileError(isMissing ? `No such hooks file, ${file}` : `The hooks file ${file} failed to load: ${messageOf(cause)}`, { cause });
  }
};
function exportsOf(module) {
  return { ...isObject(module.default) ? module.default : void 0, ...module };
}

// js/node.ts
var ActionBuilder2 = class extends ActionBuilder {
  /** @internal */
  get [IMPORT_HOOKS]() {
    return importHooks;
  }
};
var ActionHooks2 = class extends ActionHooks {
  /** @internal */
  get [IMPORT_HOOKS]() {
    return importHooks;
  }
};
brand(ActionBuilder2, "ActionBuilder");
brand(ActionHooks2, "ActionHooks");
export {
  ACTIVITY,
  ActionBuilder2 as ActionBuilder,
  ActionHooks2 as ActionHooks,
  ActionRunner,
  ActionWrapper,
  Activity,
  Limiter,
  Piper,
  Sass,
  Tantrum
};
