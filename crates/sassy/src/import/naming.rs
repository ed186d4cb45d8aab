//! Names a colour for its hue or, if it has little, for its use.

use std::{cmp::Reverse, collections::HashMap};

use crate::colour::{Colour, Hex, Oklch};

/// Uses that name a colour, whatever it looks like.
const LEADS: [(&str, &str); 2] =
    [("editor.background", "background"), ("editor.foreground", "foreground")];

/// Uses that name a colour with little hue, the most telling first.
const ROLES: [(&str, &str); 16] = [
    ("comment", "comment"),
    ("foreground", "text"),
    ("sideBar.background", "sidebar"),
    ("editor.selectionBackground", "selection"),
    ("descriptionForeground", "mutedText"),
    ("editor.lineHighlightBackground", "currentLine"),
    ("editorWidget.background", "widget"),
    ("input.background", "input"),
    ("panel.border", "border"),
    ("activityBar.background", "activityBar"),
    ("statusBar.background", "statusBar"),
    ("list.activeSelectionBackground", "listSelection"),
    ("list.hoverBackground", "hover"),
    ("editorLineNumber.foreground", "lineNumber"),
    ("button.background", "button"),
    ("widget.shadow", "shadow"),
];

/// Each name, with the OKLCH hue at which it ends.
const HUES: [(&str, f64); 10] = [
    ("pink", 8.0),
    ("red", 38.0),
    ("orange", 76.0),
    ("yellow", 116.0),
    ("green", 166.0),
    ("teal", 200.0),
    ("cyan", 228.0),
    ("blue", 282.0),
    ("purple", 322.0),
    ("magenta", 342.0),
];

/// The hues that `terminal.ansiRed`, `terminal.ansiBrightRed` and the like give the author's word for.
const TERMINAL: [&str; 5] = ["red", "yellow", "green", "cyan", "blue"];

/// How far outside its hue, in degrees, the terminal's colour may lie. Some put purple in blue's place.
const LEEWAY: f64 = 12.0;

/// Each name for a colour with little hue and no role, with the OKLCH lightness at which it ends.
const GREYS: [(&str, f64); 7] = [
    ("nearBlack", 0.22),
    ("charcoal", 0.33),
    ("darkGrey", 0.48),
    ("grey", 0.66),
    ("lightGrey", 0.8),
    ("silver", 0.92),
    ("offWhite", f64::MAX),
];

/// A colour of the palette.
pub(super) struct Swatch {
    pub(super) rgb: [u8; 3],
    pub(super) name: String,
    pub(super) group: Group,
    look: Oklch,
    is_in_terminal: bool,
}

/// The paragraphs of the palette, in order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Group {
    Lead(usize),
    Neutral,
    /// By its position in [`HUES`].
    Hue(usize),
}

/// Names each colour, given its uses. The terminal's have the first choice, then the most used.
pub(super) fn name_all(colours: impl Iterator<Item = ([u8; 3], Vec<String>)>) -> Vec<Swatch> {
    let mut colours: Vec<_> = colours.map(|(rgb, uses)| (swatch(rgb, &uses), uses)).collect();
    colours.sort_by_key(|(swatch, uses)| {
        (swatch.group, !swatch.is_in_terminal, !is_vivid(swatch.look), Reverse(uses.len()))
    });
    let mut taken: HashMap<String, (Oklch, usize)> = HashMap::new();
    let mut swatches = Vec::new();
    for (mut swatch, uses) in colours {
        let choices = match swatch.group {
            Group::Lead(lead) => vec![LEADS[lead].1.to_owned()],
            Group::Neutral => by_use(&swatch, &uses),
            Group::Hue(hue) => by_hue(HUES[hue].0, swatch.look, &uses, &taken),
        };
        let last = &choices[choices.len() - 1];
        swatch.name =
            choices.iter().find(|name| !taken.contains_key(*name)).unwrap_or(last).clone();
        while let Some((_, count)) = taken.get_mut(&swatch.name) {
            *count += 1;
            swatch.name += &count.to_string();
        }
        taken.insert(swatch.name.clone(), (swatch.look, 1));
        swatches.push(swatch);
    }
    swatches.sort_by(|a, b| a.group.cmp(&b.group).then(a.look.l.total_cmp(&b.look.l)));
    swatches
}

