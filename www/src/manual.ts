// The manual's entry: shows the repository's own Markdown, so that it needs no other site.
import {marked} from "marked"
import {byId, element} from "./ui/dom.ts"
import {setUpTheme} from "./ui/theme.ts"

const ROOT = "../../"
const FIRST_PAGE = "README.md"
const pages = import.meta.glob<string>(["../../README.md", "../../docs/**/*.md"], {query: "?raw", import: "default"})
const images = import.meta.glob<string>("../../docs/**/*.{png,svg}", {query: "?url", import: "default", eager: true})

// Where a relative link of `page` leads in the repository.
function locate(link: string, page: string): {file: string, hash: string} | undefined {
  const {protocol, pathname, hash} = new URL(link, `file:///${page}`)
  return protocol === "file:" ? {file: decodeURIComponent(pathname.slice(1)), hash} : undefined
}

function relink(content: DocumentFragment, page: string): void {
  for(const link of content.querySelectorAll("a")) {
    const target = locate(link.getAttribute("href") ?? "", page)
    if(!target) continue
    if(pages[ROOT + target.file]) link.href = `?page=${target.file}${target.hash}`
    else link.replaceWith(Object.assign(element("span", "in-repository", ...link.childNodes), {title: `In the repository: ${target.file}`}))
  }
  for(const image of content.querySelectorAll("img")) {
    const source = images[ROOT + locate(image.getAttribute("src") ?? "", page)?.file]
    if(source) image.src = source
    else image.replaceWith(image.alt)
  }
}

// The ids that the pages' links expect, which are a repository host's.
function nameHeadings(content: DocumentFragment): void {
  for(const heading of content.querySelectorAll("h1, h2, h3, h4")) {
    heading.id = heading.textContent.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-")
  }
}

async function show(page: string): Promise<void> {
  const article = byId("manual-page")
  const load = pages[ROOT + page]
  if(!load) return article.replaceChildren(element("p", "", `The manual has no page "${page}".`))

  // A template fetches no image before its address is mended. The markup is the repository's, never a visitor's.
  const template = element("template", "")
  template.innerHTML = await marked.parse(await load())
  relink(template.content, page)
  nameHeadings(template.content)
  article.replaceChildren(template.content)
  if(page !== FIRST_PAGE) document.title = `${article.querySelector("h1")?.textContent ?? page} · ${document.title}`
  document.getElementById(location.hash.slice(1))?.scrollIntoView()
}

setUpTheme()
await show(new URLSearchParams(location.search).get("page") ?? FIRST_PAGE)
