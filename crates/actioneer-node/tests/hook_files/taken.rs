//! The Rust type holds what the hook left, or the change is refused.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use serde::{Deserialize, Deserializer, Serialize};
use serde_json::{Value, json};

use crate::support::{assert_says, through};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Address {
    street: String,
    city: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Parcel {
    #[serde(deserialize_with = "lenient")]
    address: Address,
    #[serde(default, deserialize_with = "lenient", skip_serializing_if = "Option::is_none")]
    floor: Option<u8>,
    #[serde(default = "three", skip_serializing_if = "is_three")]
    tries: u8,
    #[serde(skip_deserializing)]
    id: u8,
    weight: f32,
    length: f64,
    labels: HashSet<String>,
    stock: BTreeMap<u8, u8>,
    extra: Value,
}

fn lenient<'de, D: Deserializer<'de>, T: Deserialize<'de> + Default>(
    input: D,
) -> Result<T, D::Error> {
    Ok(T::deserialize(input).unwrap_or_default())
}

fn three() -> u8 {
    3
}

fn is_three(tries: &u8) -> bool {
    *tries == 3
}

fn parcel() -> Parcel {
    let address = Address { street: "High St".into(), city: "York".into() };
    Parcel { address, labels: ["a".into(), "b".into()].into(), ..Parcel::default() }
}

#[test]
fn what_a_type_would_quietly_change_is_refused() {
    for (change, place) in [
        ("it.address.city = 5", "address.street"),
        ("it.floor = 'top'", "floor"),
        ("it.id = 1", "id"),
        ("it.weight = 16777217", "weight"),
        ("it.weight = 1e-60", "weight"),
        ("it.length = 2n ** 60n + 1n", "length"),
        ("it.labels.push('a')", "labels"),
        ("it.stock['01'] = 1", "stock.01"),
        ("it.extra = {ratio: 0 / 0}", "extra.ratio"),
        ("it.typo = null", "typo"),
    ] {
        assert_says(
            &through(change, parcel()).expect_err(change),
            &[&format!("context.{place}: ")],
        );
    }
}

#[test]
fn what_it_holds_as_given_is_taken() {
    let mut expected = Parcel { tries: 3, weight: 0.3, length: 2e18, ..parcel() };
    expected.address.city = "Hull".into();
    expected.labels.insert("c".into());
    let body = "it.address.city = 'Hull'; it.tries = 3; it.weight = 0.1 + 0.2
        it.length = 2n * 10n ** 18n; it.labels.unshift('c')";
    assert_eq!(through(body, parcel()).unwrap(), expected);
    assert_eq!(*through(body, Box::new(parcel())).unwrap(), expected);
    assert_eq!(through("it.push(1)", BTreeSet::from([2])).unwrap(), [1, 2].into());
}

#[test]
fn an_f32_has_the_digits_that_it_has_in_json() {
    // The last is the one `f32` that a cast from the `f64` with its digits gets wrong.
    let numbers = [0.1_f32, 19.99, 3.4e38, 7.038531e-26];
    let (kept, text) = through("it[1] = it[0].join(' ')", (numbers, String::new())).unwrap();
    assert_eq!((kept, &*text), (numbers, "0.1 19.99 3.4e+38 7.038531e-26"));
}

#[test]
fn to_json_stands_for_its_object() {
    let body = "class Money { #cents = 250; toJSON(key) { return `${key}: ${this.#cents}` } }
        it.price = new Money(); it.all = [new Money()]; it.none = {toJSON() {}}";
    let changed = through(body, json!({})).unwrap();
    assert_eq!(changed, json!({"price": "price: 250", "all": ["0: 250"]}));
    let error = through("it.a = {toJSON() { throw new Error('shy') }}", json!({})).unwrap_err();
    assert_says(&error, &["context.a: ", "shy"]);
}
