//! Colours as the output holds them: a byte for each channel.

use std::fmt;

/// Whether `text` is `#` and 3, 4, 6 or 8 hex digits.
pub fn is_hex(text: &str) -> bool {
    Hex::parse(text).is_some()
}

/// Short hex doubled and in lower case, and long hex as it is.
pub fn normalise_hex(text: &str) -> Option<String> {
    Hex::parse(text).map(|hex| if text.len() <= 5 { hex.to_string() } else { text.to_owned() })
}

/// An alpha byte as a percentage, to two decimals.
pub fn alpha_to_percent(byte: u8) -> f64 {
    libm::round(f64::from(byte) / 255.0 * 100.0 * 100.0) / 100.0
}

/// A percentage as an alpha byte.
pub fn percent_to_alpha(percent: f64) -> u8 {
    libm::round(percent.clamp(0.0, 100.0) * 255.0 / 100.0) as u8
}

/// Channels beyond the gamut are clipped one by one.
pub(crate) fn byte(channel: f64) -> u8 {
    libm::round(channel.clamp(0.0, 1.0) * 255.0) as u8
}

/// A colour in sRGB. It displays as 6 digits, or 8 if it states an alpha, in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hex {
    /// Red, green and blue.
    pub rgb: [u8; 3],
    /// The alpha, if one is stated.
    pub alpha: Option<u8>,
}

impl Hex {
    /// Reads `#` and 3, 4, 6 or 8 hex digits.
    pub fn parse(text: &str) -> Option<Self> {
        Self::from_digits(text.strip_prefix('#')?)
    }

    pub(crate) fn from_digits(digits: &str) -> Option<Self> {
        let width = match digits.len() {
            3 | 4 => 1,
            6 | 8 => 2,
            _ => return None,
        };
        let digit = |byte: u8| char::from(byte).to_digit(16).map(|digit| digit as u8);
        let mut channels = [None; 4];
        for (channel, pair) in channels.iter_mut().zip(digits.as_bytes().chunks(width)) {
            *channel = Some(digit(pair[0])? * 16 + digit(pair[width - 1])?);
        }
        let [red, green, blue, alpha] = channels;
        Some(Self { rgb: [red?, green?, blue?], alpha })
    }

    /// The alpha from 0 to 1, to four decimals, as `fade` and `solidify` read it.
    pub fn opacity(self) -> f64 {
        self.alpha.map_or(1.0, |alpha| alpha_to_percent(alpha) / 100.0)
    }
}

impl fmt::Display for Hex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("#")?;
        self.rgb.iter().chain(&self.alpha).try_for_each(|byte| write!(f, "{byte:02x}"))
    }
}
