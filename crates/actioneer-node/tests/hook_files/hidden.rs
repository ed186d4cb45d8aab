//! State that a script does not see is kept, or the change that would lose it is refused.

use std::{
    fmt::{self, Debug},
    sync::{Arc, Mutex, atomic::AtomicU64},
};

use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::support::{Context, assert_says, through};

#[derive(Debug, Default, Serialize, Deserialize)]
struct Keeps<T: Default> {
    name: String,
    #[serde(skip)]
    kept: T,
}

fn keeps<T: Default>(name: &str, kept: T) -> Keeps<T> {
    Keeps { name: name.into(), kept }
}

#[track_caller]
fn assert_refused(body: &str, context: impl Context, place: &str) {
    assert_says(&through(body, context).expect_err(body), &[&format!("context{place}: ")]);
}

#[test]
fn skipped_fields_never_change_owner() {
    let pair = |names: [&str; 2]| vec![keeps(names[0], 1), keeps(names[1], 2)];
    let by_name = "it.sort((a, b) => a.name.localeCompare(b.name))";
    assert_refused(by_name, pair(["b", "a"]), "[0].kept");
    assert_refused("it.reverse()", pair(["same", "same"]), "[0].kept");

    #[derive(Debug, Serialize, Deserialize)]
    struct Transfer {
        from: Keeps<u32>,
        to: Keeps<u32>,
        chosen: Option<Keeps<u32>>,
    }
    let transfer = || Transfer { from: keeps("a", 1), to: keeps("b", 2), chosen: None };
    assert_refused("[it.from, it.to] = [it.to, it.from]", transfer(), ".from.kept");
    assert_refused("it.to = {name: 'c'}", transfer(), ".to.kept");
    assert_refused("it.chosen = it.to", transfer(), ".to.kept");
}

#[test]
fn a_handle_that_looks_like_a_new_one_stays_shared() {
    let (log, count) = (Arc::new(Mutex::new(Vec::<u8>::new())), Arc::new(AtomicU64::new(0)));
    assert_refused("it.name = 'b'", Some(keeps("a", log.clone())), ".kept");
    assert_refused("it.name = 'b'", Some(keeps("a", count.clone())), ".kept");
    assert_refused("it[0]++", (0, log.clone()), "[1]");
    assert_refused("it[0]++", (0, vec![count.clone()]), "[1][0]");
    assert!(Arc::ptr_eq(&through("it.name = 'b'", keeps("a", log.clone())).unwrap().kept, &log));
    assert_eq!(through("it[0]++", (0, Arc::<str>::from("text"))).unwrap(), (1, "text".into()));
}

#[test]
fn a_transparent_struct_does_not_conceal_its_skipped_field() {
    #[derive(Debug, Serialize, Deserialize)]
    #[serde(transparent)]
    struct Name {
        text: String,
        #[serde(skip)]
        _uses: Arc<AtomicU64>,
    }
    assert_refused("it[0]++", (0, Name { text: "a".into(), _uses: Arc::default() }), "[1]._uses");
}

#[test]
fn a_flattened_tag_is_not_taken_for_hidden_state() {
    #[derive(Debug, Serialize, Deserialize)]
    #[serde(tag = "state", rename_all = "snake_case")]
    enum State {
        InTransit,
    }
    #[derive(Debug, Serialize, Deserialize)]
    struct Parcel {
        to: String,
        #[serde(flatten)]
        status: State,
    }
    let parcel = Parcel { to: "a".into(), status: State::InTransit };
    assert_eq!(through("it.to = 'b'", parcel).unwrap().to, "b");
}

#[test]
fn a_field_that_neither_serde_nor_debug_shows_is_found_by_its_size() {
    #[derive(Serialize, Deserialize)]
    struct Login {
        #[serde(skip_serializing_if = "Option::is_none")]
        user: Option<String>,
        #[serde(skip_serializing, default)]
        password: String,
    }
    impl Debug for Login {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.debug_struct("Login").field("user", &self.user).finish()
        }
    }
    let login = || Login { user: None, password: "secret".into() };
    assert_refused("it[0].user = 'a'", vec![login()], "[0]");
    assert_eq!(through("it.user = 'a'", login()).unwrap().password, "secret");
}

#[test]
fn a_skipped_field_that_is_plainly_empty_is_no_obstacle() {
    let context = (keeps("a", None::<Arc<u8>>), keeps("a", String::new()), keeps("a", vec![0; 0]));
    assert_eq!(through("it[0].name = 'b'", context).unwrap().0.name, "b");
}

#[test]
fn values_that_a_script_cannot_tell_apart_keep_their_form() {
    let edits = through("it.reverse()", vec![Some(None), Some(Some(1))]);
    assert_eq!(edits.unwrap(), [Some(Some(1)), Some(None)]);
    for (body, before, after) in [
        ("it.unshift('sum')", json!([2.0, 7]), json!(["sum", 2.0, 7])),
        ("it.push(3)", json!([2.0, 2]), json!([2.0, 2, 3])),
        ("it.reverse()", json!([{"a": 2.0}, {"a": 2}]), json!([{"a": 2}, {"a": 2.0}])),
        ("it.a = {...it.a, c: 1}", json!({"a": {"b": 1.0}}), json!({"a": {"b": 1.0, "c": 1}})),
    ] {
        assert_eq!(through(body, before).unwrap(), after);
    }
}

#[test]
fn a_move_that_leaves_their_form_in_doubt_is_refused() {
    assert_refused("it.reverse()", vec![Some(None::<u8>), None], "[0]");
    assert_refused("it.a = it.a.toReversed()", json!({"a": [2.0, 2]}), ".a[0]");
    assert_refused("it.b = it.a; delete it.a", json!({"a": 2.0}), ".b");
    assert_refused("it.b = [...it.a]", json!({"a": [2.0]}), ".b[0]");
}

#[test]
fn a_double_option_takes_null_for_some_none() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Edit {
        #[serde(default, deserialize_with = "some", skip_serializing_if = "Option::is_none")]
        to: Option<Option<u8>>,
    }
    fn some<'de, D: serde::Deserializer<'de>>(input: D) -> Result<Option<Option<u8>>, D::Error> {
        Option::deserialize(input).map(Some)
    }
    let edits = |all: [_; 3]| all.map(|to| Edit { to });
    let changed =
        through("it.reverse(); it[1].to = null", edits([Some(None), Some(Some(1)), None]));
    assert_eq!(changed.unwrap(), edits([None, Some(None), Some(None)]));
}
