//! The error for a value that cannot cross.

use std::fmt;

/// A value that cannot cross, and where in the context it is.
#[derive(Debug, thiserror::Error)]
#[error("{place}: {problem}")]
pub(crate) struct Misfit {
    place: String,
    problem: String,
}

impl Misfit {
    pub(crate) fn new(problem: impl fmt::Display) -> Self {
        Self { place: String::new(), problem: problem.to_string() }
    }

    pub(crate) fn in_field(mut self, key: &str) -> Self {
        let is_plain = key.chars().all(|c| c.is_alphanumeric() || c == '_') && !key.is_empty();
        self.place.insert_str(0, &if is_plain { format!(".{key}") } else { format!("[{key:?}]") });
        self
    }

    pub(crate) fn in_item(mut self, index: usize) -> Self {
        self.place.insert_str(0, &format!("[{index}]"));
        self
    }

    /// Names what the place starts from.
    pub(crate) fn in_root(mut self, root: &str) -> Self {
        self.place.insert_str(0, root);
        self
    }
}

impl serde::ser::Error for Misfit {
    fn custom<T: fmt::Display>(problem: T) -> Self {
        Self::new(problem)
    }
}

impl serde::de::Error for Misfit {
    fn custom<T: fmt::Display>(problem: T) -> Self {
        Self::new(problem)
    }
}
