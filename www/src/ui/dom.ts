/** The element of index.html with this id. */
export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  const found = document.getElementById(id)
  if(!found) throw new Error(`index.html has no #${id}`)
  return found as T
}

/** Makes an element. A string child becomes a text node, so it can never be read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag)
  if(className) made.className = className
  made.append(...children)
  return made
}

/** Sets an element's text if it differs, which spares a selection and a screen reader. */
export function setText(target: HTMLElement, text: string): void {
  if(target.textContent !== text) target.textContent = text
}
