//! Seeded properties and fuzzing. `SASSY_SEEDS=1000000 cargo test -p sassy properties` runs more.

use fastrand::Rng;
use sassy::{AuditOptions, Map, Memory, Node, Source, Value, Workspace, colour::Colour};

use crate::support::*;

fn for_each_seed(check: impl Fn(&mut Rng)) {
    let count = std::env::var("SASSY_SEEDS").map_or(2000, |count| count.parse().unwrap());
    (0..count).for_each(|seed| check(&mut Rng::with_seed(seed)));
}

/// Up to `most` of the `pieces`, which stand between bars.
fn soup(rng: &mut Rng, pieces: &str, most: usize) -> String {
    let pieces: Vec<_> = pieces.split('|').collect();
    (0..rng.usize(..=most)).map(|_| pieces[rng.usize(..pieces.len())]).collect()
}

const EXPRESSION: &str = "$|$|$$|(|(|)|)|{|}|a|b|.|$a|$(b)|$(e)|css(|alpha(|,|1|#123|red|é| ";
const COLOUR: &str = "1|0.5|-|+|.|e|1e999|%|deg|turn|none| | | |,|/|srgb |(|)|é";
const YAML: &str = "a|é|🌙|: |:|- |-|? |#| #|\n|\r|\t| |'|\"|\\|[|]|{|}|,|&a |*a|!|!!str |>|%|@|~|null|true|1|0x|.5|e3|<<|...|---|\u{1b}|\u{85}|\u{a0}|\u{feff}|$a|^|//|/*|_";

/// The rules of evaluation, as plainly as they can be put: each step searches the whole text.
fn model(text: &str, values: &[(&str, &str)]) -> Option<String> {
    let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    let dotted = |text: &str| {
        let run = text.split(|c| !is_word(c) && c != '.').next().unwrap();
        run.split('.').take_while(|word| !word.is_empty()).collect::<Vec<_>>().join(".")
    };
    let enclosed = |text: &str| {
        let pair = [['(', ')'], ['{', '}']].into_iter().find(|pair| text.starts_with(pair[0]))?;
        let inside = text[1..].split(pair).next()?;
        (!inside.is_empty() && text[1 + inside.len()..].starts_with(pair[1]))
            .then(|| inside.to_owned())
    };
    let lookup = |name: &str| {
        values.iter().find(|(known, _)| *known == name).map(|(_, value)| value.to_string())
    };
    let mut text = text.to_owned();
    loop {
        if let Some(hex) = sassy::colour::normalise_hex(&text) {
            return Some(hex);
        }
        let reference = text.match_indices('$').find_map(|(at, _)| {
            let plain = || {
                Some(dotted(&text[at + 1..])).filter(|name| !name.is_empty()).map(|name| (1, name))
            };
            let (marks, name) = enclosed(&text[at + 1..]).map(|name| (3, name)).or_else(plain)?;
            Some((at..at + marks + name.len(), lookup(&name)))
        });
        let call = text.match_indices('(').find_map(|(at, _)| {
            let (start, end) =
                (text[..at].trim_end_matches(is_word).len(), at + enclosed(&text[at..])?.len() + 2);
            (start < at).then_some(start..end)
        });
        match (reference, call) {
            (Some((range, value)), _) => text.replace_range(range, &value?),
            (None, Some(range)) => text.replace_range(range.clone(), &evaluate(&text[range], &[])?),
            (None, None) => match lookup(&text) {
                Some(value) if value != text => text = value,
                _ => return Some(text),
            },
        }
    }
}

fn evaluate(text: &str, values: &[(&str, &str)]) -> Option<String> {
    let vars: Map = values.iter().map(|(name, value)| (*name, Node::from(*value))).collect();
    let (vars, text) = (Node::from(vars).to_json(), Node::from(text).to_json());
    let theme =
        build(format!("{{config: {{}}, vars: {vars}, theme: {{colors: {{it: {text}}}}}}}")).ok()?;
    theme.resolve_color("it").unwrap();
    Some(colour(&theme, "it"))
}

#[test]
fn evaluation_agrees_with_its_model() {
    for_each_seed(|rng| {
        let values = [
            ("a", ["$", "(", "css(", "b"][rng.usize(..4)]),
            ("b", ["red)", "1", "(a)"][rng.usize(..3)]),
            ("e", ""),
        ];
        let text = soup(rng, EXPRESSION, 8);
        let actual = evaluate(&text, &values);
        // The model has no palette shorthand, so such a text need only not panic.
        if !["$$", "$($", "${$"].iter().any(|shorthand| text.contains(shorthand)) {
            assert_eq!(actual, model(&text, &values), "{text:?} with {values:?}");
        }
    });
}

