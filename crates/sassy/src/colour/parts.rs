//! The numbers between the brackets of a CSS colour.

use std::f64::consts::PI;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Part {
    None,
    Number(f64),
    Percent(f64),
    Angle(f64, Unit),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Unit {
    Deg,
    Rad,
    Grad,
    Turn,
}

impl Part {
    /// Its value as anything but a hue.
    pub(super) fn channel(self, number: fn(f64) -> f64, percent: fn(f64) -> f64) -> Option<f64> {
        match self {
            Self::None => Some(0.0),
            Self::Number(v) => Some(number(v)),
            Self::Percent(v) => Some(percent(v)),
            Self::Angle(..) => None,
        }
    }

    /// Its value as a hue, in degrees.
    pub(super) fn hue(self) -> Option<f64> {
        match self {
            Self::None => Some(0.0),
            Self::Number(v) | Self::Angle(v, Unit::Deg) => Some(v),
            Self::Angle(v, Unit::Rad) => Some(v * (180.0 / PI)),
            Self::Angle(v, Unit::Grad) => Some(v * 0.9),
            Self::Angle(v, Unit::Turn) => Some(v * 360.0),
            Self::Percent(_) => None,
        }
    }

    /// The hue of `hsl(h, s%, l%)`, which rounds differently.
    pub(super) fn legacy_hue(self) -> Option<f64> {
        match self {
            Self::Angle(v, Unit::Rad) => Some(v / PI * 180.0),
            Self::Angle(v, Unit::Grad) => Some(v / 10.0 * 9.0),
            _ => self.hue(),
        }
    }
}

/// Three channels and perhaps an alpha.
pub(super) struct Parts {
    pub(super) channels: [Part; 3],
    pub(super) alpha: Option<Part>,
    pub(super) has_commas: bool,
}

impl Parts {
    /// Reads `x y z`, `x y z / alpha`, or three or four parts between commas.
    pub(super) fn parse(mut text: &str) -> Option<Self> {
        let has_commas = text.contains(',');
        let mut channels = [Part::None; 3];
        for (index, channel) in channels.iter_mut().enumerate() {
            if has_commas && index > 0 {
                text = text.strip_prefix(',')?;
            }
            *channel = take_part(&mut text)?;
        }
        let mut alpha = None;
        if !text.is_empty() {
            text = text.strip_prefix(if has_commas { ',' } else { '/' })?;
            alpha = Some(take_part(&mut text)?);
        }
        text.is_empty().then_some(Self { channels, alpha, has_commas })
    }

    pub(super) fn has_none(&self) -> bool {
        self.channels.iter().chain(&self.alpha).any(|part| *part == Part::None)
    }
}

/// Takes a part, and the white space around it, off the front of `text`.
fn take_part(text: &mut &str) -> Option<Part> {
    let trimmed = text.trim_start();
    let (number, rest) = trimmed.split_at(number_length(trimmed.as_bytes()));
    let is_in_word = |byte: &u8| byte.is_ascii_alphanumeric() || b"_-".contains(byte);
    let suffix_length = match rest.as_bytes() {
        [b'%', ..] => 1,
        [first, ..] if first.is_ascii_alphabetic() => rest.bytes().take_while(is_in_word).count(),
        _ => 0,
    };
    let (suffix, rest) = rest.split_at(suffix_length);
    *text = rest.trim_start();
    if (number, suffix) == ("", "none") {
        return Some(Part::None);
    }
    let v = number.parse().ok()?;
    Some(match suffix {
        "" => Part::Number(v),
        "%" => Part::Percent(v),
        "deg" => Part::Angle(v, Unit::Deg),
        "rad" => Part::Angle(v, Unit::Rad),
        "grad" => Part::Angle(v, Unit::Grad),
        "turn" => Part::Angle(v, Unit::Turn),
        _ => return None,
    })
}

/// How much of `bytes` has the form `[+-]?\d*(\.\d+)?([eE][+-]?\d+)?`.
fn number_length(bytes: &[u8]) -> usize {
    let past_sign = |at: usize| at + usize::from(matches!(bytes.get(at), Some(b'+' | b'-')));
    let past_digits =
        |at: usize| at + bytes[at..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let mut end = past_digits(past_sign(0));
    if bytes.get(end) == Some(&b'.') && past_digits(end + 1) > end + 1 {
        end = past_digits(end + 1);
    }
    if matches!(bytes.get(end), Some(b'e' | b'E')) {
        let digits = past_sign(end + 1);
        if past_digits(digits) > digits {
            end = past_digits(digits);
        }
    }
    end
}
