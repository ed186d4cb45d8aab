//! A context comes back exactly, and is written as `serde_json` would have it.

use std::{collections::BTreeMap, ffi::CString, fmt::Debug, fs, net::IpAddr, time::Duration};

use actioneer_core::{ActionBuilder, Error, Journal};
use futures::executor::block_on;
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::{Value, json, value::RawValue};

/// `context` as a second run gets it, and the record that it came from.
fn resumed<C: Serialize + DeserializeOwned + Clone + Send + 'static>(
    context: &C,
) -> Result<(C, String), Error> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("run.jsonl");
    let journal = Journal::new(&path).key(|_| "only".into());
    let run = |is_first: bool| {
        let step = move |_: &mut C| if is_first { Ok(()) } else { Err("it ran again".into()) };
        let runner = ActionBuilder::new().step_sync("keep", step).build().unwrap();
        block_on(runner.with_journal(&journal).run(context.clone()))
    };
    run(true)?;
    Ok((run(false)?, fs::read_to_string(path).unwrap().lines().last().unwrap().into()))
}

fn assert_exact<C: Serialize + DeserializeOwned + Clone + Debug + Send + 'static>(context: C) {
    let (back, record) = resumed(&context).unwrap();
    // Unlike `==`, this tells `-0.0` from `0.0`.
    assert_eq!(format!("{back:?}"), format!("{context:?}"));
    let usual: Value = serde_json::from_str(&serde_json::to_string(&context).unwrap()).unwrap();
    assert_eq!(serde_json::from_str::<Value>(&record).unwrap()["context"], usual);
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
enum Shape {
    Unit,
    One(Option<u8>),
    Pair(i8, String),
    Named { sides: Vec<Shape> },
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(untagged)]
enum Loose {
    Whole(u64),
    Fraction(f64),
    Bytes(CString),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "type")]
enum Tagged {
    Flat {
        id: Id,
        #[serde(flatten)]
        rest: BTreeMap<String, Loose>,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
struct Id(u64);

#[test]
fn every_shape_of_serdes() {
    let named = Shape::Named { sides: vec![Shape::Unit, Shape::One(None)] };
    assert_exact(vec![named, Shape::Pair(-1, "]},:".into()), Shape::Named { sides: vec![] }]);
    assert_exact(((), 'é', [true, false], CString::from(c"bytes"), Some("null".to_owned())));
    assert_exact((Duration::from_nanos(1), IpAddr::from([10, 0, 0, 1]), Ok::<(), ()>(())));
    let loose = [Loose::Whole(1), Loose::Fraction(1.0), Loose::Bytes(c"b".into())];
    let rest = ["a", "b", "c"].map(String::from).into_iter().zip(loose).collect();
    assert_exact(Tagged::Flat { id: Id(7), rest });
    assert_exact(json!({"": [1, 1.0, -1, null, {}, []], "sum": "\"", "tagged": true}));
}

#[test]
fn keys_that_are_no_text() {
    assert_exact((
        BTreeMap::from([(-5_i64, BTreeMap::from([(true, 1), (false, 2)]))]),
        BTreeMap::from([(Id(u64::MAX), BTreeMap::from([(Shape::Unit, 'x')]))]),
    ));
    let error = resumed(&vec![BTreeMap::from([((1, 2), 3)])]).unwrap_err();
    assert!(error.to_string().contains("context[0] is a map whose keys"), "{error}");
}

#[test]
fn any_text_and_any_number() {
    let mut random = fastrand::Rng::with_seed(1);
    let text: String = ('\0'..='\u{ff}').chain((0..2000).map(|_| random.char(..))).collect();
    assert!(resumed(&text).unwrap().1.contains(&serde_json::to_string(&text).unwrap()));
    assert_exact(text);
    let doubles = (0..2000).map(|_| f64::from_bits(random.u64(..))).chain([-0.0, 1e21, 5e-324]);
    assert_exact(doubles.filter(|it| it.is_finite()).collect::<Vec<_>>());
    assert_exact((7.038_531e-26_f32, f32::MAX, i64::MIN, u64::MAX, i128::MIN, u128::MAX));
    assert!(resumed(&(1_u64 << 53)).unwrap().1.contains(r#""wide":true"#));
    assert!(!resumed(&(1 - (1_i64 << 53))).unwrap().1.contains("wide"));
}

#[test]
fn raw_json_keeps_its_line_breaks() {
    let raw = RawValue::from_string("{\n  \"a\": 1\n}".into()).unwrap();
    assert_eq!(resumed(&raw).unwrap().0.get(), raw.get());
}

#[test]
fn nesting_is_refused_only_where_it_could_not_be_read() {
    let nested = |depth| (0..depth).fold(json!(1), |inner, _| json!([inner]));
    assert_eq!(resumed(&nested(128)).unwrap().0, nested(128));
    assert!(resumed(&nested(129)).unwrap_err().to_string().contains("more than 128 deep"));
}
