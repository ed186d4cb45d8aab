//! What VS Code makes of a TextMate theme.

use crate::source::{Map, Node};

/// The settings of a rule with no scope that VS Code takes for workbench colours.
const WORKBENCH: [(&str, &str); 8] = [
    ("background", "editor.background"),
    ("foreground", "editor.foreground"),
    ("caret", "editorCursor.foreground"),
    ("selection", "editor.selectionBackground"),
    ("inactiveSelection", "editor.inactiveSelectionBackground"),
    ("lineHighlight", "editor.lineHighlightBackground"),
    ("invisibles", "editorWhitespace.foreground"),
    ("findMatchHighlight", "editor.findMatchHighlightBackground"),
];

/// The workbench colours that the global settings among `rules` stand for.
pub(super) fn workbench_colours(rules: &Node) -> Map {
    let globals = rules.items().iter().filter(|rule| rule.given("scope").is_none());
    let settings = globals.filter_map(|rule| rule.get("settings"));
    settings
        .flat_map(|settings| {
            WORKBENCH.iter().filter_map(|(key, id)| Some((*id, settings.get(key)?.clone())))
        })
        .collect()
}

/// A whole `.tmTheme` in the shape of a JSON theme.
pub(super) fn as_theme(plist: &Node, rules: &Node) -> Node {
    let others = plist.members().filter(|(key, _)| &***key != "settings");
    let map: Map = others.map(|(key, node)| (key.clone(), node.clone())).collect();
    plist.with(map.with("colors", workbench_colours(rules)).with("tokenColors", rules.clone()))
}
