import {amount, text} from "../engine/arguments.js"
import * as engine from "../engine/index.js"

/** A hex colour, taken apart. */
export interface HexParts {
  /** `#` and the 3 or 6 digits, as written. */
  colour: string
  /** Its alpha, if it has one: as two digits, and from 0 to 1. */
  alpha?: {hex: string, decimal: number}
}

const colourText = (colour: unknown) => text(colour, "A colour")
const change = (name: string, colour: string, by: unknown = 0) => engine.changeColour(name, colourText(colour), amount(by))

/** The functions of the language. Each takes a colour in any notation, and gives hex. */
export class Colour {
  /** Scales lightness up by `percent`. */
  static lighten(colour: string, percent = 0): string {
    return change("lighten", colour, percent)
  }

  /** Scales lightness down by `percent`. */
  static darken(colour: string, percent = 0): string {
    return change("lighten", colour, -amount(percent))
  }

  /** Turns lightness upside down. */
  static invert(colour: string): string {
    return change("invert", colour)
  }

  /** Scales chroma up by `percent`. */
  static saturate(colour: string, percent = 0): string {
    return change("saturate", colour, percent)
  }

  /** Scales chroma down by `percent`. */
  static desaturate(colour: string, percent = 0): string {
    return change("saturate", colour, -amount(percent))
  }

  /** Takes all chroma away. */
  static grayscale(colour: string): string {
    return change("saturate", colour, -100)
  }

  /** Turns the hue. */
  static shiftHue(colour: string, degrees = 0): string {
    return change("shiftHue", colour, degrees)
  }

  /** Turns the hue half-way round. */
  static complement(colour: string): string {
    return change("shiftHue", colour, 180)
  }

  /** Black or white, whichever stands out on the colour. */
  static contrast(colour: string): string {
    return change("contrast", colour)
  }

  /** Sets the alpha, from 0 to 1. */
  static alpha(colour: string, alpha = 0): string {
    return change("alpha", colour, alpha)
  }

  /** Scales the alpha up by `share`, where 1 doubles it. */
  static solidify(colour: string, share = 0): string {
    return change("solidify", colour, share)
  }

  /** Scales the alpha down by `share`, where 1 leaves none. */
  static fade(colour: string, share = 0): string {
    return change("solidify", colour, -amount(share))
  }

  /** Goes `percent` of the way from one colour to the other, in OKLCH. */
  static mix(from: string, to: string, percent = 50): string {
    return engine.mix(colourText(from), colourText(to), amount(percent))
  }

  /** Mixes with white. */
  static tint(colour: string, percent = 50): string {
    return change("tint", colour, percent)
  }

  /** Mixes with black. */
  static shade(colour: string, percent = 50): string {
    return change("shade", colour, percent)
  }

  /** The colour as hex. */
  static toHex(colour: string): string {
    return change("css", colour)
  }

  /** The same as {@link Colour.lighten}. */
  static lightenOrDarken = Colour.lighten
  /** The same as {@link Colour.saturate}. */
  static pop = Colour.saturate
  /** The same as {@link Colour.desaturate}. */
  static mute = Colour.desaturate
  /** The same as {@link Colour.alpha}. */
  static setAlpha = Colour.alpha
  /** The same as {@link Colour.solidify}. */
  static addAlpha = Colour.solidify

  /** Whether `value` is `#` and 3, 4, 6 or 8 hex digits. */
  static isHex(value: unknown): boolean {
    return typeof value === "string" && engine.isHex(value)
  }

  /** Short hex doubled and in lower case, and long hex as it is. */
  static normaliseHex(hex: string): string {
    return engine.normaliseHex(colourText(hex))
  }

  /** Takes a hex colour apart. */
  static parseHexColour(hex: string): HexParts {
    return engine.splitHex(colourText(hex))
  }

  /** A hex colour without its alpha. */
  static solid(hex: string): string {
    return Colour.parseHexColour(hex).colour
  }

  /** Two hex digits as a percentage. */
  static hexAlphaToDecimal(digits: string): number {
    return engine.alphaToPercent(text(digits, "An alpha"))
  }

  /** A percentage as two hex digits. */
  static decimalAlphaToHex(percent: number): string {
    return engine.percentToAlpha(amount(percent))
  }
}
