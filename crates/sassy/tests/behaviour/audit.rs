//! Each type of issue. `tests/sassy` checks the contrast figures against culori's.

use sassy::{AuditOptions, Memory, Workspace};

use crate::support::*;

fn audit(files: &[(&str, &str)], contrast: Option<f64>, allow: &[&str]) -> Vec<String> {
    let mut options = AuditOptions::default();
    (options.contrast, options.allow) =
        (contrast, allow.iter().map(|prefix| prefix.to_string()).collect());
    let memory: Memory = files.iter().copied().collect();
    let issues = sassy::audit(&Workspace::new(&memory), files[0].0, &options).unwrap();
    let describe = |issue: &sassy::lint::Issue| {
        let fields =
            issue.fields.iter().filter(|(key, _)| *key != "ratio").map(|(_, value)| brief(value));
        let file = &issue.location.as_ref().unwrap().file;
        format!(
            "{file} {} {} {}",
            issue.severity.as_str(),
            issue.kind,
            fields.collect::<Vec<_>>().join(" ")
        )
    };
    issues.iter().map(describe).collect()
}

#[test]
fn a_source_and_a_compiled_theme_get_the_same_issues_where_they_are_written() {
    let colors = r##"{"focusBorder": "red", "foreground": "default", "editr.background": "#000", "tab.nope": "#000",
        "gitlens.a": "#000", "editorIndentGuide.background": "#000", "editorActiveLineNumber.foreground": "#000",
        "editorLineNumber.activeForeground": "#000", "editor.foldBackground": "#000f", "editor.wordHighlightBackground": "#000e"}"##;
    let expected = [
        "b high invalid-colour focusBorder",
        "b medium unknown-colour-id editr.background editor.background",
        "b medium unknown-colour-id tab.nope null",
        "b low unknown-colour-id gitlens.a null",
        "b low deprecated-colour-id editorIndentGuide.background editorIndentGuide.background1",
        "b medium opaque-colour editor.foldBackground",
    ];
    let (compiled, source) =
        (format!("{{colors: {colors}}}"), format!("{{theme: {{colors: {colors}}}}}"));
    assert_eq!(audit(&[("a", "{include: 'b'}"), ("b", &compiled)], None, &[]), expected);
    assert_eq!(audit(&[("a", "config: {import: b}"), ("b", &source)], None, &[]), expected);
    assert_eq!(audit(&[("b", &compiled)], None, &["edit", "gitlens.*", "tab.nope"]), expected[..1]);
}

#[test]
fn contrast_is_checked_on_request_over_the_right_background() {
    let theme = "{type: 'dark', colors: {'editor.foreground': '#ffffff20', 'badge.foreground': '#fff', 'badge.background': '#eee',
        'tab.activeForeground': '#fff', 'tab.activeBackground': '#ffffff10', 'button.foreground': '#222'},
        tokenColors: [{scope: ['a', 'b'], settings: {foreground: '#333'}}, {scope: [], settings: {foreground: '#333'}}],
        semanticTokenColors: {c: '#333', d: {foreground: '#fff'}}}";
    let subjects = ["editor.foreground", "badge.foreground", "a,b", "c"];
    assert_eq!(
        audit(&[("a", theme)], Some(3.0), &[]),
        subjects.map(|subject| format!("a medium low-contrast {subject}"))
    );
    assert_eq!(audit(&[("a", theme)], Some(3.0), &["b", "c"]).len(), 1);
    assert!(audit(&[("a", theme)], None, &[]).is_empty());
}