#[test]
fn any_colour_that_parses_gives_hex_that_reads_back() {
    for_each_seed(|rng| {
        let name =
            ["rgb", "hsl", "hsv", "hwb", "lab", "lch", "oklab", "oklch", "color"][rng.usize(..9)];
        let parts = [(); 3].map(|()| soup(rng, COLOUR, 1) + "1" + &soup(rng, COLOUR, 1));
        let Ok(colour) =
            format!("{name}({})", parts.join([" ", ","][rng.usize(..2)])).parse::<Colour>()
        else {
            return;
        };
        let amount = [0.0, -1e308, f64::INFINITY, rng.f64() * 400.0 - 200.0][rng.usize(..4)];
        for hex in [
            colour.hex(),
            colour.lighten(amount),
            colour.saturate(amount),
            colour.shift_hue(amount),
            colour.tint(amount),
        ] {
            assert_eq!(hex.to_string().parse::<Colour>().unwrap().hex(), hex);
        }
    });
}

#[test]
fn no_change_to_a_colour_leaves_it_as_it_is() {
    for_each_seed(|rng| {
        let text = format!("#{:06x}", rng.u32(..1 << 24));
        let colour: Colour = text.parse().unwrap();
        for hex in [
            colour.lighten(0.0),
            colour.saturate(0.0),
            colour.shift_hue(360.0),
            colour.mix(colour, rng.f64()),
        ] {
            assert_eq!(hex.to_string(), text);
        }
    });
}

fn data(rng: &mut Rng, depth: usize) -> Node {
    match rng.usize(..if depth == 0 { 4 } else { 7 }) {
        0 => [Value::Null, Value::Bool(true), Value::Number(-1e21), Value::Number(0.1)]
            [rng.usize(..4)]
        .clone()
        .into(),
        1..4 => soup(rng, YAML, 4).into(),
        4 => (0..rng.usize(..3)).map(|_| data(rng, depth - 1)).collect(),
        _ => (0..rng.usize(..3))
            .map(|_| {
                (soup(rng, YAML, 3).repeat([1, 1, 1, 600][rng.usize(..4)]), data(rng, depth - 1))
            })
            .collect::<Map>()
            .into(),
    }
}

#[test]
fn printed_yaml_and_json_parse_back_to_the_same_data() {
    for_each_seed(|rng| {
        let node = Node::from(Map::from_iter([("root", data(rng, 3))]));
        for text in [node.to_yaml(), node.to_json()] {
            let files = Memory::from_iter([("a", &*text)]);
            let source = Source::load(&Workspace::new(&files), "a")
                .unwrap_or_else(|error| panic!("{text:?}: {error}"));
            assert_eq!(source.data().to_json(), node.to_json(), "{text:?}");
        }
    });
}

#[test]
fn a_damaged_file_gives_a_result_or_a_clean_report_from_every_command() {
    const FILES: [&str; 3] = [
        "config: {name: $type, type: d, import: b}\npalette:\n  a: &a lighten(^, 5)\n  b: |\n    x\ntheme:\n  colors: {a: *a, <<: {b: $$a}}\n  tokenColors:\n  - scope: [a, a.b]\n    settings: {foreground: $a}\n  semanticTokenColors: {a.b: {bold: true}}\n",
        "{\"type\": \"dark\", /* c */ \"colors\": {\"a\": \"#123\", \"b\": \"#1234\"}, \"tokenColors\": [{\"scope\": [\"a\"], \"settings\": {\"foreground\": \"#123\"}}]}",
        "<plist><dict><key>settings</key><array><dict><key>scope</key><string>a&amp;</string></dict></array></dict></plist>",
    ];
    for_each_seed(|rng| {
        let mut bytes = FILES[rng.usize(..3)].as_bytes().to_vec();
        for _ in 0..rng.usize(1..3) {
            let at = rng.usize(..bytes.len());
            let new = if rng.u8(..8) == 0 { vec![rng.u8(..)] } else { soup(rng, YAML, 2).into() };
            bytes.splice(at..(at + rng.usize(..4)).min(bytes.len()), new);
        }
        let files = Memory::from_iter([("a", bytes), ("b", "palette: {a: red}".into())]);
        let workspace = Workspace::new(&files);
        let mut options = AuditOptions::default();
        options.contrast = Some(21.0);
        let composed =
            Source::load_entry(&workspace, "a").and_then(|entry| entry.compose(&workspace));
        let results = [
            composed.clone().and_then(|composed| composed.proof().and(composed.lint())).map(drop),
            composed.and_then(|composed| composed.compile()?.resolve_token_color("a.c")).map(drop),
            sassy::audit(&workspace, "a", &options).map(drop),
            sassy::import(&workspace, "a").map(|imported| drop(build(imported.source).unwrap())),
        ];
        for report in results.into_iter().filter_map(Result::err).map(|error| error.to_string()) {
            assert!(
                report.starts_with("error: ")
                    && !report.contains(|c: char| c.is_control() && c != '\n'),
                "{report:?}"
            );
        }
    });
}
