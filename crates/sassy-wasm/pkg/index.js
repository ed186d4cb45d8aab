var __defProp = Object.defineProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};

// js/api/sass.ts
var Sass = class extends Error {
  name = "Sass";
  /** Makes an error. */
  constructor(message, options) {
    super(message, options);
    Object.defineProperty(this, "diagnostics", { value: options?.diagnostics ?? [] });
  }
};

// js/engine/host.ts
var host_exports = {};
__export(host_exports, {
  isTerminal: () => isTerminal,
  print: () => print,
  read: () => read,
  resolve: () => resolve,
  seconds: () => seconds,
  stamp: () => stamp,
  variable: () => variable,
  write: () => write
});
import {
  closeSync,
  fchmodSync,
  fdatasyncSync,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync
} from "node:fs";
import { dirname, join, resolve as resolvePath, sep } from "node:path";
import { isatty } from "node:tty";
var CHUNK = 1 << 16;
var resolve = (directory, path) => resolvePath(directory, path).replaceAll(sep, "/");
function using(descriptor, work) {
  try {
    return work(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
function read(path, limit) {
  return using(openSync(path, "r"), (descriptor) => {
    const chunks = [];
    for (let left = limit, size = fstatSync(descriptor).size || CHUNK; left > 0; size = CHUNK) {
      const chunk = Buffer.allocUnsafe(Math.min(size, left));
      const count = readSync(descriptor, chunk);
      if (count === 0)
        break;
      chunks.push(chunk.subarray(0, count));
      left -= count;
    }
    return Buffer.concat(chunks);
  });
}
function write(path, bytes) {
  const old = statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile())
    return writeFileSync(path, bytes);
  const target = old ? realpathSync.native(path) : path;
  const draft = join(dirname(target), `.sassy-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  mkdirSync(dirname(target), { recursive: true });
  try {
    using(openSync(draft, "wx"), (descriptor) => {
      writeFileSync(descriptor, bytes);
      if (old)
        fchmodSync(descriptor, old.mode);
      fdatasyncSync(descriptor);
    });
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
function stamp(path) {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return void 0;
  }
}
var variable = (name) => process.env[name];
var isTerminal = (descriptor) => isatty(descriptor);
var seconds = () => process.uptime();
function print(descriptor, text2) {
  if (process.platform === "win32" && isatty(descriptor)) {
    process[descriptor === 1 ? "stdout" : "stderr"].write(text2);
    return true;
  }
  for (let bytes = Buffer.from(text2); bytes.length > 0; ) {
    try {
      bytes = bytes.subarray(writeSync(descriptor, bytes));
    } catch (error) {
      const { code } = error;
      if (code !== "EAGAIN")
        return code === "EPIPE";
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
  return true;
}

// js/engine/arguments.ts
function misuse(subject, expected, given) {
  const shown = typeof given === "string" ? JSON.stringify(given) : typeof given === "number" || given == null ? given : typeof given;
  return new Sass(`${subject} must be ${expected}, not ${shown}.`);
}
function text(value, subject) {
  if (typeof value !== "string")
    throw misuse(subject, "a string", value);
  return value;
}
function amount(value) {
  const number = typeof value === "string" && value.trim() ? Number(value) : value;
  if (typeof number !== "number" || Number.isNaN(number))
    throw misuse("An amount", "a number", value);
  return number;
}
function pathOf(place, subject) {
  const path = typeof place === "string" ? place : place?.path;
  if (typeof path !== "string")
    throw misuse(subject, "a path, or an object with a `path`", place);
  return resolve(".", path);
}
var directoryOf = (place) => place == null ? void 0 : pathOf(place, "A directory");

// js/engine/index.ts
import { readFileSync } from "node:fs";

// js/generated/engine.js
var Composed = class _Composed {
  static __wrap(ptr) {
    const obj = Object.create(_Composed.prototype);
    obj.__wbg_ptr = ptr;
    ComposedFinalization.register(obj, obj.__wbg_ptr, obj);
    return obj;
  }
  __destroy_into_raw() {
    const ptr = this.__wbg_ptr;
    this.__wbg_ptr = 0;
    ComposedFinalization.unregister(this);
    return ptr;
  }
  free() {
    const ptr = this.__destroy_into_raw();
    wasm.__wbg_composed_free(ptr, 0);
  }
  /**
   * @param {any} options
   * @returns {any}
   */
  audit(options) {
    const ret = wasm.composed_audit(this.__wbg_ptr, options);
    if (ret[2]) {
      throw takeFromExternrefTable0(ret[1]);
    }
    return takeFromExternrefTable0(ret[0]);
  }
  /**
   * @param {string} name
   * @returns {any}
   */
  color(name) {
    const ptr0 = passStringToWasm0(name, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.composed_color(this.__wbg_ptr, ptr0, len0);
    if (ret[2]) {
      throw takeFromExternrefTable0(ret[1]);
    }
    return takeFromExternrefTable0(ret[0]);
  }
  compile() {
    const ret = wasm.composed_compile(this.__wbg_ptr);
    if (ret[1]) {
      throw takeFromExternrefTable0(ret[0]);
    }
  }
  /**
   * @returns {string}
   */
  json() {
    let deferred2_0;
    let deferred2_1;
    try {
      const ret = wasm.composed_json(this.__wbg_ptr);
      var ptr1 = ret[0];
      var len1 = ret[1];
      if (ret[3]) {
        ptr1 = 0;
        len1 = 0;
        throw takeFromExternrefTable0(ret[2]);
      }
      deferred2_0 = ptr1;
      deferred2_1 = len1;
      return getStringFromWasm0(ptr1, len1);
    } finally {
      wasm.__wbindgen_free(deferred2_0, deferred2_1, 1);
    }
  }
  /**
   * @returns {any}
   */
  lint() {
    const ret = wasm.composed_lint(this.__wbg_ptr);
    if (ret[2]) {
      throw takeFromExternrefTable0(ret[1]);
    }
    return takeFromExternrefTable0(ret[0]);
  }
  /**
   * @param {string} path
   * @param {boolean} is_value
   * @returns {string | undefined}
   */
  locate(path, is_value) {
    const val2 = +is_value;
    const ptr0 = passStringToWasm0(path, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.composed_locate(this.__wbg_ptr, ptr0, len0, val2);
    let v3;
    if (ret[0] !== 0) {
      v3 = getStringFromWasm0(ret[0], ret[1]);
      wasm.__wbindgen_free(ret[0], ret[1] * 1, 1);
    }
    return v3;
  }
  /**
   * @returns {any}
   */
  output() {
    const ret = wasm.composed_output(this.__wbg_ptr);
    if (ret[2]) {
      throw takeFromExternrefTable0(ret[1]);
    }
    return takeFromExternrefTable0(ret[0]);
  }
  /**
   * @returns {string[]}
   */
  paths() {
    const ret = wasm.composed_paths(this.__wbg_ptr);
    var v1 = getArrayJsValueFromWasm0(ret[0], ret[1]);
    wasm.__wbindgen_free(ret[0], ret[1] * 4, 4);
    return v1;
  }
  /**
   * @returns {string}
   */
  proofYaml() {
    let deferred2_0;
    let deferred2_1;
    try {
      const ret = wasm.composed_proofYaml(this.__wbg_ptr);
      var ptr1 = ret[0];
      var len1 = ret[1];
      if (ret[3]) {
        ptr1 = 0;
        len1 = 0;
        throw takeFromExternrefTable0(ret[2]);
      }
      deferred2_0 = ptr1;
      deferred2_1 = len1;
      return getStringFromWasm0(ptr1, len1);
    } finally {
      wasm.__wbindgen_free(deferred2_0, deferred2_1, 1);
    }
  }
  /**
   * @returns {any}
   */
  proof() {
    const ret = wasm.composed_proof(this.__wbg_ptr);
    if (ret[2]) {
      throw takeFromExternrefTable0(ret[1]);
    }
    return takeFromExternrefTable0(ret[0]);
  }
  /**
   * @param {number} layer
   * @returns {any}
   */
  sections(layer) {
    const ret = wasm.composed_sections(this.__wbg_ptr, layer);
    return ret;
  }
  /**
   * @param {string} selector
   * @returns {any}
   */
  semanticTokenColor(selector) {
    const ptr0 = passStringToWasm0(selector, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.composed_semanticTokenColor(this.__wbg_ptr, ptr0, len0);
    if (ret[2]) {
      throw takeFromExternrefTable0(ret[1]);
    }
    return takeFromExternrefTable0(ret[0]);
  }
  /**
   * @param {number} layer
   * @returns {string}
   */
  text(layer) {
    let deferred1_0;
    let deferred1_1;
    try {
      const ret = wasm.composed_text(this.__wbg_ptr, layer);
      deferred1_0 = ret[0];
      deferred1_1 = ret[1];
      return getStringFromWasm0(ret[0], ret[1]);
    } finally {
      wasm.__wbindgen_free(deferred1_0, deferred1_1, 1);
    }
  }
  /**
   * @param {string} scope
   * @returns {any}
   */
  tokenColor(scope) {
    const ptr0 = passStringToWasm0(scope, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.composed_tokenColor(this.__wbg_ptr, ptr0, len0);
    if (ret[2]) {
      throw takeFromExternrefTable0(ret[1]);
    }
    return takeFromExternrefTable0(ret[0]);
  }
  /**
   * @returns {[name: string, raw: string, value: string][]}
   */
  tokens() {
    const ret = wasm.composed_tokens(this.__wbg_ptr);
    if (ret[2]) {
      throw takeFromExternrefTable0(ret[1]);
    }
    return takeFromExternrefTable0(ret[0]);
  }
};
if (Symbol.dispose) Composed.prototype[Symbol.dispose] = Composed.prototype.free;
var Loaded = class _Loaded {
  static __wrap(ptr) {
    const obj = Object.create(_Loaded.prototype);
    obj.__wbg_ptr = ptr;
    LoadedFinalization.register(obj, obj.__wbg_ptr, obj);
    return obj;
  }
  __destroy_into_raw() {
    const ptr = this.__wbg_ptr;
    this.__wbg_ptr = 0;
    LoadedFinalization.unregister(this);
    return ptr;
  }
  free() {
    const ptr = this.__destroy_into_raw();
    wasm.__wbg_loaded_free(ptr, 0);
  }
  /**
   * @param {string | null} [directory]
   * @returns {Composed}
   */
  compose(directory) {
    var ptr0 = isLikeNone(directory) ? 0 : passStringToWasm0(directory, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    var len0 = WASM_VECTOR_LEN;
    const ret = wasm.loaded_compose(this.__wbg_ptr, ptr0, len0);
    if (ret[2]) {
      throw takeFromExternrefTable0(ret[1]);
    }
    return Composed.__wrap(ret[0]);
  }
  /**
   * @returns {any}
   */
  data() {
    const ret = wasm.loaded_data(this.__wbg_ptr);
    return ret;
  }
  /**
   * @param {string} path
   * @param {string | null} [directory]
   * @returns {Loaded}
   */
  static entry(path, directory) {
    let ptr0, len0, ptr1, len1;
    try {
      ptr0 = passStringToWasm0(path, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      len0 = WASM_VECTOR_LEN;
      ptr1 = isLikeNone(directory) ? 0 : passStringToWasm0(directory, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      len1 = WASM_VECTOR_LEN;
    } catch (e) {
      if (ptr1) {
        wasm.__wbindgen_free(ptr1, len1 * 1, 1);
      }
      if (ptr0) {
        wasm.__wbindgen_free(ptr0, len0 * 1, 1);
      }
      throw e;
    }
    const ret = wasm.loaded_entry(ptr0, len0, ptr1, len1);
    if (ret[2]) {
      throw takeFromExternrefTable0(ret[1]);
    }
    return _Loaded.__wrap(ret[0]);
  }
  /**
   * @param {string} path
   * @param {string | null} [directory]
   * @returns {Loaded}
   */
  static file(path, directory) {
    let ptr0, len0, ptr1, len1;
    try {
      ptr0 = passStringToWasm0(path, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      len0 = WASM_VECTOR_LEN;
      ptr1 = isLikeNone(directory) ? 0 : passStringToWasm0(directory, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      len1 = WASM_VECTOR_LEN;
    } catch (e) {
      if (ptr1) {
        wasm.__wbindgen_free(ptr1, len1 * 1, 1);
      }
      if (ptr0) {
        wasm.__wbindgen_free(ptr0, len0 * 1, 1);
      }
      throw e;
    }
    const ret = wasm.loaded_file(ptr0, len0, ptr1, len1);
    if (ret[2]) {
      throw takeFromExternrefTable0(ret[1]);
    }
    return _Loaded.__wrap(ret[0]);
  }
  /**
   * @param {string} path
   * @param {boolean} is_value
   * @returns {string | undefined}
   */
  locate(path, is_value) {
    const val2 = +is_value;
    const ptr0 = passStringToWasm0(path, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.loaded_locate(this.__wbg_ptr, ptr0, len0, val2);
    let v3;
    if (ret[0] !== 0) {
      v3 = getStringFromWasm0(ret[0], ret[1]);
      wasm.__wbindgen_free(ret[0], ret[1] * 1, 1);
    }
    return v3;
  }
};
if (Symbol.dispose) Loaded.prototype[Symbol.dispose] = Loaded.prototype.free;
var Outline = class {
  __destroy_into_raw() {
    const ptr = this.__wbg_ptr;
    this.__wbg_ptr = 0;
    OutlineFinalization.unregister(this);
    return ptr;
  }
  free() {
    const ptr = this.__destroy_into_raw();
    wasm.__wbg_outline_free(ptr, 0);
  }
  /**
   * @returns {number}
   */
  documents() {
    const ret = wasm.outline_documents(this.__wbg_ptr);
    return ret >>> 0;
  }
  /**
   * @param {string} path
   * @param {boolean} is_value
   * @returns {string | undefined}
   */
  location(path, is_value) {
    const val2 = +is_value;
    const ptr0 = passStringToWasm0(path, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.outline_location(this.__wbg_ptr, ptr0, len0, val2);
    let v3;
    if (ret[0] !== 0) {
      v3 = getStringFromWasm0(ret[0], ret[1]);
      wasm.__wbindgen_free(ret[0], ret[1] * 1, 1);
    }
    return v3;
  }
  /**
   * @param {string} text
   * @param {string} label
   */
  constructor(text2, label2) {
    let ptr0, len0, ptr1, len1;
    try {
      ptr0 = passStringToWasm0(text2, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      len0 = WASM_VECTOR_LEN;
      ptr1 = passStringToWasm0(label2, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      len1 = WASM_VECTOR_LEN;
    } catch (e) {
      if (ptr1) {
        wasm.__wbindgen_free(ptr1, len1 * 1, 1);
      }
      if (ptr0) {
        wasm.__wbindgen_free(ptr0, len0 * 1, 1);
      }
      throw e;
    }
    const ret = wasm.outline_new(ptr0, len0, ptr1, len1);
    if (ret[2]) {
      throw takeFromExternrefTable0(ret[1]);
    }
    this.__wbg_ptr = ret[0];
    OutlineFinalization.register(this, this.__wbg_ptr, this);
    return this;
  }
  /**
   * @returns {string[]}
   */
  paths() {
    const ret = wasm.outline_paths(this.__wbg_ptr);
    var v1 = getArrayJsValueFromWasm0(ret[0], ret[1]);
    wasm.__wbindgen_free(ret[0], ret[1] * 4, 4);
    return v1;
  }
  /**
   * @param {string} path
   * @param {boolean} is_value
   * @returns {any}
   */
  position(path, is_value) {
    const val2 = +is_value;
    const ptr0 = passStringToWasm0(path, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.outline_position(this.__wbg_ptr, ptr0, len0, val2);
    if (ret[2]) {
      throw takeFromExternrefTable0(ret[1]);
    }
    return takeFromExternrefTable0(ret[0]);
  }
};
if (Symbol.dispose) Outline.prototype[Symbol.dispose] = Outline.prototype.free;
var Watcher = class _Watcher {
  static __wrap(ptr) {
    const obj = Object.create(_Watcher.prototype);
    obj.__wbg_ptr = ptr;
    WatcherFinalization.register(obj, obj.__wbg_ptr, obj);
    return obj;
  }
  __destroy_into_raw() {
    const ptr = this.__wbg_ptr;
    this.__wbg_ptr = 0;
    WatcherFinalization.unregister(this);
    return ptr;
  }
  free() {
    const ptr = this.__destroy_into_raw();
    wasm.__wbg_watcher_free(ptr, 0);
  }
  finish() {
    wasm.watcher_finish(this.__wbg_ptr);
  }
  /**
   * @param {Uint8Array | number[]} typed
   * @returns {boolean}
   */
  keys(typed) {
    const ptr0 = passArray8ToWasm0(typed, wasm.__wbindgen_malloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.watcher_keys(this.__wbg_ptr, ptr0, len0);
    return ret !== 0;
  }
  /**
   * Builds for the first time, and gives the milliseconds between ticks.
   * @returns {number}
   */
  start() {
    const ret = wasm.watcher_start(this.__wbg_ptr);
    return ret >>> 0;
  }
  tick() {
    wasm.watcher_tick(this.__wbg_ptr);
  }
};
if (Symbol.dispose) Watcher.prototype[Symbol.dispose] = Watcher.prototype.free;
function alphaToPercent(digits) {
  const ptr0 = passStringToWasm0(digits, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
  const len0 = WASM_VECTOR_LEN;
  const ret = wasm.alphaToPercent(ptr0, len0);
  if (ret[2]) {
    throw takeFromExternrefTable0(ret[1]);
  }
  return ret[0];
}
function auditFile(path, directory, options) {
  let ptr0, len0, ptr1, len1;
  try {
    ptr0 = passStringToWasm0(path, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    len0 = WASM_VECTOR_LEN;
    ptr1 = isLikeNone(directory) ? 0 : passStringToWasm0(directory, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    len1 = WASM_VECTOR_LEN;
  } catch (e) {
    if (ptr1) {
      wasm.__wbindgen_free(ptr1, len1 * 1, 1);
    }
    if (ptr0) {
      wasm.__wbindgen_free(ptr0, len0 * 1, 1);
    }
    throw e;
  }
  const ret = wasm.auditFile(ptr0, len0, ptr1, len1, options);
  if (ret[2]) {
    throw takeFromExternrefTable0(ret[1]);
  }
  return takeFromExternrefTable0(ret[0]);
}
function changeColour(_function, text2, amount2) {
  let deferred5_0;
  let deferred5_1;
  try {
    const val3 = +amount2;
    let ptr0, len0, ptr1, len1;
    try {
      ptr0 = passStringToWasm0(_function, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      len0 = WASM_VECTOR_LEN;
      ptr1 = passStringToWasm0(text2, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      len1 = WASM_VECTOR_LEN;
    } catch (e) {
      if (ptr1) {
        wasm.__wbindgen_free(ptr1, len1 * 1, 1);
      }
      if (ptr0) {
        wasm.__wbindgen_free(ptr0, len0 * 1, 1);
      }
      throw e;
    }
    const ret = wasm.changeColour(ptr0, len0, ptr1, len1, val3);
    var ptr4 = ret[0];
    var len4 = ret[1];
    if (ret[3]) {
      ptr4 = 0;
      len4 = 0;
      throw takeFromExternrefTable0(ret[2]);
    }
    deferred5_0 = ptr4;
    deferred5_1 = len4;
    return getStringFromWasm0(ptr4, len4);
  } finally {
    wasm.__wbindgen_free(deferred5_0, deferred5_1, 1);
  }
}
function freshness(path, text2) {
  let deferred3_0;
  let deferred3_1;
  try {
    let ptr0, len0, ptr1, len1;
    try {
      ptr0 = passStringToWasm0(path, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      len0 = WASM_VECTOR_LEN;
      ptr1 = passStringToWasm0(text2, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      len1 = WASM_VECTOR_LEN;
    } catch (e) {
      if (ptr1) {
        wasm.__wbindgen_free(ptr1, len1 * 1, 1);
      }
      if (ptr0) {
        wasm.__wbindgen_free(ptr0, len0 * 1, 1);
      }
      throw e;
    }
    const ret = wasm.freshness(ptr0, len0, ptr1, len1);
    deferred3_0 = ret[0];
    deferred3_1 = ret[1];
    return getStringFromWasm0(ret[0], ret[1]);
  } finally {
    wasm.__wbindgen_free(deferred3_0, deferred3_1, 1);
  }
}
function importTheme(path, directory) {
  let ptr0, len0, ptr1, len1;
  try {
    ptr0 = passStringToWasm0(path, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    len0 = WASM_VECTOR_LEN;
    ptr1 = isLikeNone(directory) ? 0 : passStringToWasm0(directory, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    len1 = WASM_VECTOR_LEN;
  } catch (e) {
    if (ptr1) {
      wasm.__wbindgen_free(ptr1, len1 * 1, 1);
    }
    if (ptr0) {
      wasm.__wbindgen_free(ptr0, len0 * 1, 1);
    }
    throw e;
  }
  const ret = wasm.importTheme(ptr0, len0, ptr1, len1);
  if (ret[2]) {
    throw takeFromExternrefTable0(ret[1]);
  }
  return takeFromExternrefTable0(ret[0]);
}
function isHex(text2) {
  const ptr0 = passStringToWasm0(text2, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
  const len0 = WASM_VECTOR_LEN;
  const ret = wasm.isHex(ptr0, len0);
  return ret !== 0;
}
function label(path, directory) {
  let deferred3_0;
  let deferred3_1;
  try {
    let ptr0, len0, ptr1, len1;
    try {
      ptr0 = passStringToWasm0(path, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      len0 = WASM_VECTOR_LEN;
      ptr1 = isLikeNone(directory) ? 0 : passStringToWasm0(directory, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      len1 = WASM_VECTOR_LEN;
    } catch (e) {
      if (ptr1) {
        wasm.__wbindgen_free(ptr1, len1 * 1, 1);
      }
      if (ptr0) {
        wasm.__wbindgen_free(ptr0, len0 * 1, 1);
      }
      throw e;
    }
    const ret = wasm.label(ptr0, len0, ptr1, len1);
    deferred3_0 = ret[0];
    deferred3_1 = ret[1];
    return getStringFromWasm0(ret[0], ret[1]);
  } finally {
    wasm.__wbindgen_free(deferred3_0, deferred3_1, 1);
  }
}
function mix(first, second, percent) {
  let deferred5_0;
  let deferred5_1;
  try {
    const val3 = +percent;
    let ptr0, len0, ptr1, len1;
    try {
      ptr0 = passStringToWasm0(first, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      len0 = WASM_VECTOR_LEN;
      ptr1 = passStringToWasm0(second, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      len1 = WASM_VECTOR_LEN;
    } catch (e) {
      if (ptr1) {
        wasm.__wbindgen_free(ptr1, len1 * 1, 1);
      }
      if (ptr0) {
        wasm.__wbindgen_free(ptr0, len0 * 1, 1);
      }
      throw e;
    }
    const ret = wasm.mix(ptr0, len0, ptr1, len1, val3);
    var ptr4 = ret[0];
    var len4 = ret[1];
    if (ret[3]) {
      ptr4 = 0;
      len4 = 0;
      throw takeFromExternrefTable0(ret[2]);
    }
    deferred5_0 = ptr4;
    deferred5_1 = len4;
    return getStringFromWasm0(ptr4, len4);
  } finally {
    wasm.__wbindgen_free(deferred5_0, deferred5_1, 1);
  }
}
function normaliseHex(text2) {
  let deferred3_0;
  let deferred3_1;
  try {
    const ptr0 = passStringToWasm0(text2, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.normaliseHex(ptr0, len0);
    var ptr2 = ret[0];
    var len2 = ret[1];
    if (ret[3]) {
      ptr2 = 0;
      len2 = 0;
      throw takeFromExternrefTable0(ret[2]);
    }
    deferred3_0 = ptr2;
    deferred3_1 = len2;
    return getStringFromWasm0(ptr2, len2);
  } finally {
    wasm.__wbindgen_free(deferred3_0, deferred3_1, 1);
  }
}
function normaliseSelector(parsed) {
  let deferred2_0;
  let deferred2_1;
  try {
    const ret = wasm.normaliseSelector(parsed);
    var ptr1 = ret[0];
    var len1 = ret[1];
    if (ret[3]) {
      ptr1 = 0;
      len1 = 0;
      throw takeFromExternrefTable0(ret[2]);
    }
    deferred2_0 = ptr1;
    deferred2_1 = len1;
    return getStringFromWasm0(ptr1, len1);
  } finally {
    wasm.__wbindgen_free(deferred2_0, deferred2_1, 1);
  }
}
function outputPath(source, output_directory, directory) {
  let deferred4_0;
  let deferred4_1;
  try {
    let ptr0, len0, ptr1, len1, ptr2, len2;
    try {
      ptr0 = passStringToWasm0(source, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      len0 = WASM_VECTOR_LEN;
      ptr1 = passStringToWasm0(output_directory, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      len1 = WASM_VECTOR_LEN;
      ptr2 = isLikeNone(directory) ? 0 : passStringToWasm0(directory, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      len2 = WASM_VECTOR_LEN;
    } catch (e) {
      if (ptr2) {
        wasm.__wbindgen_free(ptr2, len2 * 1, 1);
      }
      if (ptr1) {
        wasm.__wbindgen_free(ptr1, len1 * 1, 1);
      }
      if (ptr0) {
        wasm.__wbindgen_free(ptr0, len0 * 1, 1);
      }
      throw e;
    }
    const ret = wasm.outputPath(ptr0, len0, ptr1, len1, ptr2, len2);
    deferred4_0 = ret[0];
    deferred4_1 = ret[1];
    return getStringFromWasm0(ret[0], ret[1]);
  } finally {
    wasm.__wbindgen_free(deferred4_0, deferred4_1, 1);
  }
}
function parseSelector(text2) {
  const ptr0 = passStringToWasm0(text2, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
  const len0 = WASM_VECTOR_LEN;
  const ret = wasm.parseSelector(ptr0, len0);
  if (ret[2]) {
    throw takeFromExternrefTable0(ret[1]);
  }
  return takeFromExternrefTable0(ret[0]);
}
function percentToAlpha(percent) {
  let deferred1_0;
  let deferred1_1;
  try {
    const ret = wasm.percentToAlpha(percent);
    deferred1_0 = ret[0];
    deferred1_1 = ret[1];
    return getStringFromWasm0(ret[0], ret[1]);
  } finally {
    wasm.__wbindgen_free(deferred1_0, deferred1_1, 1);
  }
}
function printableLines(text2) {
  let deferred2_0;
  let deferred2_1;
  try {
    const ptr0 = passStringToWasm0(text2, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.printableLines(ptr0, len0);
    deferred2_0 = ret[0];
    deferred2_1 = ret[1];
    return getStringFromWasm0(ret[0], ret[1]);
  } finally {
    wasm.__wbindgen_free(deferred2_0, deferred2_1, 1);
  }
}
function readText(path) {
  let deferred3_0;
  let deferred3_1;
  try {
    const ptr0 = passStringToWasm0(path, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.readText(ptr0, len0);
    var ptr2 = ret[0];
    var len2 = ret[1];
    if (ret[3]) {
      ptr2 = 0;
      len2 = 0;
      throw takeFromExternrefTable0(ret[2]);
    }
    deferred3_0 = ptr2;
    deferred3_1 = len2;
    return getStringFromWasm0(ptr2, len2);
  } finally {
    wasm.__wbindgen_free(deferred3_0, deferred3_1, 1);
  }
}
function runChecks(group, data) {
  const ret = wasm.runChecks(group, data);
  if (ret[2]) {
    throw takeFromExternrefTable0(ret[1]);
  }
  return takeFromExternrefTable0(ret[0]);
}
function specificity(parsed) {
  const ret = wasm.specificity(parsed);
  if (ret[2]) {
    throw takeFromExternrefTable0(ret[1]);
  }
  return ret[0] >>> 0;
}
function splitHex(text2) {
  const ptr0 = passStringToWasm0(text2, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
  const len0 = WASM_VECTOR_LEN;
  const ret = wasm.splitHex(ptr0, len0);
  if (ret[2]) {
    throw takeFromExternrefTable0(ret[1]);
  }
  return takeFromExternrefTable0(ret[0]);
}
function themeName(source) {
  let deferred2_0;
  let deferred2_1;
  try {
    const ptr0 = passStringToWasm0(source, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.themeName(ptr0, len0);
    deferred2_0 = ret[0];
    deferred2_1 = ret[1];
    return getStringFromWasm0(ret[0], ret[1]);
  } finally {
    wasm.__wbindgen_free(deferred2_0, deferred2_1, 1);
  }
}
function vocabulary() {
  const ret = wasm.vocabulary();
  if (ret[2]) {
    throw takeFromExternrefTable0(ret[1]);
  }
  return takeFromExternrefTable0(ret[0]);
}
function writeOutput(path, text2, force) {
  const val3 = +force;
  let ptr0, len0, ptr1, len1;
  try {
    ptr0 = passStringToWasm0(path, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    len0 = WASM_VECTOR_LEN;
    ptr1 = passStringToWasm0(text2, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    len1 = WASM_VECTOR_LEN;
  } catch (e) {
    if (ptr1) {
      wasm.__wbindgen_free(ptr1, len1 * 1, 1);
    }
    if (ptr0) {
      wasm.__wbindgen_free(ptr0, len0 * 1, 1);
    }
    throw e;
  }
  const ret = wasm.writeOutput(ptr0, len0, ptr1, len1, val3);
  if (ret[2]) {
    throw takeFromExternrefTable0(ret[1]);
  }
  return ret[0] !== 0;
}
function __wbg_get_imports() {
  const import0 = {
    __proto__: null,
    __wbg_Error_208446807d0d1e30: function(arg0, arg1) {
      const ret = Error(getStringFromWasm0(arg0, arg1));
      return ret;
    },
    __wbg_String_8564e559799eccda: function(arg0, arg1) {
      const ret = String(arg1);
      const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      const len1 = WASM_VECTOR_LEN;
      getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
      getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
    },
    __wbg___wbindgen_boolean_get_4f1baf9a00be3c74: function(arg0) {
      const v = arg0;
      const ret = typeof v === "boolean" ? v : void 0;
      return isLikeNone(ret) ? 16777215 : ret ? 1 : 0;
    },
    __wbg___wbindgen_debug_string_f249a2a76caa9a55: function(arg0, arg1) {
      const ret = debugString(arg1);
      const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      const len1 = WASM_VECTOR_LEN;
      getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
      getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
    },
    __wbg___wbindgen_in_3f58a9d3b3a7eed2: function(arg0, arg1) {
      const ret = arg0 in arg1;
      return ret;
    },
    __wbg___wbindgen_is_function_741ff2bb612836f5: function(arg0) {
      const ret = typeof arg0 === "function";
      return ret;
    },
    __wbg___wbindgen_is_object_8b968c3ab8e96595: function(arg0) {
      const val = arg0;
      const ret = typeof val === "object" && val !== null;
      return ret;
    },
    __wbg___wbindgen_is_string_fc456fee5d3317de: function(arg0) {
      const ret = typeof arg0 === "string";
      return ret;
    },
    __wbg___wbindgen_is_undefined_be5b34249ff1fc15: function(arg0) {
      const ret = arg0 === void 0;
      return ret;
    },
    __wbg___wbindgen_jsval_loose_eq_b2f214e2e4b30e36: function(arg0, arg1) {
      const ret = arg0 == arg1;
      return ret;
    },
    __wbg___wbindgen_number_get_934b640d0889af78: function(arg0, arg1) {
      const obj = arg1;
      const ret = typeof obj === "number" ? obj : void 0;
      getDataViewMemory0().setFloat64((arg0 >>> 0) + 8 * 1, isLikeNone(ret) ? 0 : ret, true);
      getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, !isLikeNone(ret), true);
    },
    __wbg___wbindgen_string_get_7ce8eee7fd327545: function(arg0, arg1) {
      const obj = arg1;
      const ret = typeof obj === "string" ? obj : void 0;
      var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      var len1 = WASM_VECTOR_LEN;
      getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
      getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
    },
    __wbg___wbindgen_throw_4c88d8bf264fd984: function(arg0, arg1) {
      throw new Error(getStringFromWasm0(arg0, arg1));
    },
    __wbg_call_40b008ba32f73991: function() {
      return handleError(function(arg0, arg1) {
        const ret = arg0.call(arg1);
        return ret;
      }, arguments);
    },
    __wbg_done_57e08d0be6e30c02: function(arg0) {
      const ret = arg0.done;
      return ret;
    },
    __wbg_entries_7bb1459bd9b5c2b9: function(arg0) {
      const ret = Object.entries(arg0);
      return ret;
    },
    __wbg_fromEntries_d7c8cd4202f2bba8: function() {
      return handleError(function(arg0) {
        const ret = Object.fromEntries(arg0);
        return ret;
      }, arguments);
    },
    __wbg_get_2080c49015e35254: function() {
      return handleError(function(arg0, arg1) {
        const ret = Reflect.get(arg0, arg1);
        return ret;
      }, arguments);
    },
    __wbg_get_635eea311fa1a291: function() {
      return handleError(function(arg0, arg1) {
        const ret = Reflect.get(arg0, arg1);
        return ret;
      }, arguments);
    },
    __wbg_get_d7176cfb76d71114: function(arg0, arg1) {
      const ret = arg0[arg1 >>> 0];
      return ret;
    },
    __wbg_get_unchecked_e6325ad374eff861: function(arg0, arg1) {
      const ret = arg0[arg1 >>> 0];
      return ret;
    },
    __wbg_get_with_ref_key_fc601247060b7204: function(arg0, arg1) {
      const ret = arg0[arg1];
      return ret;
    },
    __wbg_instanceof_ArrayBuffer_12cdaa4161423e6b: function(arg0) {
      let result;
      try {
        result = arg0 instanceof ArrayBuffer;
      } catch (_) {
        result = false;
      }
      const ret = result;
      return ret;
    },
    __wbg_instanceof_Uint8Array_d7aeb0dcb3108fea: function(arg0) {
      let result;
      try {
        result = arg0 instanceof Uint8Array;
      } catch (_) {
        result = false;
      }
      const ret = result;
      return ret;
    },
    __wbg_isArray_bcf1376d0d732d08: function(arg0) {
      const ret = Array.isArray(arg0);
      return ret;
    },
    __wbg_iterator_e4c5e8f68ada7b58: function() {
      const ret = Symbol.iterator;
      return ret;
    },
    __wbg_length_186163212ffe79c3: function(arg0) {
      const ret = arg0.length;
      return ret;
    },
    __wbg_length_b03a0fabb109b1e9: function(arg0) {
      const ret = arg0.length;
      return ret;
    },
    __wbg_new_13de428334042d26: function(arg0) {
      const ret = new Uint8Array(arg0);
      return ret;
    },
    __wbg_new_37eb45aaf5eeb820: function() {
      const ret = new Array();
      return ret;
    },
    __wbg_new_82939009294f3d23: function(arg0, arg1, arg2) {
      const ret = new Sass(getStringFromWasm0(arg0, arg1), arg2);
      return ret;
    },
    __wbg_new_cd4348290afae586: function() {
      const ret = new Object();
      return ret;
    },
    __wbg_next_178c1651c11432b3: function(arg0) {
      const ret = arg0.next;
      return ret;
    },
    __wbg_next_af5ac6a08bb0a717: function() {
      return handleError(function(arg0) {
        const ret = arg0.next();
        return ret;
      }, arguments);
    },
    __wbg_of_4cc373bef1f715a4: function(arg0, arg1, arg2) {
      const ret = Array.of(arg0, arg1, arg2);
      return ret;
    },
    __wbg_of_e7ea0fcd535c1444: function(arg0, arg1) {
      const ret = Array.of(arg0, arg1);
      return ret;
    },
    __wbg_print_c48293ffc30048ae: function(arg0, arg1, arg2) {
      const ret = print(arg0, getStringFromWasm0(arg1, arg2));
      return ret;
    },
    __wbg_prototypesetcall_13162965d1fe7aa3: function(arg0, arg1, arg2) {
      Uint8Array.prototype.set.call(getArrayU8FromWasm0(arg0, arg1), arg2);
    },
    __wbg_push_c9f4893fc209f768: function(arg0, arg1) {
      const ret = arg0.push(arg1);
      return ret;
    },
    __wbg_read_b55064a2a1011d85: function() {
      return handleError(function(arg0, arg1, arg2, arg3) {
        const ret = read(getStringFromWasm0(arg1, arg2), arg3 >>> 0);
        const ptr1 = passArray8ToWasm0(ret, wasm.__wbindgen_malloc);
        const len1 = WASM_VECTOR_LEN;
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
        getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
      }, arguments);
    },
    __wbg_resolve_b3aa6e4d2d76e624: function(arg0, arg1, arg2, arg3, arg4) {
      const ret = resolve(getStringFromWasm0(arg1, arg2), getStringFromWasm0(arg3, arg4));
      const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      const len1 = WASM_VECTOR_LEN;
      getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
      getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
    },
    __wbg_set_d2d33b52458e984a: function(arg0, arg1, arg2) {
      arg0[arg1 >>> 0] = arg2;
    },
    __wbg_set_e4b9a833d288759a: function(arg0, arg1, arg2) {
      arg0[arg1] = arg2;
    },
    __wbg_stamp_6d35baf3e95d8737: function(arg0, arg1, arg2) {
      const ret = stamp(getStringFromWasm0(arg1, arg2));
      var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      var len1 = WASM_VECTOR_LEN;
      getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
      getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
    },
    __wbg_value_e0f328965e184931: function(arg0) {
      const ret = arg0.value;
      return ret;
    },
    __wbg_variable_0852d4f722e31e3a: function(arg0, arg1, arg2) {
      const ret = variable(getStringFromWasm0(arg1, arg2));
      var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
      var len1 = WASM_VECTOR_LEN;
      getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
      getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
    },
    __wbg_watcher_new: function(arg0) {
      const ret = Watcher.__wrap(arg0);
      return ret;
    },
    __wbg_write_fa9dd83118360e34: function() {
      return handleError(function(arg0, arg1, arg2, arg3) {
        write(getStringFromWasm0(arg0, arg1), getArrayU8FromWasm0(arg2, arg3));
      }, arguments);
    },
    __wbindgen_generic_0000000000000001: function(arg0) {
      const ret = arg0;
      return ret;
    },
    __wbindgen_generic_0000000000000002: function(arg0, arg1) {
      const ret = getStringFromWasm0(arg0, arg1);
      return ret;
    },
    __wbindgen_generic_0000000000000003: function(arg0) {
      const ret = BigInt.asUintN(64, arg0);
      return ret;
    },
    __wbindgen_init_externref_table: function() {
      const table = wasm.__wbindgen_externrefs;
      table.set(0, void 0);
      table.set(1024, void 0);
      table.set(1025, null);
      table.set(1026, true);
      table.set(1027, false);
    }
  };
  return {
    __proto__: null,
    "./engine_bg.js": import0,
    "../engine/host.js": host_exports,
    "../engine/host.js": host_exports
  };
}
var ComposedFinalization = typeof FinalizationRegistry === "undefined" ? { register: () => {
}, unregister: () => {
} } : new FinalizationRegistry((ptr) => wasm.__wbg_composed_free(ptr, 1));
var LoadedFinalization = typeof FinalizationRegistry === "undefined" ? { register: () => {
}, unregister: () => {
} } : new FinalizationRegistry((ptr) => wasm.__wbg_loaded_free(ptr, 1));
var OutlineFinalization = typeof FinalizationRegistry === "undefined" ? { register: () => {
}, unregister: () => {
} } : new FinalizationRegistry((ptr) => wasm.__wbg_outline_free(ptr, 1));
var WatcherFinalization = typeof FinalizationRegistry === "undefined" ? { register: () => {
}, unregister: () => {
} } : new FinalizationRegistry((ptr) => wasm.__wbg_watcher_free(ptr, 1));
function addToExternrefTable0(obj) {
  const idx = wasm.__externref_table_alloc();
  wasm.__wbindgen_externrefs.set(idx, obj);
  return idx;
}
function debugString(val) {
  switch (typeof val) {
    // primitive types
    case "number":
    case "boolean":
    case "undefined":
      return `${val}`;
    case "string":
      return JSON.stringify(val);
    case "bigint":
      return `${val}n`;
    case "symbol":
      return val.description !== void 0 ? `Symbol(${val.description})` : "Symbol";
    case "function":
      return typeof val.name === "string" && val.name !== "" ? `Function(${val.name})` : "Function";
    case "object": {
      if (val === null) {
        return "null";
      }
      if (Array.isArray(val)) {
        return "[" + Array.from(val, debugString).join(", ") + "]";
      }
      if (val instanceof Error) {
        return `${val.name}: ${val.message}
${val.stack}`;
      }
      const toStringOutput = toString.call(val);
      const className = /\[object ([^\]]+)\]/.exec(toStringOutput)?.[1];
      if (className === void 0) {
        return toStringOutput;
      }
      if (className === "Object") {
        try {
          return "Object(" + JSON.stringify(val) + ")";
        } catch (_) {
          return "Object";
        }
      }
      return className;
    }
  }
}
function getArrayJsValueFromWasm0(ptr, len) {
  ptr = ptr >>> 0;
  const mem = getDataViewMemory0();
  const result = [];
  for (let i = ptr; i < ptr + 4 * len; i += 4) {
    result.push(wasm.__wbindgen_externrefs.get(mem.getUint32(i, true)));
  }
  wasm.__externref_drop_slice(ptr, len);
  return result;
}
function getArrayU8FromWasm0(ptr, len) {
  ptr = ptr >>> 0;
  return getUint8ArrayMemory0().subarray(ptr / 1, ptr / 1 + len);
}
var cachedDataViewMemory0 = null;
function getDataViewMemory0() {
  if (cachedDataViewMemory0 === null || cachedDataViewMemory0.buffer.detached === true || cachedDataViewMemory0.buffer.detached === void 0 && cachedDataViewMemory0.buffer !== wasm.memory.buffer) {
    cachedDataViewMemory0 = new DataView(wasm.memory.buffer);
  }
  return cachedDataViewMemory0;
}
function getStringFromWasm0(ptr, len) {
  ptr = ptr >>> 0;
  return decodeText(getUint8ArrayMemory0().subarray(ptr, ptr + len));
}
var cachedUint8ArrayMemory0 = null;
function getUint8ArrayMemory0() {
  if (cachedUint8ArrayMemory0 === null || cachedUint8ArrayMemory0.byteLength === 0) {
    cachedUint8ArrayMemory0 = new Uint8Array(wasm.memory.buffer);
  }
  return cachedUint8ArrayMemory0;
}
function handleError(f, args) {
  try {
    return f.apply(this, args);
  } catch (e) {
    const idx = addToExternrefTable0(e);
    wasm.__wbindgen_exn_store(idx);
  }
}
function isLikeNone(x) {
  return x === void 0 || x === null;
}
function passArray8ToWasm0(arg, malloc) {
  const ptr = malloc(arg.length * 1, 1) >>> 0;
  getUint8ArrayMemory0().set(arg, ptr / 1);
  WASM_VECTOR_LEN = arg.length;
  return ptr;
}
function passStringToWasm0(arg, malloc, realloc) {
  if (realloc === void 0) {
    const buf = cachedTextEncoder.encode(arg);
    const ptr2 = malloc(buf.length, 1) >>> 0;
    getUint8ArrayMemory0().subarray(ptr2, ptr2 + buf.length).set(buf);
    WASM_VECTOR_LEN = buf.length;
    return ptr2;
  }
  let len = arg.length;
  let ptr = malloc(len, 1) >>> 0;
  const mem = getUint8ArrayMemory0();
  let offset = 0;
  for (; offset < len; offset++) {
    const code = arg.charCodeAt(offset);
    if (code > 127) break;
    mem[ptr + offset] = code;
  }
  if (offset !== len) {
    if (offset !== 0) {
      arg = arg.slice(offset);
    }
    ptr = realloc(ptr, len, len = offset + arg.length * 3, 1) >>> 0;
    const view = getUint8ArrayMemory0().subarray(ptr + offset, ptr + len);
    const ret = cachedTextEncoder.encodeInto(arg, view);
    offset += ret.written;
    ptr = realloc(ptr, len, offset, 1) >>> 0;
  }
  WASM_VECTOR_LEN = offset;
  return ptr;
}
function takeFromExternrefTable0(idx) {
  const value = wasm.__wbindgen_externrefs.get(idx);
  wasm.__externref_table_dealloc(idx);
  return value;
}
var cachedTextDecoder = new TextDecoder("utf-8", { ignoreBOM: true });
cachedTextDecoder.decode();
var MAX_SAFARI_DECODE_BYTES = 2146435072;
var numBytesDecoded = 0;
function decodeText(bytes) {
  numBytesDecoded += bytes.length;
  if (numBytesDecoded >= MAX_SAFARI_DECODE_BYTES) {
    cachedTextDecoder = new TextDecoder("utf-8", { ignoreBOM: true });
    cachedTextDecoder.decode();
    numBytesDecoded = bytes.length;
  }
  return cachedTextDecoder.decode(bytes);
}
var cachedTextEncoder = new TextEncoder();
if (!("encodeInto" in cachedTextEncoder)) {
  cachedTextEncoder.encodeInto = function(arg, view) {
    const buf = cachedTextEncoder.encode(arg);
    view.set(buf);
    return {
      read: arg.length,
      written: buf.length
    };
  };
}
var WASM_VECTOR_LEN = 0;
var wasmModule;
var wasmInstance;
var wasm;
function __wbg_finalize_init(instance, module) {
  wasmInstance = instance;
  wasm = instance.exports;
  wasmModule = module;
  cachedDataViewMemory0 = null;
  cachedUint8ArrayMemory0 = null;
  wasm.__wbindgen_start();
  return wasm;
}
function initSync(module) {
  if (wasm !== void 0) return wasm;
  if (module !== void 0) {
    if (Object.getPrototypeOf(module) === Object.prototype) {
      ({ module } = module);
    } else {
      console.warn("using deprecated parameters for `initSync()`; pass a single object instead");
    }
  }
  const imports = __wbg_get_imports();
  if (!(module instanceof WebAssembly.Module)) {
    module = new WebAssembly.Module(module);
  }
  const instance = new WebAssembly.Instance(module, imports);
  return __wbg_finalize_init(instance, module);
}

// js/engine/index.ts
initSync({ module: readFileSync(new URL("sassy.wasm", import.meta.url)) });

// js/api/colour.ts
var colourText = (colour) => text(colour, "A colour");
var change = (name, colour, by = 0) => changeColour(name, colourText(colour), amount(by));
var Colour = class _Colour {
  /** Scales lightness up by `percent`. */
  static lighten(colour, percent = 0) {
    return change("lighten", colour, percent);
  }
  /** Scales lightness down by `percent`. */
  static darken(colour, percent = 0) {
    return change("lighten", colour, -amount(percent));
  }
  /** Turns lightness upside down. */
  static invert(colour) {
    return change("invert", colour);
  }
  /** Scales chroma up by `percent`. */
  static saturate(colour, percent = 0) {
    return change("saturate", colour, percent);
  }
  /** Scales chroma down by `percent`. */
  static desaturate(colour, percent = 0) {
    return change("saturate", colour, -amount(percent));
  }
  /** Takes all chroma away. */
  static grayscale(colour) {
    return change("saturate", colour, -100);
  }
  /** Turns the hue. */
  static shiftHue(colour, degrees = 0) {
    return change("shiftHue", colour, degrees);
  }
  /** Turns the hue half-way round. */
  static complement(colour) {
    return change("shiftHue", colour, 180);
  }
  /** Black or white, whichever stands out on the colour. */
  static contrast(colour) {
    return change("contrast", colour);
  }
  /** Sets the alpha, from 0 to 1. */
  static alpha(colour, alpha = 0) {
    return change("alpha", colour, alpha);
  }
  /** Scales the alpha up by `share`, where 1 doubles it. */
  static solidify(colour, share = 0) {
    return change("solidify", colour, share);
  }
  /** Scales the alpha down by `share`, where 1 leaves none. */
  static fade(colour, share = 0) {
    return change("solidify", colour, -amount(share));
  }
  /** Goes `percent` of the way from one colour to the other, in OKLCH. */
  static mix(from, to, percent = 50) {
    return mix(colourText(from), colourText(to), amount(percent));
  }
  /** Mixes with white. */
  static tint(colour, percent = 50) {
    return change("tint", colour, percent);
  }
  /** Mixes with black. */
  static shade(colour, percent = 50) {
    return change("shade", colour, percent);
  }
  /** The colour as hex. */
  static toHex(colour) {
    return change("css", colour);
  }
  /** The same as {@link Colour.lighten}. */
  static lightenOrDarken = _Colour.lighten;
  /** The same as {@link Colour.saturate}. */
  static pop = _Colour.saturate;
  /** The same as {@link Colour.desaturate}. */
  static mute = _Colour.desaturate;
  /** The same as {@link Colour.alpha}. */
  static setAlpha = _Colour.alpha;
  /** The same as {@link Colour.solidify}. */
  static addAlpha = _Colour.solidify;
  /** Whether `value` is `#` and 3, 4, 6 or 8 hex digits. */
  static isHex(value) {
    return typeof value === "string" && isHex(value);
  }
  /** Short hex doubled and in lower case, and long hex as it is. */
  static normaliseHex(hex) {
    return normaliseHex(colourText(hex));
  }
  /** Takes a hex colour apart. */
  static parseHexColour(hex) {
    return splitHex(colourText(hex));
  }
  /** A hex colour without its alpha. */
  static solid(hex) {
    return _Colour.parseHexColour(hex).colour;
  }
  /** Two hex digits as a percentage. */
  static hexAlphaToDecimal(digits) {
    return alphaToPercent(text(digits, "An alpha"));
  }
  /** A percentage as two hex digits. */
  static decimalAlphaToHex(percent) {
    return percentToAlpha(amount(percent));
  }
};

// js/engine/memory.ts
function lazy(make) {
  let made;
  return () => (made ??= { value: make() }).value;
}
function used(held, work) {
  try {
    return work(held);
  } finally {
    held.free();
  }
}
var schedule = setImmediate;
var turn = () => new Promise((resolve3) => schedule(resolve3));

// js/api/files.ts
import { readFile, stat } from "node:fs/promises";
import { basename, dirname as dirname2, extname, parse, relative, resolve as resolve2 } from "node:path";
var Cache = class {
};
var DirectoryObject = class _DirectoryObject {
  /** Its absolute path. */
  path;
  /** `path` starts from the process's working directory. */
  constructor(path = ".") {
    this.path = resolve2(text(path, "A directory's path"));
  }
  /** The process's working directory. */
  static fromCwd() {
    return new _DirectoryObject();
  }
  /** Whether there is such a directory. */
  get exists() {
    return stat(this.path).then((found) => found.isDirectory(), () => false);
  }
  /** The file at `path` from here. */
  getFile(path) {
    return new FileObject(path, this);
  }
  /** The directory at `path` from here. */
  getDirectory(path) {
    return new _DirectoryObject(resolve2(this.path, text(path, "A directory's path")));
  }
};
var FileObject = class {
  /** Its absolute path. */
  path;
  #isCached = false;
  /** `path` starts from `directory`, or else from the process's working directory. */
  constructor(path, directory) {
    this.path = resolve2(pathOf(directory ?? ".", "A directory"), text(path, "A file's path"));
  }
  /** Its name, with its extension. */
  get name() {
    return basename(this.path);
  }
  /** Its name, less its extension. */
  get module() {
    return parse(this.path).name;
  }
  /** Its extension, with the dot. */
  get extension() {
    return extname(this.path);
  }
  /** Its directory. */
  get parent() {
    return new DirectoryObject(this.parentPath);
  }
  /** The path of its directory. */
  get parentPath() {
    return dirname2(this.path);
  }
  /** Whether there is such a file. */
  get exists() {
    return stat(this.path).then((found) => !found.isDirectory(), () => false);
  }
  /** Whether it was given a cache. */
  get cached() {
    return this.#isCached;
  }
  /** Marks it as cached. It is still read afresh each time. */
  withCache(_cache) {
    this.#isCached = true;
    return this;
  }
  /** Its path from `directory`. */
  relativeTo(directory) {
    return relative(pathOf(directory, "A directory"), this.path);
  }
  /** Its text. */
  async read() {
    return readFile(this.path, "utf8").catch((cause) => {
      throw new Sass(`Cannot read ${this.path}: ${cause.message}`, { cause });
    });
  }
  /** Replaces it with `content`, all at once, creating its directories. */
  async write(content) {
    writeOutput(pathOf(this, "A file"), text(content, "A file's content"), true);
  }
  /** What it holds, read as JSON, JSON5 or YAML. */
  async loadData() {
    return used(Loaded.file(pathOf(this, "A file")), (loaded) => loaded.data());
  }
};

// js/api/yaml-source.ts
var YamlSource = class {
  #outline;
  #filePath;
  #locationMap = lazy(() => {
    const positions = (path) => ({ key: this.getLocation(path), value: this.getValueLocation(path) });
    return new Map(this.#outline.paths().map((path) => [path, positions(path)]));
  });
  /** Parses `yaml`, which may hold several documents. Locations name it `filePath`. */
  constructor(yaml, filePath) {
    this.#filePath = filePath ?? null;
    this.#outline = new Outline(text(yaml, "YAML"), text(filePath ?? "", "A file's path"));
  }
  /** Reads `file`, or gives null unless it is a readable, valid `.yaml` or `.yml`. */
  static async fromFile(file, cwd) {
    const path = pathOf(file, "A file");
    return yamlSourceOf(path, directoryOf(cwd), () => readText(path));
  }
  /** What locations call the file. */
  get filePath() {
    return this.#filePath;
  }
  /** The positions of each path's key and value. */
  get locationMap() {
    return this.#locationMap();
  }
  /** An opaque item for each document. */
  get ast() {
    return { body: Array.from({ length: this.#outline.documents() }, () => ({})) };
  }
  /** Where the key at `path` starts. */
  getLocation(path) {
    return this.#outline.position(String(path), false);
  }
  /** Where the value at `path` starts. An absent value is at its key. */
  getValueLocation(path) {
    return this.#outline.position(String(path), true);
  }
  /** `filePath:line:column`, both from 1. */
  formatLocation(path, target = "key") {
    return this.#outline.location(String(path), target === "value") ?? null;
  }
};
function yamlSourceOf(path, directory, read2) {
  try {
    return /\.ya?ml$/i.test(path) ? new YamlSource(read2(), label(path, directory)) : null;
  } catch (error) {
    if (error instanceof Sass)
      return null;
    throw error;
  }
}

// js/api/parts.ts
function poolOf(composed) {
  const tokens = /* @__PURE__ */ new Map();
  for (const [name, raw, value] of composed.tokens())
    tokens.set(name, { getName: () => name, getRawValue: () => raw, getValue: () => value });
  return {
    has: (name) => tokens.has(name),
    lookup: (name) => tokens.get(name)?.getValue(),
    findToken: (name) => tokens.get(name),
    getTokens: () => tokens
  };
}
function dependency(file, getSource, getYamlSource) {
  return { getSourceFile: () => file, getSource, getYamlSource, hasYamlSource: () => getYamlSource() !== null };
}
function dependenciesOf(composed, entry, directory) {
  return composed.paths().map((path, layer, all) => dependency(
    layer === all.length - 1 ? entry : new FileObject(path),
    lazy(() => new Map(Object.entries(composed.sections(layer)))),
    lazy(() => yamlSourceOf(path, directory, () => composed.text(layer)))
  ));
}

// js/api/theme.ts
var WriteStatus = Object.freeze({ DRY_RUN: "dry-run", SKIPPED: "skipped", WRITTEN: "written" });
var proofOf = (composed) => ({ data: lazy(() => composed.proof()), yaml: lazy(() => composed.proofYaml()) });
var Theme = class {
  #cwd = null;
  #file = null;
  #cache = null;
  #fileWithCache = null;
  #options = null;
  #entry = null;
  #build = null;
  #proof = null;
  #dependencies = /* @__PURE__ */ new Set();
  /** Sets the directory that output paths start from, and by which files are labelled. */
  setCwd(directory) {
    directoryOf(directory);
    this.#cwd = directory ?? null;
    return this;
  }
  /** Sets the entry file. What came from another file is dropped. */
  setThemeFile(file) {
    if (pathOf(file, "A theme's file") !== (this.#file && this.#path()))
      this.#unload();
    this.#file = file;
    return this.#shareCache();
  }
  /** Sets the cache to hand to the entry file, unless one is set. It changes no result. */
  setCache(cache) {
    this.#cache ??= cache;
    return this.#shareCache();
  }
  /** Sets options. `dryRun` and `outputDir` go back to their defaults if they are left out. */
  withOptions(options) {
    if (options != null && typeof options !== "object")
      throw misuse("A theme's options", "an object", options);
    this.#options = { ...this.#options, dryRun: false, outputDir: ".", ...options };
    return this;
  }
  /** The same as {@link Theme.withOptions}. */
  setOptions(options) {
    return this.withOptions(options);
  }
  /** Reads and parses the entry file, and drops the proof. */
  async load() {
    await turn();
    const loaded = Loaded.entry(this.#path(), directoryOf(this.#cwd));
    this.#entry = { loaded, source: lazy(() => loaded.data()) };
    this.#proof = null;
    return this;
  }
  /** Reads the imports and compiles, in place of any earlier build. It loads first if need be. */
  async build() {
    await (this.#entry ? turn() : this.load());
    this.#dropBuild();
    const composed = this.#compose();
    composed.compile();
    const dependencies = dependenciesOf(composed, this.#file, directoryOf(this.#cwd));
    this.#build = { composed, dependencies, output: lazy(() => composed.output()), pool: lazy(() => poolOf(composed)) };
    this.#proof = proofOf(composed);
    dependencies.forEach((one) => this.#dependencies.add(one));
    return this;
  }
  /** Writes the theme file, unless it holds these bytes already and `force` is false. */
  async write(force = false) {
    const json = this.#json();
    const file = this.getOutputFile();
    if (this.#options?.dryRun) {
      console.log(isTerminal(1) ? printableLines(json) : json);
      return { status: WriteStatus.DRY_RUN, file };
    }
    return writeOutput(pathOf(file, "A file"), json, Boolean(force)) ? { status: WriteStatus.WRITTEN, file, bytes: Buffer.byteLength(json) } : { status: WriteStatus.SKIPPED, file };
  }
  /** Whether the theme file is missing, or differs from the build. */
  async wouldWrite() {
    const json = this.#json();
    return freshness(pathOf(this.getOutputFile(), "A file"), json) !== "current";
  }
  /** Drops the output, the pool, the proof and the dependencies. */
  reset() {
    this.#dropBuild();
    this.#dependencies = /* @__PURE__ */ new Set();
  }
  /** The data of the theme file. */
  getOutput() {
    return this.#build?.output() ?? null;
  }
  /** The entry file, as written. */
  getSource() {
    return this.#entry?.source() ?? null;
  }
  /** The entry file's name, less its extension and a final `.sassy`. */
  getName() {
    return this.#file && themeName(this.#path());
  }
  /** The very object that was set. */
  getSourceFile() {
    return this.#file;
  }
  /** The very object that was set. */
  getCwd() {
    return this.#cwd;
  }
  /** The options. */
  getOptions() {
    return this.#options;
  }
  /** One of the options. */
  getOption(key) {
    return this.#options && this.#options[key];
  }
  /** The name of the theme file. */
  getOutputFileName() {
    return this.getOutputFile()?.name ?? null;
  }
  /** The named values. */
  getPool() {
    return this.#build?.pool() ?? null;
  }
  /** The imports that are not empty, in order, and then the entry file. */
  getDependencies() {
    return this.#dependencies;
  }
  /** The theme file. */
  getOutputFile() {
    const directory = text(this.#options?.outputDir ?? ".", "The option 'outputDir'");
    return this.#file && new FileObject(outputPath(this.#path(), directory, directoryOf(this.#cwd)));
  }
  /** What the entry file has at a dotted path, or `undefined`. */
  getSourceSection(path) {
    const member = (data, key) => data && typeof data === "object" && Object.hasOwn(data, key) ? data[key] : void 0;
    return text(path, "A path").split(".").reduce(member, this.getSource());
  }
  getProof(asObject = false) {
    return this.#proof && (asObject ? this.#proof.data() : this.#proof.yaml());
  }
  /** Adds a dependency, which stays until {@link Theme.reset}. */
  addDependency(file, source) {
    this.#dependencies.add(dependency(file, () => source, () => null));
    return this;
  }
  /**
   * Where a path of the source (`vars.std.bg`) or of the output (`editor.background`) is last written.
   * If the imports cannot be read, only the entry file is searched.
   */
  findSourceLocation(path, target = "key") {
    const locate = (files) => files.locate(String(path), target === "value") ?? null;
    try {
      return this.#entry && this.inspect(locate);
    } catch (error) {
      if (error instanceof Sass)
        return locate(this.#entry.loaded);
      throw error;
    }
  }
  /** Whether a file is set. */
  isValid() {
    return this.#file !== null;
  }
  /** Whether it is loaded. */
  isReady() {
    return this.#entry !== null;
  }
  /** Whether it is loaded. */
  hasSource() {
    return this.isReady();
  }
  /** Whether it is loaded. */
  canBuild() {
    return this.isReady();
  }
  /** Whether it is built. */
  hasOutput() {
    return this.#build !== null;
  }
  /** Whether it is built. */
  canWrite() {
    return this.hasOutput();
  }
  /** Whether it is built. */
  isCompiled() {
    return this.hasOutput();
  }
  /** Whether it has a proof. */
  hasProof() {
    return this.#proof !== null;
  }
  /** Whether it has dependencies. */
  hasDependencies() {
    return this.#dependencies.size > 0;
  }
  /** @internal Asks the build or, if there is none, a composition that nothing keeps. */
  inspect(ask) {
    return this.#build ? ask(this.#build.composed) : used(this.#compose(), ask);
  }
  /** @internal */
  prove() {
    return (this.#proof ??= proofOf(this.#compose())).data();
  }
  #path() {
    if (!this.#file)
      throw new Sass("The theme has no file: call setThemeFile() first.");
    return pathOf(this.#file, "A theme's file");
  }
  #compose() {
    if (!this.#entry)
      throw new Sass("The theme is not loaded: call load() first.");
    return this.#entry.loaded.compose(directoryOf(this.#cwd));
  }
  #json() {
    if (!this.#build)
      throw new Sass("The theme has no output: call build() first.");
    return this.#build.composed.json();
  }
  #dropBuild() {
    const built = new Set(this.#build?.dependencies);
    this.#dependencies = new Set([...this.#dependencies].filter((one) => !built.has(one)));
    this.#build = this.#proof = null;
  }
  #unload() {
    this.#dropBuild();
    this.#entry = null;
  }
  #shareCache() {
    const file = this.#file;
    if (this.#cache && typeof file?.withCache === "function" && !file.cached && file !== this.#fileWithCache) {
      this.#fileWithCache = file;
      file.withCache(this.#cache);
    }
    return this;
  }
};

// js/api/engines.ts
async function ready(theme) {
  if (!(theme instanceof Theme))
    throw misuse("A theme", "a Theme", theme);
  return theme.isReady() ? theme : theme.load();
}
var Lint = class {
  /** The key of each section. */
  static SECTIONS = Object.freeze({
    VARS: "vars",
    COLORS: "colors",
    TOKEN_COLORS: "tokenColors",
    SEMANTIC_TOKEN_COLORS: "semanticTokenColors"
  });
  /** The severities. */
  static SEVERITY = Object.freeze({ HIGH: "high", MEDIUM: "medium", LOW: "low" });
  /** The types of issue that belong to no class of rules. */
  static ISSUE_TYPES = Object.freeze({
    DUPLICATE_SCOPE: "duplicate-scope",
    UNDEFINED_VARIABLE: "undefined-variable",
    UNUSED_VARIABLE: "unused-variable",
    PRECEDENCE_ISSUE: "precedence-issue"
  });
  /** The theme's issues. An undefined name in a colour or a style is one; any other error rejects. */
  async run(theme) {
    return (await ready(theme)).inspect((composed) => composed.lint());
  }
};
var Proof = class {
  #cache;
  /** `cache` is offered to each theme. */
  constructor(options) {
    this.#cache = options?.cache;
  }
  /** The proof, which the theme keeps until it is loaded, built or reset. */
  async run(theme) {
    return (await ready(theme)).setCache(this.#cache).prove();
  }
};
var QUERIES = ["color", "tokenColor", "semanticTokenColor"];
var Resolve = class {
  /** Explains the last entry called `name`: a colour, a variable or `palette.blue`. */
  async color(theme, name) {
    return (await ready(theme)).inspect((composed) => composed.color(text(name, "A name")));
  }
  /** Explains the foreground of a TextMate scope. `scope:2` picks the second rule that has it. */
  async tokenColor(theme, scope) {
    return (await ready(theme)).inspect((composed) => composed.tokenColor(text(scope, "A scope")));
  }
  /** Explains the foreground of a semantic selector. */
  async semanticTokenColor(theme, selector) {
    return (await ready(theme)).inspect((composed) => composed.semanticTokenColor(text(selector, "A selector")));
  }
  /** Calls the method whose name is the one such key of `options`. */
  async resolve(theme, options) {
    const [query, ...others] = QUERIES.filter((key) => options?.[key] !== void 0);
    if (!query || others.length > 0)
      throw new Sass(`Give exactly one of the options ${QUERIES.join(", ")}: they are mutually exclusive.`);
    return this[query](theme, options[query]);
  }
};

// js/api/existing.ts
async function importTheme2(file) {
  return importTheme(pathOf(file, "A file"), directoryOf("."));
}
async function auditTheme(theme, options) {
  return theme instanceof Theme ? (await ready(theme)).inspect((composed) => composed.audit(options ?? {})) : auditFile(pathOf(theme, "A file"), directoryOf("."), options ?? {});
}
async function checkTheme(theme) {
  const json = (await ready(theme)).inspect((composed) => composed.json());
  return freshness(pathOf(theme.getOutputFile(), "A file"), json);
}

// js/api/rules.ts
var [types, modifiers, fontWords, deprecated] = vocabulary();
var STANDARD_TOKEN_TYPES = new Set(types);
var STANDARD_MODIFIERS = new Set(modifiers);
var VALID_FONTSTYLE_KEYWORDS = new Set(fontWords);
var BOOLEAN_STYLE_PROPS = new Set(fontWords);
var DEPRECATED_TOKEN_TYPES = Object.freeze(Object.fromEntries(deprecated));
var SELECTOR_PATTERN = /^(\w[-\w]*|\*)((?:\.\w[-\w]*)*)(?::(\w[-\w]*))?$/;
var HEX_COLOUR_PATTERN = /^#(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i;
function parseSelector2(text2) {
  return typeof text2 === "string" ? parseSelector(text2) : null;
}
function normaliseSelector2(type, modifiers2 = [], language = null) {
  return normaliseSelector({ type, modifiers: modifiers2, language });
}
function computeSpecificity(selector) {
  return specificity(selector);
}
var TokenColorValueRules = class {
  /** The types of its issues. */
  static ISSUE_TYPES = Object.freeze({
    MISSING_SETTINGS: "tc-missing-settings",
    EMPTY_SETTINGS: "tc-empty-settings",
    UNKNOWN_SETTINGS_PROPERTY: "tc-unknown-settings-property",
    INVALID_HEX_COLOUR: "tc-invalid-hex-colour",
    DEPRECATED_BACKGROUND: "tc-deprecated-background",
    INVALID_FONTSTYLE: "tc-invalid-fontstyle",
    INVALID_VALUE: "tc-invalid-value"
  });
  /** Checks a list of rules. */
  static run(rules) {
    return runChecks("RuleValues", rules);
  }
};
var TokenColorStructureRules = class {
  /** The types of its issues. */
  static ISSUE_TYPES = Object.freeze({ MULTIPLE_GLOBAL_DEFAULTS: "tc-multiple-global-defaults" });
  /** Checks a list of rules. */
  static run(rules) {
    return runChecks("RuleStructure", rules);
  }
};
var SemanticSelectorRules = class {
  /** The types of its issues. */
  static ISSUE_TYPES = Object.freeze({
    INVALID_SELECTOR: "invalid-selector",
    DEPRECATED_TOKEN_TYPE: "deprecated-token-type",
    UNRECOGNISED_TOKEN_TYPE: "unrecognised-token-type",
    UNRECOGNISED_MODIFIER: "unrecognised-modifier",
    DUPLICATE_SELECTOR: "duplicate-selector"
  });
  /** Checks a map of selectors. */
  static run(selectors) {
    return runChecks("Selectors", selectors);
  }
};
var SemanticValueRules = class {
  /** The types of its issues. */
  static ISSUE_TYPES = Object.freeze({
    EMPTY_RULE: "empty-rule",
    INVALID_HEX_COLOUR: "invalid-hex-colour",
    DEPRECATED_PROPERTY: "deprecated-property",
    INVALID_FONTSTYLE: "invalid-fontstyle",
    FONTSTYLE_CONFLICT: "fontstyle-conflict",
    INVALID_VALUE: "invalid-value"
  });
  /** Checks a map of selectors. */
  static run(selectors) {
    return runChecks("SelectorValues", selectors);
  }
};
var SemanticCoherenceRules = class {
  /** The types of its issues. */
  static ISSUE_TYPES = Object.freeze({
    MISSING_SEMANTIC_HIGHLIGHTING: "missing-semantic-highlighting",
    SHADOWED_RULE: "shadowed-rule"
  });
  /** Checks the root of a compiled theme. */
  static run(root) {
    return runChecks("SelectorCoherence", root);
  }
};
export {
  BOOLEAN_STYLE_PROPS,
  Cache,
  Colour,
  DEPRECATED_TOKEN_TYPES,
  DirectoryObject,
  FileObject,
  HEX_COLOUR_PATTERN,
  Lint,
  Proof,
  Resolve,
  SELECTOR_PATTERN,
  STANDARD_MODIFIERS,
  STANDARD_TOKEN_TYPES,
  Sass,
  SemanticCoherenceRules,
  SemanticSelectorRules,
  SemanticValueRules,
  Theme,
  TokenColorStructureRules,
  TokenColorValueRules,
  VALID_FONTSTYLE_KEYWORDS,
  WriteStatus,
  YamlSource,
  auditTheme,
  checkTheme,
  computeSpecificity,
  importTheme2 as importTheme,
  normaliseSelector2 as normaliseSelector,
  parseSelector2 as parseSelector
};
