/**
 * Imports a module at run time. Node's own are loaded so too, as a program with no hooks file should not wait for them.
 * The comments keep bundlers from trying to resolve it at build time.
 */
export const load = <Module = any>(specifier: string): Promise<Module> => import(/* webpackIgnore: true */ /* @vite-ignore */ specifier)
