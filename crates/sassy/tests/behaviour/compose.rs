//! Imports, laid over one another.

use crate::support::*;

/// The proof's `section`, when `later` is laid over `earlier`.
fn folded(section: &str, earlier: &str, later: &str) -> String {
    let entry = format!("config: {{import: b.yaml}}\n{section}: {later}");
    let files = [("a.yaml", entry), ("b.yaml", format!("{section}: {earlier}"))];
    brief(compose(&files).unwrap().proof().unwrap().get(section).unwrap())
}

#[test]
fn an_override_wins_under_every_spelling() {
    assert_eq!(folded("vars", "{a: {b: 1}, a.b: 2}", "{a: {b: 3}}"), "{a:{b:3},a.b:3}");
    assert_eq!(folded("vars", "{a.b: {c: 1}}", "{a: {b.c: 2, d: 3}}"), "{a.b:{c:2},a:{d:3}}");
    assert_eq!(folded("vars", "{a: {b: {c: 1}}}", "{a.b: null}"), "{a:{b:null}}");
}

#[test]
fn a_name_can_be_a_value_and_a_group_at_once() {
    assert_eq!(folded("vars", "{a: {b: 1}}", "{a.b: 2, a: 3}"), "{a:3,a.b:2}");
    assert_eq!(folded("vars", "{a: {b: 1}, a.b: {c: 2}}", "{a: {b: 3}}"), "{a:{b:3},a.b:{c:2}}");
    assert_eq!(folded("palette", "{a: x, a.b: y}", "{a: ^1, a.b: ^2}"), "{a:x1,a.b:y2}");
}

#[test]
fn a_seance_takes_only_a_string_and_only_outside_lists() {
    assert_eq!(
        folded("palette", "{a: 1, b: [x], c: x}", "{a: ^, b: [^], c: '^^()^{}'}"),
        "{a:^,b:[^],c:xxx}"
    );
}

#[test]
fn custom_is_evaluated_only_where_something_refers_to_it() {
    let theme = build("config: {name: $custom.a, type: t, custom: {a: $type, b: $nope}}").unwrap();
    assert!(brief(theme.output()).starts_with("{name:t,type:t,a:$type,b:$nope,"));
}

#[test]
fn every_wrong_shape_and_missing_import_is_reported_in_its_place() {
    let files = [
        ("a.yaml", "config: {import: [gone.yaml, b.yaml]}\nvars: [1]\ntheme: {tokenColors: [7]}"),
        ("b.yaml", "theme: {tokenColors: {}}"),
    ];
    assert_eq!(
        lines(compose(&files).unwrap_err().diagnostics()),
        [
            "a.yaml:1:19: cannot read `gone.yaml`: there is no such file",
            "b.yaml:1:9: `tokenColors` must be a list of rules, not a map",
            "a.yaml:2:1: `vars` must be a map, not a list",
            "a.yaml:3:23: a rule must be a map, not a number",
        ]
    );
    assert_fails(build("config: {import: {a: b}}"), &["a.yaml:1:10", "a path or a list of paths"]);
}
