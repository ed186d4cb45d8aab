//! `to_mermaid`.

use actioneer_core::ActionBuilder;

use crate::world::add;

type Builder = ActionBuilder<u64>;

/// The chart's edges, with each node's label in place of its id.
fn edges(builder: &Builder) -> Vec<String> {
    let chart = builder.to_mermaid();
    let label = |id: &str| {
        let declares = |line: &&str| {
            line.trim().strip_prefix(id).is_some_and(|rest| rest.starts_with(['(', '[', '{']))
        };
        chart.lines().find(declares).unwrap().split('"').nth(1).unwrap()
    };
    let edge = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        [from, arrow, to] if arrow.starts_with("-->") => {
            Some(format!("{} {} {}", label(from), &arrow[2..], label(to)))
        }
        _ => None,
    };
    let mut edges: Vec<_> = chart.lines().filter_map(edge).collect();
    edges.sort();
    edges
}

#[test]
fn a_loop_is_drawn_with_its_jumps() {
    let body =
        Builder::new().break_if("b", |_| true).continue_if("c", |_| true).step_sync("d", add(1));
    let builder = Builder::new().nest("loop", body).repeat_while(|_| true);
    let jumps = ["b >|break| end", "b >|no| c", "c >|continue| while", "c >|no| d"];
    let turns = ["d > while", "start > while", "while >|no| end", "while >|yes| b"];
    assert_eq!(edges(&builder), [jumps, turns].concat());
    assert!(builder.to_mermaid().starts_with("flowchart TD\n"));
}

#[test]
fn if_until_and_split_are_drawn() {
    let builder = Builder::new()
        .step_sync("a", add(1))
        .only_if(|_| true)
        .step_sync("b", add(1))
        .repeat_until(|_| true)
        .split("c", async |_| Ok(vec![]), async |_, _| Ok(()), Builder::new());
    let first = ["a > b", "b > until", "c > rejoin", "if >|no| b", "if >|yes| a"];
    let rest = ["rejoin > end", "split > c", "start > if", "until >|no| b", "until >|yes| split"];
    assert_eq!(edges(&builder), [first, rest].concat());
}

#[test]
fn names_stay_text() {
    let chart = Builder::new().step_sync("a\"]\n<b> résumé-2", add(1)).to_mermaid();
    assert!(chart.contains(r#"n1["a#34;#93;#10;#60;b#62;#32;résumé-2"]"#), "{chart}");
}
