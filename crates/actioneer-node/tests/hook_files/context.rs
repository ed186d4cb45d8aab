//! What crosses to a script and back.

use std::collections::{BTreeMap, HashMap};

use actioneer_core::ErrorKind;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::support::{assert_says, through};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Order {
    id: u64,
    count: u8,
    price: f32,
    note: Option<String>,
    state: State,
    customer: Customer,
    lines: Vec<Line>,
    stock: BTreeMap<u32, i128>,
    #[serde(skip)]
    connection: u32,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
enum State {
    #[default]
    Open,
    Sent {
        by: String,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Customer {
    full_name: String,
    #[serde(skip)]
    token: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Line {
    amount: i32,
    #[serde(skip)]
    cached: u32,
}

fn order() -> Order {
    Order {
        id: u64::MAX - 1,
        price: 0.1,
        note: Some("née 🚀\0".into()),
        customer: Customer { full_name: "Ada".into(), token: "secret".into() },
        lines: vec![Line { amount: -1, cached: 5 }],
        stock: [(7, i128::MIN)].into(),
        connection: 9,
        ..Order::default()
    }
}

#[test]
fn changes_come_back() {
    let changed = through(
        "it.count++; it.price = 2; delete it.note; it.state = {Sent: {by: 'air'}}
        it.lines.push({amount: 3}); it.stock[4] = -2",
        Order { note: Some("old".into()), ..Order::default() },
    );
    let expected = Order {
        count: 1,
        price: 2.0,
        state: State::Sent { by: "air".into() },
        lines: vec![Line { amount: 3, cached: 0 }],
        stock: [(4, -2)].into(),
        ..Order::default()
    };
    assert_eq!(changed.unwrap(), expected);
}

#[test]
fn a_hook_that_only_reads_changes_nothing() {
    assert_eq!(through("return {...it, count: 5}", order()).unwrap(), order());
}

#[test]
fn skipped_fields_and_large_integers_survive_a_change_beside_them() {
    let mut expected = Order { count: 2, ..order() };
    expected.customer.full_name += " L";
    assert_eq!(through("it.count = 2; it.customer.fullName += ' L'", order()).unwrap(), expected);
}

#[test]
fn a_change_that_would_reset_a_skipped_field_is_refused() {
    let error = through("it.lines[0].amount = 2", order()).unwrap_err();
    assert_says(&error, &["before$work: context.lines", "serde skips"]);
    let error = through("it[0].amount = 2", order().lines).unwrap_err();
    assert_says(&error, &["before$work: context", "serde skips"]);
}

#[test]
fn a_skipped_field_beside_a_flattened_one_is_not_lost() {
    #[derive(Debug, Serialize, Deserialize)]
    struct Flat {
        #[serde(flatten)]
        line: Line,
        #[serde(skip)]
        handle: u32,
    }
    let flat = |handle| Flat { line: Line::default(), handle };
    assert_eq!(through("it.amount = 1", flat(0)).unwrap().line.amount, 1);
    assert_eq!(through("it.amount = 0", flat(3)).unwrap().handle, 3);
    assert_says(&through("it.amount = 1", flat(3)).unwrap_err(), &["context.handle", "skips"]);
    assert_says(&through("it.typo = 1", flat(0)).unwrap_err(), &["context.typo", "no such field"]);
}

#[test]
fn integers_beyond_the_safe_range_are_bigints() {
    let safe = (1_u64 << 53) - 1;
    let body = "it[3] = it.slice(0, 3).map(n => typeof n).join(); it[1] += 2n; it[2] -= 1n";
    assert_eq!(
        through(body, (safe, safe + 1, u128::MAX, String::new())).unwrap(),
        (safe, safe + 3, u128::MAX - 1, "number,bigint,bigint".into())
    );
}

#[test]
fn a_change_that_does_not_fit_names_the_hook_and_the_field() {
    for (change, place, problem) in [
        ("it.count = 'many'", "count", "expected u8"),
        ("it.count = 256", "count", "expected u8"),
        ("it.count = 1.5", "count", "expected u8"),
        ("it.count = NaN", "count", "expected u8"),
        ("it.id = Number(it.id)", "id", "use a BigInt"),
        ("it.id = 2n ** 128n", "id", "128 bits"),
        ("it.price = 1e300", "price", "expected f32"),
        ("it.state = 'Lost'", "state", "unknown variant"),
        ("it.lines[0].amount = null", "lines[0].amount", "expected i32"),
        ("delete it.customer.fullName", "customer", "missing field `fullName`"),
        ("it.stock.many = 1", "stock.many", "expected u32"),
        ("it.extra = 1", "extra", "no such field"),
        ("it.connection = 1", "connection", "no such field"),
        ("it.note = () => {}", "note", "Function"),
        ("it.note = new Date()", "note", "Date"),
        ("it.note = Symbol()", "note", "Symbol"),
        ("it.stock = new Map()", "stock", "Map"),
        ("it.note = '\\ud800'", "note", "surrogate"),
        ("it.note = it", "note", "holds itself"),
        ("it.note = {get a() { throw new Error('shy') }}", "note.a", "shy"),
    ] {
        let error = through(change, order()).expect_err(change);
        assert_eq!(error.kind(), ErrorKind::Hook);
        assert_says(&error, &[&format!("before$work: context.{place}: "), problem]);
    }
}

#[test]
fn any_key_is_just_a_key() {
    let map = |n| HashMap::from(["__proto__", "", "0", "length"].map(|key| (key.to_owned(), n)));
    assert_eq!(through("for(const key in it) it[key]++", map(1)).unwrap(), map(2));
}

#[test]
fn a_json_value_takes_new_fields_and_keeps_its_floats() {
    let changed = through("it.added = new Proxy([1, {}], {})", json!({"ratio": 1.0}));
    assert_eq!(changed.unwrap(), json!({"ratio": 1.0, "added": [1, {}]}));
}

#[test]
fn endless_nesting_is_refused() {
    let error = through("for(let n = 0; n < 1000; n++) it = it.a = {}", json!({})).unwrap_err();
    assert_says(&error, &["nested more than 128 deep"]);
}
