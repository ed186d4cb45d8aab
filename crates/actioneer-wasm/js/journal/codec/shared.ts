// Whether a change to one context could be a change to another.

import {isObject} from "../../values/values.js"
import {extentOf, overlapping, tagOf, type Extent} from "./shapes.js"

/** Whether any two of `contexts` reach one object, or the same bytes. It calls no getter. */
export function shareObjects(contexts: unknown[]): boolean {
  const owners = new Map<object, number>()
  const extents: (Extent & {owner: number})[] = []
  const unvisited: unknown[] = []
  for(let owner = 0; owner < contexts.length; owner++) {
    for(unvisited.push(contexts[owner]); unvisited.length > 0;) {
      const value = unvisited.pop()
      if(!isObject(value) || owners.get(value) === owner)
        continue
      if(owners.has(value))
        return true
      owners.set(value, owner)
      const tag = tagOf(value)
      if(ArrayBuffer.isView(value) || tag.endsWith("ArrayBuffer")) {
        extents.push({...extentOf(value as ArrayBuffer), owner})
        continue
      }
      if(tag === "Map" || tag === "Set")
        value.forEach((entry: unknown, key: unknown) => unvisited.push(entry, key))
      // A URL's insides are the host's, and may be shared by all.
      for(const key of tag === "URL" ? Object.keys(value) : Reflect.ownKeys(value))
        unvisited.push(Object.getOwnPropertyDescriptor(value, key)?.value)
    }
  }
  return overlapping(extents).some(group => group.some(({owner}) => owner !== group[0]!.owner))
}
