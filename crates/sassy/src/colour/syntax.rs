//! Reads a colour in any of CSS's notations.

use std::convert::identity;

use super::{
    Colour, Hex, names,
    parts::{Part, Parts},
    spaces::{self, Oklch, Triple},
};

/// Each function that writes a colour, with an example for messages.
pub(super) const NOTATIONS: [(&str, &str); 13] = [
    ("rgb", "rgb(51 102 153 / 0.5)"),
    ("rgba", "rgba(51, 102, 153, 0.5)"),
    ("hsl", "hsl(210 50% 40% / 0.5)"),
    ("hsla", "hsla(210, 50%, 40%, 0.5)"),
    ("hsv", "hsv(210 67% 60%)"),
    ("hsva", "hsva(210, 67%, 60%, 0.5)"),
    ("hwb", "hwb(210 20% 40%)"),
    ("lab", "lab(42 -5 -33)"),
    ("lch", "lch(42 34 262)"),
    ("oklab", "oklab(0.5 -0.03 -0.09)"),
    ("oklch", "oklch(0.5 0.1 250 / 0.5)"),
    ("oklcha", "oklcha(0.5, 0.1, 250, 0.5)"),
    ("color", "color(display-p3 0.2 0.4 0.6)"),
];

pub(super) fn parse(text: &str) -> Option<Colour> {
    if let Some((name, rest)) = text.split_once('(') {
        return function(name, rest.strip_suffix(')')?);
    }
    let digits =
        if text == "transparent" { "0000" } else { text.strip_prefix('#').unwrap_or(text) };
    Hex::from_digits(digits).or_else(|| Hex::from_digits(names::digits(text)?)).map(Colour::from)
}

fn hundredths(v: f64) -> f64 {
    v / 100.0
}

fn function(name: &str, inside: &str) -> Option<Colour> {
    let (space, inside) = match name {
        "color" => inside.trim_start().split_once(char::is_whitespace)?,
        _ => ("", inside),
    };
    let parts = Parts::parse(inside)?;
    let alpha = match parts.alpha {
        None | Some(Part::None) => None,
        Some(part) => Some(part.channel(identity, hundredths)?.clamp(0.0, 1.0)),
    };
    let [x, y, z] = parts.channels;
    let each = |number, percent| -> Option<Triple> {
        let [x, y, z] = parts.channels.map(|part| part.channel(number, percent));
        Some([x?, y?, z?])
    };
    let share = |part: Part| part.channel(hundredths, hundredths);
    let cylinder = || Some([x.hue()?, share(y)?, share(z)?]);
    let lightness = || Some(x.channel(identity, identity)?.clamp(0.0, 100.0));
    let ok_lightness = || Some(x.channel(identity, hundredths)?.clamp(0.0, 1.0));
    let axis = |part: Part| part.channel(identity, |v| v * 125.0 / 100.0);
    let ok_axis = |part: Part| part.channel(identity, |v| v * 0.4 / 100.0);

    let percentages = parts.channels.map(|part| matches!(part, Part::Percent(_)));
    let is_legacy = parts.has_commas && !parts.has_none();
    let mut oklch = None;
    let srgb = match name {
        "rgb" | "rgba" if !parts.has_commas || is_legacy && percentages == [percentages[0]; 3] => {
            each(|v| v / 255.0, hundredths)?
        }
        "hsl" | "hsla" if is_legacy && percentages == [false, true, true] => {
            spaces::hsl([x.legacy_hue()?, share(y)?.clamp(0.0, 1.0), share(z)?.clamp(0.0, 1.0)])
        }
        "hsl" | "hsla" => spaces::hsl(cylinder()?),
        "hsv" | "hsva" => spaces::hsv(cylinder()?),
        "oklch" | "oklcha" => {
            let (l, c, h) = (ok_lightness()?, ok_axis(y)?.max(0.0), Some(z.hue()?));
            oklch.insert(Oklch { l, c, h }).to_srgb()
        }
        _ if parts.has_commas => return None,
        "hwb" => spaces::hwb(cylinder()?),
        "lab" => spaces::lab([lightness()?, axis(y)?, axis(z)?]),
        "lch" => {
            let chroma = y.channel(identity, |v| v * 150.0 / 100.0)?.max(0.0);
            spaces::lab(spaces::from_polar([lightness()?, chroma, z.hue()?]))
        }
        "oklab" => {
            let lab = [ok_lightness()?, ok_axis(y)?, ok_axis(z)?];
            oklch = Some(Oklch::from_oklab(lab));
            spaces::oklab(lab)
        }
        "color" => spaces::predefined(space, each(identity, hundredths)?)?,
        _ => return None,
    };
    Some(Colour { srgb, oklch, alpha })
}
