//! Prints data as block YAML that parses back to the same data.

use super::json::write_string;
use crate::{
    diagnostic::is_unprintable,
    number,
    source::{Node, Value, scalar},
};

/// YAML allows a longer key only after a `?`.
const LONGEST_SIMPLE_KEY: usize = 1000;

/// Says whether a blank line goes before a member or an item, given the keys that lead to its map
/// or list, and its position there.
pub(crate) type Spacing<'a> = &'a dyn Fn(&[&str], usize) -> bool;

impl Node {
    /// It as block YAML, with no line folded.
    pub fn to_yaml(&self) -> String {
        self.to_spaced_yaml(&|_, _| false)
    }

    pub(crate) fn to_spaced_yaml(&self, spacing: Spacing<'_>) -> String {
        let mut printer = Printer { yaml: String::new(), keys: Vec::new(), spacing };
        printer.node(self);
        printer.yaml + "\n"
    }
}

struct Printer<'a> {
    yaml: String,
    keys: Vec<&'a str>,
    spacing: Spacing<'a>,
}

impl<'a> Printer<'a> {
    /// Its first line goes on from where the text stands.
    fn node(&mut self, node: &'a Node) {
        match &node.value {
            Value::Null => self.yaml += "null",
            Value::Bool(flag) => self.yaml += &flag.to_string(),
            Value::Number(value) => {
                self.yaml +=
                    &number::text(*value).replace("Infinity", ".inf").replace("NaN", ".nan")
            }
            Value::Text(text) => self.text(text),
            Value::List(items) if items.is_empty() => self.yaml += "[]",
            Value::Map(map) if map.is_empty() => self.yaml += "{}",
            Value::List(items) => {
                for (position, item) in items.iter().enumerate() {
                    self.separate(position);
                    self.yaml += "- ";
                    self.keys.push("-");
                    self.node(item);
                    self.keys.pop();
                }
            }
            Value::Map(map) => {
                for (position, (key, member)) in map.iter().enumerate() {
                    self.separate(position);
                    self.member(key, member);
                }
            }
        }
    }

    fn member(&mut self, key: &'a str, member: &'a Node) {
        let start = self.yaml.len();
        self.text(key);
        if self.yaml.len() - start > LONGEST_SIMPLE_KEY {
            self.yaml.insert_str(start, "? ");
            self.new_line();
        }
        self.yaml.push(':');
        self.keys.push(key);
        if member.items().is_empty() && member.as_map().is_none_or(|map| map.is_empty()) {
            self.yaml.push(' ');
        } else {
            self.new_line();
        }
        self.node(member);
        self.keys.pop();
    }

    fn separate(&mut self, position: usize) {
        if position > 0 {
            if (self.spacing)(&self.keys, position) {
                self.yaml.push('\n');
            }
            self.new_line();
        }
    }

    fn new_line(&mut self) {
        self.yaml.push('\n');
        self.yaml.extend(std::iter::repeat_n("  ", self.keys.len()));
    }

    fn text(&mut self, text: &str) {
        if is_plain(text) {
            self.yaml += text
        } else {
            write_string(&mut self.yaml, text, needs_escape)
        }
    }
}

fn needs_escape(character: char) -> bool {
    is_unprintable(character) || matches!(character, '\u{fffe}' | '\u{ffff}')
}

fn is_plain(text: &str) -> bool {
    text.starts_with(|first: char| first.is_alphanumeric() || "$_^./(".contains(first))
        && !text.starts_with("...")
        && !text.ends_with(|last: char| last == ':' || last.is_whitespace())
        && !text.contains(": ")
        && !text.contains(" #")
        && !text.contains(needs_escape)
        && matches!(scalar::plain(text), Value::Text(_))
}
