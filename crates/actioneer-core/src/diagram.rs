//! A pipeline as a Mermaid flowchart.

/// How an activity is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shape {
    /// Runs once.
    Once,
    /// Tests, then runs, while true.
    While,
    /// Runs, then tests, until true.
    Until,
    /// Fans out and rejoins.
    Split,
    /// Runs once, if true.
    If,
    /// Leaves the nearest loop.
    Break,
    /// Ends this turn of the nearest loop.
    Continue,
}

/// An activity as a diagram needs it.
#[derive(Clone, Debug)]
pub struct Outline {
    shape: Shape,
    name: String,
    body: Vec<Outline>,
}

impl Outline {
    /// `body` is the activities of a nested pipeline, and empty for a function.
    pub fn new(shape: Shape, name: String, body: Vec<Outline>) -> Self {
        Self { shape, name, body }
    }
}

/// Draws `activities` as a flowchart in which names stay text, whatever they contain.
pub fn to_mermaid(activities: &[Outline]) -> String {
    let mut chart = Chart { nodes: "flowchart TD\n".into(), ..Chart::default() };
    chart.node("([\"", "start", "\"])");
    chart.sequence(activities, &mut Jumps::default());
    chart.node("([\"", "end", "\"])");
    chart.nodes + &chart.edges
}

/// A node, and the label of the edge that leaves it for whatever is drawn next.
type Exit = (usize, &'static str);

#[derive(Default)]
struct Jumps {
    breaks: Vec<Exit>,
    continues: Vec<Exit>,
}

/// Edges are kept apart because Mermaid pulls a node into any subgraph whose edges name it.
#[derive(Default)]
struct Chart {
    nodes: String,
    edges: String,
    count: usize,
    exits: Vec<Exit>,
}

impl Chart {
    fn sequence(&mut self, activities: &[Outline], jumps: &mut Jumps) {
        for activity in activities {
            match activity.shape {
                Shape::Once => self.body(activity, jumps),
                Shape::If => {
                    let test = self.decision("if", "yes");
                    self.body(activity, jumps);
                    self.exits.push((test, "no"));
                }
                Shape::While => {
                    let test = self.decision("while", "yes");
                    let breaks = self.loop_body(activity);
                    self.link_to(test);
                    self.exits = breaks;
                    self.exits.push((test, "no"));
                }
                Shape::Until => {
                    let first = self.count;
                    let breaks = self.loop_body(activity);
                    let test = self.decision("until", "no");
                    self.link_to(first);
                    self.exits = breaks;
                    self.exits.push((test, "yes"));
                }
                Shape::Split => {
                    self.node("[/\"", "split", "\"\\]");
                    self.body(activity, &mut Jumps::default());
                    self.node("[\\\"", "rejoin", "\"/]");
                }
                Shape::Break => jumps.breaks.push((self.decision(&activity.name, "no"), "break")),
                Shape::Continue => {
                    jumps.continues.push((self.decision(&activity.name, "no"), "continue"));
                }
            }
        }
    }

    /// Gives the exits that break out of the loop.
    fn loop_body(&mut self, activity: &Outline) -> Vec<Exit> {
        let mut jumps = Jumps::default();
        self.body(activity, &mut jumps);
        self.exits.append(&mut jumps.continues);
        jumps.breaks
    }

    fn body(&mut self, activity: &Outline, jumps: &mut Jumps) {
        if activity.body.is_empty() {
            self.node("[\"", &activity.name, "\"]");
            return;
        }
        // Groups can open at the same node, so the text written so far tells them apart.
        let id = self.nodes.len();
        self.declare("  subgraph g", id, " [\"", &activity.name, "\"]");
        self.sequence(&activity.body, jumps);
        self.nodes.push_str("  end\n");
    }

    fn decision(&mut self, label: &str, onward: &'static str) -> usize {
        let id = self.node("{\"", label, "\"}");
        self.exits = vec![(id, onward)];
        id
    }

    fn node(&mut self, open: &str, label: &str, close: &str) -> usize {
        let id = self.count;
        self.count += 1;
        self.declare("  n", id, open, label, close);
        self.link_to(id);
        self.exits.push((id, ""));
        id
    }

    fn declare(&mut self, prefix: &str, id: usize, open: &str, label: &str, close: &str) {
        append(&mut self.nodes, &[prefix, &id.to_string(), open, &escape(label), close, "\n"]);
    }

    fn link_to(&mut self, to: usize) {
        for (from, label) in std::mem::take(&mut self.exits) {
            let bar = if label.is_empty() { "" } else { "|" };
            let (from, to) = (from.to_string(), to.to_string());
            append(&mut self.edges, &["  n", &from, " -->", bar, label, bar, " n", &to, "\n"]);
        }
    }
}

fn append(text: &mut String, parts: &[&str]) {
    parts.iter().for_each(|part| text.push_str(part));
}

/// Writes as an entity whatever Mermaid, Markdown or HTML could read as more than text.
fn escape(name: &str) -> String {
    let is_plain = |c: char| {
        c.is_ascii_alphanumeric() || matches!(c, 'À'..='\u{167f}' | '\u{3001}'..='\u{d7ff}')
    };
    let name = if name.is_empty() { " " } else { name };
    let mut escaped = String::new();
    let mut chars = name.chars().peekable();
    let mut follows_plain = false;
    while let Some(c) = chars.next() {
        let joins_words = matches!(c, ' ' | '-' | '_')
            && follows_plain
            && chars.peek().is_some_and(|next| is_plain(*next))
            // Mermaid takes "direction TB" for a statement even inside quotes.
            && !escaped.ends_with("direction");
        follows_plain = is_plain(c);
        if follows_plain || joins_words {
            escaped.push(c);
        } else {
            append(&mut escaped, &["#", &(c as usize).to_string(), ";"]);
        }
    }
    escaped
}
