use sassy::{Composition, Diagnostic, Memory, Node, Result, Source, Theme, Workspace};

/// The first of `files` is the entry file.
pub(crate) fn compose<B: AsRef<[u8]>>(files: &[(&str, B)]) -> Result<Composition> {
    let memory: Memory = files.iter().map(|(name, bytes)| (*name, bytes.as_ref())).collect();
    let workspace = Workspace::new(&memory);
    Source::load_entry(&workspace, files[0].0)?.compose(&workspace)
}

pub(crate) fn build(source: impl AsRef<[u8]>) -> Result<Theme> {
    compose(&[("a.yaml", source)])?.compile()
}

pub(crate) fn colour(theme: &Theme, id: &str) -> String {
    theme.output().get("colors").unwrap().get(id).unwrap().as_text().unwrap().into()
}

/// JSON with no white space and no quotes.
pub(crate) fn brief(node: &Node) -> String {
    node.to_json().replace([' ', '\n', '"'], "")
}

/// `location: message` for each.
pub(crate) fn lines(diagnostics: &[Diagnostic]) -> Vec<String> {
    let location = |diagnostic: &Diagnostic| {
        diagnostic.location().map(|at| format!("{at}: ")).unwrap_or_default()
    };
    diagnostics.iter().map(|diagnostic| location(diagnostic) + &diagnostic.message).collect()
}

#[track_caller]
pub(crate) fn assert_fails<T>(result: Result<T>, pieces: &[&str]) {
    let report = result.err().expect("it should fail").to_string();
    assert!(
        pieces.iter().all(|piece| report.contains(piece)),
        "{pieces:?} should be in:\n{report}"
    );
}
