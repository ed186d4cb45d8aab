//! Colours: their notations, and the functions of the language.
//!
//! ```
//! use sassy::colour::Colour;
//!
//! let sea: Colour = "#336699".parse()?;
//! assert_eq!(sea.alpha(0.5).to_string(), "#33669980");
//! # Ok::<_, sassy::colour::ColourError>(())
//! ```

mod call;
mod hex;
mod names;
mod parts;
mod spaces;
mod syntax;

use std::str::FromStr;

pub use call::ColourError;
pub(crate) use call::{call, wasted_amount};
pub(crate) use hex::byte;
pub use hex::{Hex, alpha_to_percent, is_hex, normalise_hex, percent_to_alpha};
pub(crate) use spaces::Oklch;

/// A colour at full precision. Every function of it gives [`Hex`].
#[derive(Clone, Copy, Debug)]
pub struct Colour {
    /// Not clipped to the gamut.
    srgb: spaces::Triple,
    /// Kept if the colour was written in Oklab or OKLCH.
    oklch: Option<Oklch>,
    alpha: Option<f64>,
}

impl FromStr for Colour {
    type Err = ColourError;

    fn from_str(text: &str) -> Result<Self, ColourError> {
        syntax::parse(text.trim()).ok_or_else(|| ColourError::NotAColour(text.into()))
    }
}

impl From<Hex> for Colour {
    fn from(hex: Hex) -> Self {
        let share = |byte: u8| f64::from(byte) / 255.0;
        Self { srgb: hex.rgb.map(share), oklch: None, alpha: hex.alpha.map(share) }
    }
}

impl Colour {
    const WHITE: Self = Self { srgb: [1.0; 3], oklch: None, alpha: None };
    const BLACK: Self = Self { srgb: [0.0; 3], oklch: None, alpha: None };

    /// Rounds it to a byte for each channel.
    pub fn hex(self) -> Hex {
        Hex { rgb: self.srgb.map(byte), alpha: self.alpha.map(byte) }
    }

    /// Scales its lightness by `percent`. A negative amount darkens.
    pub fn lighten(self, percent: f64) -> Hex {
        self.change(|old| Oklch { l: (old.l * (1.0 + percent / 100.0)).clamp(0.0, 1.0), ..old })
    }

    /// Turns its lightness upside down.
    pub fn invert(self) -> Hex {
        self.change(|old| Oklch { l: (1.0 - old.l).clamp(0.0, 1.0), ..old })
    }

    /// Scales its chroma by `percent`. A negative amount desaturates, and −100 gives a grey.
    pub fn saturate(self, percent: f64) -> Hex {
        self.change(|old| Oklch { c: (old.c * (1.0 + percent / 100.0)).max(0.0), ..old })
    }

    /// Turns its hue.
    pub fn shift_hue(self, degrees: f64) -> Hex {
        self.change(|old| Oklch { h: old.h.map(|h| spaces::hue(h + degrees)), ..old })
    }

    /// Black or white, whichever stands out on it.
    pub fn contrast(self) -> Hex {
        if self.oklch().l >= 0.55 { Self::BLACK.hex() } else { Self::WHITE.hex() }
    }

    /// Sets its alpha, from 0 to 1.
    pub fn alpha(self, alpha: f64) -> Hex {
        Self { alpha: Some(alpha), ..self }.hex()
    }

    /// Scales its alpha by `share`, where 1 doubles it. A negative amount fades.
    pub fn solidify(self, share: f64) -> Hex {
        self.alpha(self.hex().opacity() * (1.0 + share))
    }

    /// Goes `percent` of the way to `other` in OKLCH, by the shorter way round the hues.
    pub fn mix(self, other: Self, percent: f64) -> Hex {
        let t = percent.clamp(0.0, 100.0) / 100.0;
        let (from, to) = (self.oklch(), other.oklch());
        let between = |from: f64, to: f64| from + t * (to - from);
        let h = match (from.h.map(spaces::hue), to.h.map(spaces::hue)) {
            (Some(from), Some(to)) => {
                let turn = to - from;
                let turn = if turn.abs() > 180.0 { turn - 360_f64.copysign(turn) } else { turn };
                Some(between(from, turn + from))
            }
            (from, to) => from.or(to),
        };
        let mixed = Oklch { l: between(from.l, to.l), c: between(from.c, to.c), h };
        let srgb = if t == 0.0 { from } else { mixed }.to_srgb();
        let alpha = self.alpha.unwrap_or(1.0) * (1.0 - t) + other.alpha.unwrap_or(1.0) * t;
        Self { srgb, oklch: None, alpha: (alpha < 1.0).then_some(alpha) }.hex()
    }

    /// Mixes it with white.
    pub fn tint(self, percent: f64) -> Hex {
        self.mix(Self::WHITE, percent)
    }

    /// Mixes it with black.
    pub fn shade(self, percent: f64) -> Hex {
        self.mix(Self::BLACK, percent)
    }

    /// It as it looks on top of `backdrop`, which is taken to be opaque.
    pub(crate) fn over(self, backdrop: Self) -> Self {
        let alpha = self.alpha.unwrap_or(1.0);
        let srgb = [0, 1, 2].map(|at| self.srgb[at] * alpha + backdrop.srgb[at] * (1.0 - alpha));
        Self { srgb, oklch: None, alpha: None }
    }

    /// WCAG 2's relative luminance.
    pub(crate) fn luminance(self) -> f64 {
        let [red, green, blue] = self.srgb.map(spaces::linear);
        0.2126 * red + 0.7152 * green + 0.0722 * blue
    }

    pub(crate) fn oklch(self) -> Oklch {
        self.oklch.unwrap_or_else(|| Oklch::from_srgb(self.srgb))
    }

    fn change(self, change: impl FnOnce(Oklch) -> Oklch) -> Hex {
        Self { srgb: change(self.oklch()).to_srgb(), ..self }.hex()
    }
}
