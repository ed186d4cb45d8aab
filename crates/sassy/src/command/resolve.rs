//! `sassy resolve`.

use super::{
    Host,
    arguments::Resolve,
    console::{Console, Ink},
};
use crate::{
    colour::{Colour, Hex},
    diagnostic::{Result, nearest, printable, quoted},
    output::Theme,
    resolve::{Answer, Derivation, Kind},
};

/// Deeper texts are indented no further, or a long chain would print mostly spaces.
const DEEPEST: usize = 64;

#[inline(never)]
pub(super) fn run<H: Host>(console: &Console<H>, arguments: &Resolve) -> Result<()> {
    let theme = Theme::build(&console.workspace(), &arguments.file)?;
    let (query, answer, noun) = match arguments {
        Resolve { token_color: Some(scope), .. } => {
            (&**scope, theme.resolve_token_color(scope)?, "rule")
        }
        Resolve { semantic_token_color: Some(scope), .. } => {
            (&**scope, theme.resolve_semantic_token_color(scope)?, "selector")
        }
        Resolve { color, .. } => {
            let name = color.as_deref().unwrap_or_default();
            (name, theme.resolve_color(name)?, "colour or variable")
        }
    };
    let say = |words: String| console.line(&printable(&words));
    let printer = Printer { console, backdrop: arguments.bg };
    match answer {
        Answer::Missing(None) => {
            let names =
                theme.tokens().map(|token| token.name).filter(|_| arguments.color.is_some());
            let guess = nearest(query, query.len().div_ceil(4).min(3), names);
            let guess = guess.map(|name| format!(" Did you mean {}?", quoted(name)));
            say(format!(
                "{} was not found: no {noun} matches it.{}",
                quoted(query),
                guess.unwrap_or_default()
            ))
        }
        Answer::Missing(Some(choices)) => {
            say(format!("{} was not found: {choices}.", quoted(query)))
        }
        Answer::Ambiguous(matches) => {
            say(format!(
                "{} is ambiguous: {} rules have it, and VS Code uses the last. Ask for one:",
                quoted(query),
                matches.len()
            ));
            matches.iter().for_each(|(qualifier, name)| say(format!("   {qualifier}  {name}")));
        }
        Answer::Entry(derivation) => {
            console.line(&format!("{}:", console.paint(Ink::Bold, query)));
            printer.derivation(&derivation);
        }
        Answer::Rule { name, via, foreground } => {
            let via = via.map(|scope| format!(" via {scope}")).unwrap_or_default();
            let rule = if noun == "rule" {
                format!(" in the rule {}", quoted(&name))
            } else {
                String::new()
            };
            console.line(&format!(
                "{}{}:",
                console.paint(Ink::Bold, query),
                printable(&(via + &rule))
            ));
            match foreground {
                Some(derivation) => printer.derivation(&derivation),
                None => say(format!("The {noun} has no foreground.")),
            }
        }
    }
    Ok(())
}

struct Printer<'a, H> {
    console: &'a Console<H>,
    backdrop: Option<Hex>,
}

impl<H: Host> Printer<'_, H> {
    fn derivation(&self, Derivation { value, trail }: &Derivation) {
        if trail.is_empty() {
            self.console.line("It is static: the value is written as it stands.");
        }
        for mark in trail {
            let is_computed = matches!(mark.kind, Kind::Resolved | Kind::Normalised)
                && Hex::parse(&mark.value).is_some();
            let indent = "   ".repeat(mark.depth.min(DEEPEST) + usize::from(is_computed));
            let text = match mark.kind {
                _ if is_computed => {
                    format!("{} {}", self.swatch(&mark.value).as_deref().unwrap_or("→"), mark.value)
                }
                Kind::Variable | Kind::Seance => self.console.paint(Ink::Cyan, &mark.value),
                Kind::Expression => self.console.paint(Ink::Yellow, &mark.value),
                _ => printable(&mark.value),
            };
            self.console.line(&(indent + &text));
        }
        let swatch = self.swatch(value).map(|swatch| format!(" {swatch}")).unwrap_or_default();
        self.console.line(&format!("\nResolution: {}{swatch}", printable(value)));
    }

    fn swatch(&self, value: &str) -> Option<String> {
        let hex = Hex::parse(value).filter(|_| self.console.has_colour())?;
        let backdrops = match self.backdrop {
            Some(backdrop) => [backdrop; 2],
            None => [0, u8::MAX].map(|level| Hex { rgb: [level; 3], alpha: None }),
        };
        let block = |backdrop: Hex| {
            let [red, green, blue] = Colour::from(hex).over(backdrop.into()).hex().rgb;
            format!("\x1b[38;2;{red};{green};{blue}m█\x1b[0m")
        };
        Some(backdrops.map(block).concat())
    }
}
