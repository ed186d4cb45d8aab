import {byId} from "./dom.ts"
import {load, save} from "./storage.ts"

/** Wires the theme button. The page follows the system until the button chooses otherwise. */
export function setUpTheme(): void {
  const button = byId("theme")
  const systemDark = matchMedia("(prefers-color-scheme: dark)")
  const system = () => systemDark.matches ? "dark" : "light"
  const current = () => load("theme") ?? system()
  const apply = () => {
    document.documentElement.style.colorScheme = current()
    button.ariaPressed = String(current() === "dark")
  }

  button.addEventListener("click", () => {
    const next = current() === "dark" ? "light" : "dark"
    save("theme", next === system() ? undefined : next)
    apply()
  })
  systemDark.addEventListener("change", apply)
  apply()
}
