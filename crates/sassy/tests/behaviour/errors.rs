//! What errors and warnings say, and where they point.

use crate::support::*;

#[test]
fn one_run_reports_each_cause_once_and_not_what_follows_from_it() {
    let source = "config: {}\nvars:\n  a: mix($x, $y)\n  b: $a\n  c: $d\n  d: $c $z\n  e: lighten(red, 5%)\n";
    assert_eq!(
        lines(build(source).unwrap_err().diagnostics()),
        [
            "a.yaml:3:10: unknown name `x` in `a`",
            "a.yaml:3:14: unknown name `y` in `a`",
            "a.yaml:5:6: circular reference: `c` needs its own value",
            "a.yaml:6:9: unknown name `z` in `d`",
            "a.yaml:7:6: `5%` is not a number, in `e`",
        ]
    );
}

#[test]
fn an_error_has_the_chain_that_led_to_it() {
    let error =
        build("config: {}\nvars: {top: $mid, mid: $low, low: $x}\ntheme: {colors: {a: $top}}")
            .unwrap_err();
    let chain = [
        "needed by `mid` at a.yaml:2:19",
        "needed by `top` at a.yaml:2:8",
        "needed by `a` at a.yaml:3:18",
    ];
    assert_eq!(error.diagnostics()[0].notes, chain);
    assert_fails(
        build("config: {}\nvars: {a: $b, b: $c, c: $a}"),
        &["`a` needs", "way of `b`", "way of `c`"],
    );
}

#[test]
fn each_slip_gets_its_suggestion() {
    for (value, help) in [
        ("$$bleu", "did you mean `$$blue`?"),
        ("$blue", "did you mean `$$blue`?"),
        ("$std", "did you mean `$std.bg`?"),
        ("$dark-red", "did you mean `$(dark-red)`?"),
        ("$later", "it is in `colors`, and `vars` cannot see a later section"),
        ("Darken(red, 1)", "did you mean `darken`?"),
        ("css(tomatoe)", "did you mean `tomato`?"),
        ("alpha(red)", "write `alpha(colour, 0 to 1)`"),
    ] {
        let source = format!(
            "config: {{}}\npalette: {{blue: 1}}\nvars: {{std.bg: 1, dark-red: 1, a: '{value}'}}\ntheme: {{colors: {{later: 1}}}}"
        );
        assert_eq!(
            build(source).unwrap_err().diagnostics()[0].help.as_deref(),
            Some(help),
            "{value}"
        );
    }
}

#[test]
fn a_long_line_is_cut_around_its_mark_and_keeps_its_column() {
    let padding = "\t\u{9b}".repeat(2000);
    let report = build(format!("{{config: {{}}, vars: {{a: '{padding}$nope{padding}'}}}}"))
        .unwrap_err()
        .to_string();
    assert!(
        report.contains("--> a.yaml:1:4025\n") && report.contains("$nope") && report.len() < 1500,
        "{report}"
    );
    assert!(!report.contains(['\t', '\u{9b}']));
}

#[test]
fn likely_slips_are_warned_of() {
    let entry = "config: {import: b.yaml}\npalette:\n  a: #fff\n  b: ^\n  c:\n    - #123 dark\n    - #456\n  d: # fff\n  e: alpha(red, 50)\n  f: #abc\n    g: 1\n";
    let theme = compose(&[("a.yaml", entry), ("b.yaml", "config: {import: c.yaml}")])
        .unwrap()
        .compile()
        .unwrap();
    let places: Vec<_> =
        theme.warnings().iter().map(|warning| warning.location().unwrap().to_string()).collect();
    assert_eq!(
        places,
        ["b.yaml:1:10", "a.yaml:3:6", "a.yaml:6:7", "a.yaml:7:7", "a.yaml:4:6", "a.yaml:9:6"]
    );
}

#[test]
fn a_call_that_is_cut_short_and_a_misspelt_section_are_warned_of() {
    let source = "config: {name: a(b, imports: x}\npallete: {}\nanchors: {}\nvars:\n  a: mix(#fff, #000)\n  b: {c: fade(red, 1)}\n  d: invert(red\n  e: $d\ntheme: {colours: {}}\n";
    let brief = |warning: &sassy::Diagnostic| {
        format!("{} {}", warning.location().unwrap(), warning.help.as_ref().unwrap())
    };
    assert_eq!(
        build(source).unwrap().warnings().iter().map(brief).collect::<Vec<_>>(),
        [
            "a.yaml:2:1 did you mean `palette`?",
            "a.yaml:1:21 did you mean `import`?",
            "a.yaml:9:9 did you mean `colors`?",
            "a.yaml:5:6 a `#` after a space starts a comment; put the value in quotes",
            "a.yaml:6:10 between brackets a comma ends the value; put the value in quotes",
            "a.yaml:7:6 add a `)`",
        ]
    );
}
