//! Files as editors save them.

use crate::support::*;

const SOURCE: &str =
    "# Café\nconfig:\n  name: >-\n    Café\n    🌙\ntheme:\n  colors:\n    a: '#123'\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_way_to_save_a_source_builds_the_same() {
    let marked = format!("\u{feff}{SOURCE}");
    let variants = [
        marked.clone().into_bytes(),
        SOURCE.replace('\n', "\r\n").into(),
        SOURCE.replace('\n', "\r").into(),
        SOURCE.trim_end().into(),
        SOURCE.replace("a: ", "a:\t").into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(SOURCE, u16::to_le_bytes),
        [b"# Caf\xe9\n", SOURCE.as_bytes()].concat(),
    ];
    for bytes in variants {
        assert_eq!(
            build(bytes).unwrap().output().to_json(),
            build(SOURCE).unwrap().output().to_json()
        );
    }
}

#[test]
fn what_cannot_be_read_names_its_cause() {
    assert_fails(build(b"config:\n  name: Caf\xe9\n"), &["not UTF-8", "a.yaml:2:12", "code page"]);
    assert_fails(build("config:\n\tname: a\n"), &["a.yaml:2:", "has a tab"]);
    assert_fails(build("config:\n\u{a0}\u{a0}name: a\n"), &["a.yaml:2:1", "no-break"]);
    assert_fails(build(b"\xff\xfe\0\0c\0\0\0"), &["UTF-32"]);
    assert_fails(build(b"\xff\xfec\0o"), &["UTF-16"]);
    assert_fails(build("config: {}\n---\nvars: {}\n"), &["a.yaml:3:1", "second"]);
    assert_fails(build("config: {}\nvars: {[a]: 1}\n"), &["a.yaml:2:8", "key must be a scalar"]);
    assert_fails(build("config: &a {b: *a}\n"), &["a.yaml:1:16", "inside the value"]);
}

#[test]
fn the_extension_chooses_whose_error_is_reported() {
    let source = "{config: {}, vars: {a: 'x' b: 'y'}}";
    assert_fails(
        compose(&[("a.json5", source)]),
        &["invalid JSON: expected comma", "a.json5:1:27"],
    );
    assert_fails(compose(&[("a.yaml", source)]), &["invalid YAML"]);
}

#[test]
fn json5_is_read_as_json5_and_what_is_not_as_yaml() {
    let custom = |map: &str| {
        brief(
            build(format!("{{config: {{custom: {{x: {map}}}}}}}"))
                .unwrap()
                .output()
                .get("x")
                .unwrap(),
        )
    };
    assert_eq!(
        custom("{true_blue/* it's */: +.5, b: -0x10, c: 'a_/*\\'*/' // d_\n}"),
        "{true_blue:0.5,b:-16,c:a_/*'*/}"
    );
    assert_eq!(custom("{1.50: 'a\n  b', c: 0_1}"), "{1.5:ab,c:0_1}");
}

#[test]
fn a_merge_key_stands_in_its_own_place_and_the_earlier_map_wins() {
    let theme =
        build("config: {custom: {x: {z: 0, <<: [{a: 1, z: 1}, {a: 2, b: 2}], b: 3, '<<': 4}}}")
            .unwrap();
    assert_eq!(brief(theme.output().get("x").unwrap()), "{z:0,a:1,b:3,<<:4}");
    assert_fails(build("config: {<<: {a: 1}, a: 2, a: 3}"), &["`a` is repeated"]);
    assert_fails(build("config: {<<: 1}"), &["`<<` merges a map"]);
}

#[test]
fn columns_count_utf16_units_however_long_the_line() {
    let source = format!("{{config: {{name: '{}'}}, vars: {{a: '$b'}}}}", "🌙é".repeat(500));
    assert_eq!(
        lines(build(source).unwrap_err().diagnostics()),
        ["a.yaml:1:1533: unknown name `b` in `a`"]
    );
}

#[test]
fn a_syntax_error_names_the_slip_behind_it() {
    for (source, cause) in [
        ("```yaml\nconfig: {}\n```\n", "code fence"),
        ("config: {}\n<<<<<<< HEAD\nvars: {}\n=======\n>>>>>>> new\n", "merge conflict"),
        ("config: {}\n\u{1a}", "control character"),
        ("config:\n  name:\u{a0}a\n  type: dark\n", "no-break space"),
        ("config:\n  name: a: b\n", "`: ` in quotes"),
        ("config:\n  name: 'a'\n   type: dark\n", "indented like"),
        ("config:\n  name a\n  type: dark\n", "has its `:`"),
        ("config: {}\nvars:\n  *.static: red\n", "`*` starts an alias"),
    ] {
        assert_fails(build(source), &[cause]);
    }
    assert_fails(compose(&[("a.json", "```\n{config: {}}\n```")]), &["JSON", "code fence"]);
    assert_fails(compose(&[("a.json", "{“config” {}]")]), &["JSON", "curly quotes"]);
}

#[test]
fn control_characters_are_text_and_move_no_location() {
    let source = "# it\u{e2}\u{80}\u{99}s\nconfig: {name: \"a\u{1b}\", type: b\u{92}}\n";
    let theme = build(source).unwrap();
    let header = ["name", "type"].map(|key| theme.output().get(key).unwrap().as_text().unwrap());
    assert_eq!(header, ["a\u{1b}", "b\u{92}"]);
    assert_eq!(
        lines(build(format!("{source}vars: {{a: \u{7}$b}}")).unwrap_err().diagnostics()),
        ["a.yaml:3:12: unknown name `b` in `a`"]
    );
}