fn swatch(rgb: [u8; 3], uses: &[String]) -> Swatch {
    let look = Colour::from(Hex { rgb, alpha: None }).oklch();
    let is_used_as = |id: &str| uses.iter().any(|user| user == id);
    // Comments and selections are often a grey with some colour in it.
    let has_role =
        is_used_as("comment") || look.l < 0.6 && ROLES.iter().any(|(id, _)| is_used_as(id));
    // Near white there is little room for chroma, so less of it shows.
    let faintest = if look.l > 0.85 { 0.025 } else { 0.045 };
    let hue = look.h.filter(|_| look.c >= 0.085 || look.c >= faintest && !has_role);
    let is_its_name = |name: &str| {
        let mut ansi = uses.iter().filter_map(|user| user.strip_prefix("terminal.ansi"));
        TERMINAL.contains(&name)
            && ansi.any(|ansi| ansi.trim_start_matches("Bright").eq_ignore_ascii_case(name))
    };
    let mut near =
        hue.into_iter().flat_map(|hue| [hue - LEEWAY, hue, hue + LEEWAY].map(hue_position));
    let in_terminal = near.find(|position| is_its_name(HUES[*position].0));
    let group = match LEADS.iter().position(|(id, _)| is_used_as(id)) {
        Some(lead) => Group::Lead(lead),
        None => in_terminal.or(hue.map(hue_position)).map_or(Group::Neutral, Group::Hue),
    };
    Swatch { rgb, name: String::new(), group, look, is_in_terminal: in_terminal.is_some() }
}

fn hue_position(hue: f64) -> usize {
    HUES.iter().position(|(_, end)| hue < *end).unwrap_or(0)
}

/// Whether the bare name of its hue would call it to mind.
fn is_vivid(look: Oklch) -> bool {
    look.l >= 0.45 && look.c >= 0.06
}

fn by_hue(
    hue: &str,
    look: Oklch,
    uses: &[String],
    taken: &HashMap<String, (Oklch, usize)>,
) -> Vec<String> {
    let mut choices = Vec::new();
    match taken.get(hue) {
        None if look.l < 0.45 => choices.push(camel_case(&["dark", hue])),
        None if look.l > 0.85 && look.c < 0.045 => choices.push(camel_case(&["pale", hue])),
        None => choices.push(hue.to_owned()),
        Some((plain, _)) => {
            let (lighter, brighter) = (look.l - plain.l, look.c - plain.c);
            let shades = [
                (lighter > 0.04, "light"),
                (lighter < -0.04, "dark"),
                (lighter > 0.12, "pale"),
                (lighter < -0.12, "deep"),
                (brighter > 0.02, "bright"),
                (brighter < -0.02, "soft"),
            ];
            choices.extend(
                shades.iter().filter(|(fits, _)| *fits).map(|(_, shade)| camel_case(&[shade, hue])),
            );
        }
    }
    choices.extend(by_subject(hue, uses));
    choices
}

fn by_use(Swatch { rgb, look, .. }: &Swatch, uses: &[String]) -> Vec<String> {
    let pure = [([0; 3], "black"), ([255; 3], "white")].into_iter().filter(|(pure, _)| pure == rgb);
    let roles = ROLES.iter().filter(|(id, _)| uses.iter().any(|user| user == id));
    let grey = GREYS.iter().find(|(_, end)| look.l < *end);
    let names = pure
        .map(|(_, name)| name)
        .chain(roles.map(|(_, name)| *name))
        .chain(grey.map(|(name, _)| *name));
    names.map(str::to_owned).chain(by_subject("grey", uses)).collect()
}

/// `tab.border` gives `tabGrey` and, failing that, `tabBorder`. Short names come first.
fn by_subject(look: &str, uses: &[String]) -> Vec<String> {
    let sorted = |mut names: Vec<String>| {
        names.sort_by_key(String::len);
        names
    };
    let subjects = uses.iter().filter_map(|user| user.split('.').next());
    let short = sorted(subjects.map(|subject| camel_case(&[subject, look])).collect());
    [short, sorted(uses.iter().map(|user| camel_case(&[user])).collect())].concat()
}

/// Joins the first few words of `parts` into a name that `$$` can reach.
fn camel_case(parts: &[&str]) -> String {
    let words = parts.iter().flat_map(|part| {
        let words = part.split(|other: char| !other.is_ascii_alphanumeric());
        words.filter(|word| word.starts_with(|first: char| first.is_ascii_alphabetic())).take(3)
    });
    let mut name = String::new();
    for word in words {
        let (first, rest) = word[..word.len().min(32)].split_at(1);
        name += &if name.is_empty() { first.to_lowercase() } else { first.to_uppercase() };
        name += rest;
    }
    if name.is_empty() { "grey".into() } else { name }
}
