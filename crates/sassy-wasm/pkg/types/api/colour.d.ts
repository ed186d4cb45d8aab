/** A hex colour, taken apart. */
export interface HexParts {
    /** `#` and the 3 or 6 digits, as written. */
    colour: string;
    /** Its alpha, if it has one: as two digits, and from 0 to 1. */
    alpha?: {
        hex: string;
        decimal: number;
    };
}
/** The functions of the language. Each takes a colour in any notation, and gives hex. */
export declare class Colour {
    /** Scales lightness up by `percent`. */
    static lighten(colour: string, percent?: number): string;
    /** Scales lightness down by `percent`. */
    static darken(colour: string, percent?: number): string;
    /** Turns lightness upside down. */
    static invert(colour: string): string;
    /** Scales chroma up by `percent`. */
    static saturate(colour: string, percent?: number): string;
    /** Scales chroma down by `percent`. */
    static desaturate(colour: string, percent?: number): string;
    /** Takes all chroma away. */
    static grayscale(colour: string): string;
    /** Turns the hue. */
    static shiftHue(colour: string, degrees?: number): string;
    /** Turns the hue half-way round. */
    static complement(colour: string): string;
    /** Black or white, whichever stands out on the colour. */
    static contrast(colour: string): string;
    /** Sets the alpha, from 0 to 1. */
    static alpha(colour: string, alpha?: number): string;
    /** Scales the alpha up by `share`, where 1 doubles it. */
    static solidify(colour: string, share?: number): string;
    /** Scales the alpha down by `share`, where 1 leaves none. */
    static fade(colour: string, share?: number): string;
    /** Goes `percent` of the way from one colour to the other, in OKLCH. */
    static mix(from: string, to: string, percent?: number): string;
    /** Mixes with white. */
    static tint(colour: string, percent?: number): string;
    /** Mixes with black. */
    static shade(colour: string, percent?: number): string;
    /** The colour as hex. */
    static toHex(colour: string): string;
    /** The same as {@link Colour.lighten}. */
    static lightenOrDarken: typeof Colour.lighten;
    /** The same as {@link Colour.saturate}. */
    static pop: typeof Colour.saturate;
    /** The same as {@link Colour.desaturate}. */
    static mute: typeof Colour.desaturate;
    /** The same as {@link Colour.alpha}. */
    static setAlpha: typeof Colour.alpha;
    /** The same as {@link Colour.solidify}. */
    static addAlpha: typeof Colour.solidify;
    /** Whether `value` is `#` and 3, 4, 6 or 8 hex digits. */
    static isHex(value: unknown): boolean;
    /** Short hex doubled and in lower case, and long hex as it is. */
    static normaliseHex(hex: string): string;
    /** Takes a hex colour apart. */
    static parseHexColour(hex: string): HexParts;
    /** A hex colour without its alpha. */
    static solid(hex: string): string;
    /** Two hex digits as a percentage. */
    static hexAlphaToDecimal(digits: string): number;
    /** A percentage as two hex digits. */
    static decimalAlphaToHex(percent: number): string;
}
