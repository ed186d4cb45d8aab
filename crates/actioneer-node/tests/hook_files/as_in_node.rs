//! A script computes what it does under Node, or fails and says why.

use std::{thread, time::Duration};

use actioneer_core::ErrorKind;
use futures::executor::block_on;

use crate::support::{Log, assert_says, idle, through, watched};

fn text_of(expression: &str) -> Result<String, actioneer_core::Error> {
    through(&format!("it.push(String({expression}))"), Log::new()).map(|log| log.concat())
}

#[test]
fn what_needs_locale_data_is_refused_by_name() {
    for (expression, name) in [
        ("(1234.5).toLocaleString()", "toLocaleString"),
        ("1234n.toLocaleString('de')", "toLocaleString"),
        ("[1234].toLocaleString('de')", "toLocaleString"),
        ("new Int32Array([1234]).toLocaleString()", "toLocaleString"),
        ("new Date(0).toLocaleString()", "toLocaleString"),
        ("new Date(0).toLocaleDateString('fr')", "toLocaleDateString"),
        ("new Date(0).toLocaleTimeString()", "toLocaleTimeString"),
        ("'i'.toLocaleUpperCase('tr')", "toLocaleUpperCase"),
        ("'é'.localeCompare('f')", "localeCompare"),
        ("'2'.localeCompare('10', 'en', {numeric: true})", "localeCompare"),
        ("new Intl.NumberFormat()", "Intl"),
    ] {
        assert_says(&text_of(expression).expect_err(expression), &[name, "Intl", "hooks.js:3"]);
    }
}

#[test]
fn english_text_is_sorted_and_cased_as_in_node() {
    let words = "['b', 'B', 'a1', 'Ab', 'a b', 'aB', '_z', '10', '9', 'a', '']";
    let sorted = text_of(&format!("{words}.sort((a, b) => a.localeCompare(b)).join('|')"));
    assert_eq!(sorted.unwrap(), "|_z|10|9|a|a b|a1|aB|Ab|b|B");
    assert_eq!(text_of("'straße'.toLocaleUpperCase('en-GB')").unwrap(), "STRASSE");
}

#[test]
fn a_hook_that_overruns_within_one_native_call_has_timed_out() {
    for body in ["this.debug()", "await sleep(1); this.debug()"] {
        let (hooks, _) = watched(&format!("async before$work() {{ {body} }}"), |hooks| {
            let timeout = Duration::from_millis(20);
            hooks.timeout(timeout).on_debug(move |_| thread::sleep(2 * timeout))
        });
        assert_eq!(block_on(idle(hooks).run(0)).unwrap_err().kind(), ErrorKind::HookTimeout);
    }
}
