//! Input at each limit builds, and input past it is refused. Tests run on stacks of 2 MB.

use std::fmt::Write;

use sassy::resolve::Answer;

use crate::support::*;

fn repeated(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).fold(String::new(), |mut text, n| {
        writeln!(text, "{}", line(n)).unwrap();
        text
    })
}

#[test]
fn a_file_past_64_mb_is_refused() {
    assert_fails(build(vec![b' '; (64 << 20) + 1]), &["64 MB"]);
}

#[test]
fn nesting_ends_at_128_levels_in_every_syntax() {
    let list = |depth: usize| format!("{}1{}", "[".repeat(depth), "]".repeat(depth));
    let json = |depth| format!("{{config: {{}}, vars: {{a: {}}}}}", list(depth - 2));
    let flow = |depth| format!("config: {{}}\nvars: {{a: {}}}", list(depth - 2));
    let block = |depth| format!("config: {{}}\nvars:\n  a:\n    {}1", "- ".repeat(depth - 2));
    let alias = |depth| format!("x: &x {}\nconfig: {{}}\nvars: {{a: [[*x]]}}", list(depth - 4));
    let sources: [(&str, &dyn Fn(usize) -> String); 4] =
        [("a.json", &json), ("a.yaml", &flow), ("a.yaml", &block), ("a.yaml", &alias)];
    for (name, source) in sources {
        compose(&[(name, source(128))]).unwrap().compile().unwrap();
        assert_fails(compose(&[(name, source(129))]), &["128 levels"]);
        assert_fails(compose(&[(name, source(50_000))]), &["128 levels"]);
    }
}

#[test]
fn what_multiplies_is_refused() {
    let aliases = repeated(40, |n| format!("a{}: &a{0} [*a{n}, *a{n}]", n + 1));
    assert_fails(build(format!("config: {{}}\na0: &a0 x\n{aliases}")), &["million"]);
    let long = "x".repeat(500_000);
    assert_fails(
        build(format!("config: {{}}\na: &a {long}\nb: [{}]", "*a,".repeat(1000))),
        &["256 MB"],
    );
    let doubling = repeated(40, |n| format!("  a{}: $(a{n})$(a{n})", n + 1));
    assert_fails(
        build(format!("config: {{}}\nvars:\n  a0: x\n{doubling}")),
        &["`a21` grows past the limit of 1 MB"],
    );
    let imports = format!("config: {{import: [{}]}}", "b.yaml,".repeat(1000));
    assert_fails(
        compose(&[("a.yaml", imports), ("b.yaml", format!("vars: {{a: {long}}}"))]),
        &["256 MB"],
    );
}

#[test]
fn an_entry_may_take_10_000_steps() {
    let source = |steps| format!("config: {{}}\nvars: {{e: '', a: '{}'}}", "$(e)".repeat(steps));
    build(source(10_000)).unwrap();
    assert_fails(build(source(10_001)), &["`a` takes more than the limit of 10000 steps"]);
}

#[test]
fn a_long_chain_builds_and_resolves_and_a_long_cycle_is_reported() {
    let links = repeated(20_000, |n| format!("  v{n}: $v{}", n + 1));
    let source = |last| {
        format!("config: {{}}\nvars:\n{links}  v20000: {last}\ntheme: {{colors: {{a: $v0}}}}")
    };
    let theme = build(source("'#123'")).unwrap();
    assert_eq!(colour(&theme, "a"), "#112233");
    let Answer::Entry(derivation) = theme.resolve_color("a").unwrap() else {
        panic!("`a` is an entry")
    };
    assert_eq!(derivation.trail.len(), 20_003);
    assert_fails(build(source("$v0")), &["circular", "and 19900 more"]);
}

#[test]
fn a_trail_visits_a_shared_entry_once() {
    let links = repeated(200, |n| format!("  v{}: mix($v{n}, $v{n})", n + 1));
    let theme = build(format!("config: {{}}\nvars:\n  v0: '#000'\n{links}")).unwrap();
    assert!(
        matches!(theme.resolve_color("v200").unwrap(), Answer::Entry(found) if found.trail.len() < 1000)
    );
}

#[test]
fn the_issues_of_repeated_scopes_grow_in_step_with_the_rule() {
    let scopes = "a,".repeat(200) + &"a.b,".repeat(200);
    let source = format!("config: {{}}\ntheme: {{tokenColors: [{{scope: [{scopes}]}}]}}");
    let issues = compose(&[("a.yaml", source)]).unwrap().lint().unwrap().token_colors;
    assert_eq!(issues.iter().filter(|issue| issue.kind == "precedence-issue").count(), 200 * 16);
}
