const canvas = document.createElement("canvas").getContext("2d")
const family = getComputedStyle(document.body).fontFamily

/** The px that `text` takes in the page's font, at a weight and size such as `500 12px`. It lays nothing out. */
export function textWidth(text: string, font: string): number {
  if(!canvas) return 0
  canvas.font = `${font} ${family}`
  return Math.ceil(canvas.measureText(text).width)
}
