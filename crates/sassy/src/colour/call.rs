//! Runs one call of the language, such as `lighten(#336699, 10)`.

use super::{Colour, Hex, names, syntax::NOTATIONS};
use crate::{
    diagnostic::{nearest, quoted},
    number,
};

/// Each function, with how it is called.
const FUNCTIONS: [(&str, &str); 18] = [
    ("lighten", "colour, percent"),
    ("darken", "colour, percent"),
    ("invert", "colour"),
    ("saturate", "colour, percent"),
    ("pop", "colour, percent"),
    ("desaturate", "colour, percent"),
    ("mute", "colour, percent"),
    ("grayscale", "colour"),
    ("shiftHue", "colour, degrees"),
    ("complement", "colour"),
    ("contrast", "colour"),
    ("alpha", "colour, 0 to 1"),
    ("solidify", "colour, 0 to 1"),
    ("fade", "colour, 0 to 1"),
    ("mix", "colour, colour, percent = 50"),
    ("tint", "colour, percent = 50"),
    ("shade", "colour, percent = 50"),
    ("css", "colour"),
];

/// Why a text gave no colour.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ColourError {
    /// The text is in no notation of colours.
    #[error("{} is not a colour", quoted(.0))]
    NotAColour(String),
    /// An argument is not a decimal number.
    #[error("{} is not a number", quoted(.0))]
    NotANumber(String),
    /// The argument at this position, from 1, is left out.
    #[error("argument {0} is missing")]
    MissingArgument(usize),
    /// No function or notation has this name.
    #[error("there is no function {}", quoted(.0))]
    UnknownFunction(String),
}

impl ColourError {
    /// What to try, when it came from calling `function`.
    pub(crate) fn help(&self, function: &str) -> Option<String> {
        let find = |table: &[(&str, &'static str)]| {
            table.iter().find(|(name, _)| *name == function).map(|(_, usage)| *usage)
        };
        let guess = match self {
            Self::UnknownFunction(name) => nearest(
                name,
                (name.len() / 3).clamp(1, 3),
                FUNCTIONS.iter().chain(&NOTATIONS).map(|(name, _)| *name),
            ),
            Self::NotAColour(text) => {
                nearest(text, 2.min(text.len() / 3), names::all().map(|(name, _)| name))
            }
            Self::NotANumber(text) => text
                .strip_suffix('%')
                .filter(|_| find(&FUNCTIONS).is_some_and(|usage| usage.contains("percent"))),
            Self::MissingArgument(_) => None,
        };
        guess
            .map(|guess| format!("did you mean {}?", quoted(guess)))
            .or_else(|| find(&FUNCTIONS).map(|usage| format!("write `{function}({usage})`")))
            .or_else(|| find(&NOTATIONS).map(|example| format!("write it like `{example}`")))
    }
}

struct Arguments<'a>(&'a str);

impl Arguments<'_> {
    fn get(&self, index: usize) -> Result<&str, ColourError> {
        let argument = self.0.split(',').nth(index).map(str::trim);
        argument.filter(|text| !text.is_empty()).ok_or(ColourError::MissingArgument(index + 1))
    }

    fn colour(&self, index: usize) -> Result<Colour, ColourError> {
        Ok(self.get(index)?.parse::<Colour>()?.hex().into())
    }

    fn number(&self, index: usize) -> Result<f64, ColourError> {
        let text = self.get(index)?;
        number::decimal(text).ok_or_else(|| ColourError::NotANumber(text.into()))
    }

    fn ratio(&self, index: usize) -> Result<f64, ColourError> {
        if self.get(index).is_ok() { self.number(index) } else { Ok(50.0) }
    }
}

/// `text` is a name, and arguments in brackets.
fn split(text: &str) -> (&str, Arguments<'_>) {
    let (name, rest) = text.split_once('(').unwrap_or((text, ""));
    (name, Arguments(rest.strip_suffix(')').unwrap_or(rest)))
}

pub(crate) fn call(text: &str) -> Result<Hex, ColourError> {
    let (name, arguments) = split(text);
    let (colour, amount) = (|| arguments.colour(0), || arguments.number(1));
    Ok(match name {
        "lighten" => colour()?.lighten(amount()?),
        "darken" => colour()?.lighten(-amount()?),
        "invert" => colour()?.invert(),
        "saturate" | "pop" => colour()?.saturate(amount()?),
        "desaturate" | "mute" => colour()?.saturate(-amount()?),
        "grayscale" => colour()?.saturate(-100.0),
        "shiftHue" => colour()?.shift_hue(amount()?),
        "complement" => colour()?.shift_hue(180.0),
        "contrast" => colour()?.contrast(),
        "alpha" => colour()?.alpha(amount()?),
        "solidify" => colour()?.solidify(amount()?),
        "fade" => colour()?.solidify(-amount()?),
        "mix" => colour()?.mix(arguments.colour(1)?, arguments.ratio(2)?),
        "tint" => colour()?.tint(arguments.ratio(1)?),
        "shade" => colour()?.shade(arguments.ratio(1)?),
        "css" => colour()?.hex(),
        _ if NOTATIONS.iter().any(|(known, _)| *known == name) => text.parse::<Colour>()?.hex(),
        _ => return Err(ColourError::UnknownFunction(name.into())),
    })
}

/// The name and the amount of a call to `fade` or `alpha` that seems to count in percent.
pub(crate) fn wasted_amount(text: &str) -> Option<(&'static str, f64)> {
    let (name, arguments) = split(text);
    let name = ["fade", "alpha"].into_iter().find(|known| *known == name)?;
    arguments.number(1).ok().filter(|amount| *amount > 1.0).map(|amount| (name, amount))
}
