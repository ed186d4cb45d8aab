// Stands in for `binary.ts` on Cloudflare Workers, which compile no bytes at run time.

// @ts-expect-error The file lies beside the bundle, and workerd imports it as a compiled module.
import module from "./engine.wasm"

export const compile = (): WebAssembly.Module => module
