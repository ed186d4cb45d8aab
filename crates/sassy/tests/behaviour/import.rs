//! Compiled themes of every shape. `tests/sassy` has the published ones.

use sassy::{Imported, Memory, Result, Workspace};

use crate::support::*;

fn import(files: &[(&str, &str)]) -> Result<Imported> {
    sassy::import(&Workspace::new(&files.iter().copied().collect::<Memory>()), files[0].0)
}

fn rebuilt(files: &[(&str, &str)]) -> String {
    brief(build(import(files).unwrap().source).unwrap().output())
}

const TEXTMATE: &str = r#"<?xml version="1.0"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "PropertyList-1.0.dtd">
<plist><dict><key>name</key><string>Old</string><key>settings</key><array>
  <dict><key>settings</key><dict><key>caret</key><string>#FFF</string></dict></dict>
  <!-- a note -->
  <dict><key>name</key><string>a&amp;&#98;<![CDATA[<c>]]></string><key>scope</key><string>d</string>
    <key>settings</key><dict><key>fontStyle</key><string/></dict></dict>
</array></dict></plist>"#;

#[test]
fn includes_come_first_and_are_overridden() {
    let files = [
        (
            "t/a.json",
            "{include: '../b.json', name: 'A', semanticHighlighting: false, colors: {x: '#111'}, tokenColors: [{scope: 'a'}], semanticTokenColors: {s: '#333'}}",
        ),
        (
            "b.json",
            "// b\n{name: 'B', semanticHighlighting: true, colors: {x: '#000', y: '#222',}, tokenColors: [{scope: 'b'}], semanticTokenColors: {s: {bold: true}}}",
        ),
    ];
    let expected = "{name:A,semanticHighlighting:true,colors:{x:#111111,y:#222222},tokenColors:[{scope:b},{scope:a}],semanticTokenColors:{s:{bold:true,foreground:#333333}}}";
    assert_eq!(rebuilt(&files), expected);
}

#[test]
fn a_textmate_theme_gives_its_rules() {
    let rules =
        "tokenColors:[{settings:{caret:#ffffff}},{name:a&b<c>,scope:d,settings:{fontStyle:}}]";
    let files = [("a.json", "{tokenColors: './a.tmTheme'}"), ("a.tmTheme", TEXTMATE)];
    assert_eq!(rebuilt(&files), format!("{{colors:{{}},{rules},semanticTokenColors:{{}}}}"));
    assert!(lines(&import(&files).unwrap().warnings)[0].contains("editorCursor.foreground"));
    assert!(
        rebuilt(&files[1..])
            .starts_with(&format!("{{name:Old,colors:{{editorCursor.foreground:#ffffff}},{rules}"))
    );
}

#[test]
fn what_evaluation_would_change_is_kept_in_custom() {
    let theme = "{name: 'A $type', type: 'dark', colors: {a: '#123456', b: 'a', c: ['#fff'], d: 'rgb(1 2 3)', e: '$x', f: 1}, semanticTokenColors: {s: {bold: 1}}}";
    let expected = "{name:A$type,type:dark,colors:{c:[#fff],f:1,b:a,d:rgb(123),e:$x,a:#123456},semanticTokenColors:{s:{bold:1}},tokenColors:[]}";
    assert_eq!(rebuilt(&[("a.json", theme)]), expected);
}

#[test]
fn names_and_scopes_stay_text_and_an_empty_scope_is_no_default() {
    let files = [(
        "a.json",
        "{colors: {c: '#000'}, tokenColors: [{name: 'f(x) $this', scope: 'c'}, {scope: [], settings: {foreground: '#111'}}]}",
    )];
    assert!(rebuilt(&files).contains("tokenColors:[{name:f(x)$this,scope:c}]"));
    assert_eq!(import(&files).unwrap().warnings[0].location().unwrap().column, 72);
}

#[test]
fn every_alpha_comes_back() {
    let colors: String = (0..=255).map(|alpha| format!("c{alpha}:'#336699{alpha:02x}',")).collect();
    let source = import(&[("a.json", &format!("{{colors: {{{colors}}}}}"))]).unwrap().source;
    assert_eq!(source.matches("alpha($$blue, ").count(), 256);
    let theme = build(source).unwrap();
    (0..=255).for_each(|alpha| {
        assert_eq!(colour(&theme, &format!("c{alpha}")), format!("#336699{alpha:02x}"))
    });
}

#[test]
fn what_cannot_be_kept_or_read_is_an_error_in_its_place() {
    for (theme, pieces) in [
        ("{tokenColors: [{scope: ['a', 'b.$c']}]}", ["a.json:1:30", "no escape"]),
        ("{tokenColors: [{scope: 'b.$c'}]}", ["a.json:1:24", "no escape"]),
        ("{colors: {c: '#000'}, tokenColors: [{name: '$c'}]}", ["a.json:1:44", "no escape"]),
        ("{tokenColors: [{settings: {foreground: 'rgb(1 2 3)'}}]}", ["a.json:1:40", "call"]),
        ("{tokenColors: [{rank: 1}]}", ["a.json:1:23", "as a string"]),
        ("{tokenColors: ['a']}", ["a.json:1:16", "must be a map"]),
        ("{include: 'b.json'}", ["b.json:1:11", "a.json includes b.json includes a.json"]),
        ("{include: 'gone.json'}", ["a.json:1:11", "no such file"]),
        ("{tokenColors: 'c.tmTheme'}", ["c.tmTheme:1:", "property list"]),
        ("{name: 'x', contributes: {}}", ["not a colour theme", "contributes.themes"]),
        ("config: {}", ["a.json", "source already"]),
    ] {
        let files = [
            ("a.json", theme),
            ("b.json", "{include: './a.json'}"),
            ("c.tmTheme", "<plist><dict><key>a</key>"),
        ];
        assert_fails(import(&files), &pieces);
    }
    assert_fails(
        import(&[("a.tmTheme", &format!("<plist>{}", "<array>".repeat(50_000)))]),
        &["128 levels"],
    );
}

#[test]
fn the_terminal_names_a_colour_that_looks_the_part_and_a_pastel_is_no_grey() {
    let uses = [
        ("terminal.ansiRed", "#f38ba8", "red"),
        ("terminal.ansiBlue", "#bd93f9", "purple"),
        ("badge.background", "#dbedff", "paleBlue"),
    ];
    let colors = uses.map(|(id, hex, _)| format!("'{id}': '{hex}', '{id}2': '{hex}'")).join(",");
    let source = import(&[("a.json", &format!("{{colors: {{{colors}}}}}"))]).unwrap().source;
    for (id, _, name) in uses {
        assert!(source.contains(&format!("{id}: $${name}\n")), "{source}");
    }
}
