//! Text that is too faint to read, by WCAG 2's ratio.

use crate::{
    colour::{Colour, Hex},
    diagnostic::quoted,
    lint::{Issue, Severity},
    number,
    source::Node,
};

pub(super) struct Contrast {
    least: f64,
    /// `editor.background`, as it is seen.
    editor: Option<Colour>,
}

fn colour(node: Option<&Node>) -> Option<Colour> {
    Hex::parse(node?.as_text()?).map(Colour::from)
}

impl Contrast {
    /// `kind` is the theme's `type`, which says what VS Code draws if the theme does not.
    pub(super) fn new(least: f64, colors: &Node, kind: Option<&str>) -> Self {
        let grey = |level| Colour::from(Hex { rgb: [level; 3], alpha: None });
        let (window, default) = match kind {
            Some("light" | "hcLight") => (grey(0xff), Some(grey(0xff))),
            Some("dark") => (grey(0), Some(grey(0x1e))),
            Some("hc" | "hcDark") => (grey(0), Some(grey(0))),
            _ => (grey(0), None),
        };
        Self {
            least,
            editor: colour(colors.get("editor.background")).map(|own| own.over(window)).or(default),
        }
    }

    /// A workbench colour, if it is a foreground, over its own background.
    pub(super) fn of_colour(&self, id: &str, colors: &Node) -> Option<Issue> {
        let pair = [("Foreground", "Background"), (".foreground", ".background")];
        let own = pair
            .iter()
            .find_map(|(front, back)| Some(format!("{}{back}", id.strip_suffix(front)?)))?;
        let background = if id == "editor.foreground" {
            self.editor?
        } else {
            let background = colour(colors.get(&own))?;
            let is_opaque = background.hex().alpha.is_none_or(|alpha| alpha == u8::MAX);
            if is_opaque { background } else { background.over(self.editor?) }
        };
        Some(self.measure(&quoted(id), colors.get(id), &own, background)?.with("id", id))
    }

    /// The foreground of a rule or a selector, over the editor's background.
    pub(super) fn of_scope(
        &self,
        subject: &str,
        scope: &str,
        foreground: Option<&Node>,
    ) -> Option<Issue> {
        Some(
            self.measure(subject, foreground, "editor.background", self.editor?)?
                .with("scope", scope),
        )
    }

    fn measure(
        &self,
        subject: &str,
        foreground: Option<&Node>,
        id: &str,
        background: Colour,
    ) -> Option<Issue> {
        let foreground = colour(foreground)?;
        let (front, back) = (foreground.over(background).luminance(), background.luminance());
        let ratio = (front.max(back) + 0.05) / (front.min(back) + 0.05);
        (ratio < self.least).then(|| {
            // Rounded down, so that a miss never reads as the target.
            let shown = number::text(libm::floor(ratio * 100.0) / 100.0);
            let (hex, least) = (foreground.hex(), number::text(self.least));
            let message =
                format!("{subject} ({hex}) has a contrast of {shown} on `{id}`, under {least}");
            Issue::new("low-contrast", Severity::Medium, message).with("ratio", ratio)
        })
    }
}
