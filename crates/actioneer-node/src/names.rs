//! Which of a class's methods belongs to an activity.

use unicode_properties::{GeneralCategoryGroup, UnicodeGeneralCategory};

/// Where in a run a hook is called.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Point {
    Before,
    After,
    Setup,
    Cleanup,
}

impl Point {
    pub(crate) fn is_around_batch(self) -> bool {
        matches!(self, Self::Setup | Self::Cleanup)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Spelling {
    /// `countUp résumé` is `countupRsum`.
    Ascii,
    /// `CountUp résumé` is `countUpRésumé`.
    Kept,
    /// `CountUp résumé` is `CountUpRésumé`.
    Untouched,
}

/// The hooks that an instance has.
pub(crate) struct Names(pub(crate) Vec<String>);

impl Names {
    /// Allocates nothing: it is asked twice for every step, hooked or not.
    pub(crate) fn find(&self, point: Point, activity: &str) -> Option<&str> {
        let mut names = self.0.iter().map(String::as_str);
        let prefix = match point {
            Point::Before => "before$",
            Point::After => "after$",
            Point::Setup => return names.find(|name| *name == "setup"),
            Point::Cleanup => return names.find(|name| *name == "cleanup"),
        };
        [Spelling::Ascii, Spelling::Kept, Spelling::Untouched].into_iter().find_map(|spelling| {
            names.clone().find(|name| {
                name.strip_prefix(prefix).is_some_and(|name| spells(spelling, activity, name))
            })
        })
    }
}

fn spells(spelling: Spelling, activity: &str, name: &str) -> bool {
    let mut rest = name.chars();
    let mut starts_word = false;
    let mut is_first = true;
    for mut letter in activity.chars() {
        if is_space(letter) {
            starts_word = !is_first;
            continue;
        }
        if !is_kept(letter) {
            continue;
        }
        if spelling == Spelling::Ascii {
            if !letter.is_ascii() {
                continue;
            }
            letter.make_ascii_lowercase();
        }
        let is_next = |expected| rest.next() == Some(expected);
        let matches = if starts_word {
            letter.to_uppercase().all(is_next)
        } else if is_first && spelling == Spelling::Kept {
            letter.to_lowercase().all(is_next)
        } else {
            [letter].into_iter().all(is_next)
        };
        if !matches {
            return false;
        }
        (starts_word, is_first) = (false, false);
    }
    rest.next().is_none()
}

/// JavaScript's `[\p{L}\p{M}\p{N}_]`.
fn is_kept(letter: char) -> bool {
    use GeneralCategoryGroup::{Letter, Mark, Number};
    if letter.is_ascii() {
        return letter.is_ascii_alphanumeric() || letter == '_';
    }
    matches!(letter.general_category_group(), Letter | Mark | Number)
}

/// JavaScript's `\s`.
fn is_space(letter: char) -> bool {
    letter == '\u{feff}' || letter.is_whitespace() && letter != '\u{85}'
}
