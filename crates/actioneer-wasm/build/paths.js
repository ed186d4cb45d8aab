import {fileURLToPath} from "node:url"

const at = path => fileURLToPath(new URL(path, import.meta.url))

export const root = at("../../..")
export const crate = at("..")
export const pkg = at("../../../pkg")
export const generated = at("../js/generated")
