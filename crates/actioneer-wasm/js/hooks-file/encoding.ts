// Runtimes read every module as UTF-8, and silently replace what is not.

/** An escape, a string or a template, or else a comment, which is captured. */
const TOKEN = /\\.|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`|(\/\/.*|\/\*[^]*?\*\/)/g

/** The first line that would be misread, and what the file is instead. Comments may be in any encoding. */
export function findMisreading(bytes: Uint8Array): {line: number, problem: string} | undefined {
  const [first, second] = bytes
  if(first === 0xff && second === 0xfe || first === 0xfe && second === 0xff || first === 0 || second === 0)
    return {line: 1, problem: "its encoding is UTF-16 or UTF-32"}
  try {
    new TextDecoder("utf-8", {fatal: true}).decode(bytes)
  } catch {
    const code = new TextDecoder().decode(bytes).replace(TOKEN, (token, comment) => comment ? token.replaceAll("\ufffd", "") : token)
    const index = code.indexOf("\ufffd")
    if(index >= 0)
      return {line: code.slice(0, index).split(/\r\n?|\n/).length, problem: "its encoding is not UTF-8"}
  }
}
