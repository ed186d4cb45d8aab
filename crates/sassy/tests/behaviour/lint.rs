//! Lint beyond the worked cases.

use crate::support::*;

fn lint(files: &[(&str, &str)]) -> Vec<String> {
    let issues = compose(files).unwrap().lint().unwrap().into_issues();
    issues
        .iter()
        .map(|issue| format!("{} {}", issue.location.as_ref().unwrap(), issue.kind))
        .collect()
}

#[test]
fn an_undefined_name_is_found_when_it_is_overridden_or_computed() {
    let entry =
        "config: {import: b.yaml}\nvars: {n: x}\ntheme: {colors: {a: '#000', b: $(palette.$(n))}}";
    let issues = lint(&[("a.yaml", entry), ("b.yaml", "theme: {colors: {a: $gone}}")]);
    assert_eq!(issues, ["b.yaml:1:18 undefined-variable", "a.yaml:3:29 undefined-variable"]);
}

#[test]
fn a_theme_that_cannot_build_never_lints_clean() {
    for body in [
        "vars: {a: $gone}",
        "theme: {colors: {a: [$gone]}}",
        "theme: {colors: {a: nope(1)}}",
        "theme: {tokenColors: [{scope: $gone}]}",
    ] {
        assert_fails(
            compose(&[("a.yaml", format!("config: {{}}\n{body}"))]).unwrap().lint(),
            &["a.yaml:2:"],
        );
    }
}

#[test]
fn a_bare_or_computed_name_is_a_use() {
    let source = "config: {}\nvars: {bare: 1, x.y: 1, n: y, idle: null}\ntheme: {colors: {a: bare, b: $(x.$(n))}}";
    assert_eq!(lint(&[("a.yaml", source)]), ["a.yaml:2:31 unused-variable"]);
}

#[test]
fn missing_highlighting_is_located_as_near_its_key_as_can_be() {
    for (config, column) in
        [("{custom: {semanticHighlighting: 'true'}}", 19), ("{custom: {}}", 10), ("{}", 1)]
    {
        let source = format!("config: {config}\ntheme: {{semanticTokenColors: {{type: '#000'}}}}");
        assert_eq!(
            lint(&[("a.yaml", &source)]),
            [format!("a.yaml:1:{column} missing-semantic-highlighting")]
        );
    }
}
