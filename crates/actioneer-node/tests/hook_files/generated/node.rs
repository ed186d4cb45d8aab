//! Values that nest serde's ways of holding data around its ways of hiding it.

use std::{
    collections::{BTreeSet, HashMap},
    fmt::{self, Debug},
    sync::{Arc, Mutex, atomic::AtomicU32},
    time::Duration,
};

use serde::{Deserialize, Deserializer, Serialize};

pub(super) struct Dice {
    state: u64,
    /// One leaf in this many hides something. None does at 0.
    hides: u32,
}

impl Dice {
    pub(super) fn new(seed: u64, hides: u32) -> Self {
        Self { state: seed.wrapping_mul(0x9E37_79B9_7F4A_7C15), hides }
    }

    pub(super) fn roll(&mut self, sides: u32) -> u32 {
        self.state = self.state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.state >> 33) as u32 % sides
    }

    fn hides(&mut self) -> bool {
        self.hides > 0 && self.roll(self.hides) == 0
    }
}

macro_rules! types {
    ($($item:item)*) => {$(#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)] $item)*};
}

types! {
    pub(super) enum Node {
        Plain(Plain),
        Lenient(#[serde(deserialize_with = "or_default")] Pair),
        Skipping(Skipping),
        Login(Login),
        Locked { n: u32, #[serde(skip)] log: Handle<Mutex<Vec<u8>>> },
        Counted { n: u32, #[serde(skip)] count: Handle<AtomicU32> },
        Shared { n: u32, list: Handle<Mutex<Vec<u8>>> },
        Redacted { n: u32, #[serde(skip)] secret: Secret },
        Tupled(u32, #[serde(skip)] u32, u32),
        Edits(Vec<Option<Option<u32>>>),
        Cells(Vec<Cell>),

        Boxed(Box<Node>),
        List(Vec<Node>),
        Map(HashMap<Key, Node>),
        Tuple(u8, Box<Node>),
        Internal(Box<Internal>),
        Adjacent(Box<Adjacent>),
        Untagged(Box<Untagged>),
        Flat(Box<Flat>),
    }

    #[serde(rename_all = "camelCase")]
    pub(super) struct Plain {
        n: u32,
        unit_price: f32,
        #[serde(rename = "type")]
        kind: u32,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        note: Option<String>,
        tags: BTreeSet<String>,
        wait: Duration,
    }

    #[derive(Default)]
    pub(super) struct Pair { n: u32, other: u32 }
    pub(super) struct Skipping { pub(super) n: u32, #[serde(skip)] account: u32 }
    pub(super) struct Login { n: u32, #[serde(default, skip_serializing)] password: String }

    #[derive(Eq, Hash)]
    pub(super) struct Key(String);

    #[serde(untagged)]
    pub(super) enum Cell { Whole(i64), Real(f64), Text(String) }
    #[serde(tag = "tag")]
    pub(super) enum Internal { Some { inner: Node } }
    #[serde(tag = "tag", content = "inner")]
    pub(super) enum Adjacent { Some(Node) }
    #[serde(untagged)]
    pub(super) enum Untagged { Some { inner: Node } }
    pub(super) struct Flat { beside: bool, #[serde(flatten)] rest: Rest }
    pub(super) struct Rest { inner: Node }
}

fn or_default<'de, D: Deserializer<'de>>(input: D) -> Result<Pair, D::Error> {
    Ok(Pair::deserialize(input).unwrap_or_default())
}

/// Looks like any other while it is empty, but is equal only to its own clones.
#[derive(Default, Serialize, Deserialize)]
#[serde(transparent)]
pub(super) struct Handle<T>(Arc<T>);

impl<T> Clone for Handle<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Handle<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl<T: Debug> Debug for Handle<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

#[derive(Clone, Default, PartialEq)]
pub(super) struct Secret(u32);

impl Debug for Secret {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        "***".fmt(f)
    }
}

impl Skipping {
    pub(super) fn new(dice: &mut Dice) -> Self {
        Self { n: dice.roll(2), account: if dice.hides() { 1 + dice.roll(9) } else { 0 } }
    }
}

impl Node {
    pub(super) fn new(dice: &mut Dice, depth: u32) -> Self {
        if depth == 0 || dice.roll(3) == 0 {
            return Self::leaf(dice);
        }
        let inner = Self::new(dice, depth - 1);
        match dice.roll(8) {
            0 => Self::Boxed(inner.into()),
            1 => Self::List(vec![inner, Self::leaf(dice)]),
            2 => Self::Map([(Key("1".into()), inner), (Key("a".into()), Self::leaf(dice))].into()),
            3 => Self::Tuple(0, inner.into()),
            4 => Self::Internal(Internal::Some { inner }.into()),
            5 => Self::Adjacent(Adjacent::Some(inner).into()),
            6 => Self::Untagged(Untagged::Some { inner }.into()),
            _ => Self::Flat(Flat { beside: false, rest: Rest { inner } }.into()),
        }
    }

    /// Numbers are small, so that values which differ often look alike.
    fn leaf(dice: &mut Dice) -> Self {
        let n = dice.roll(2);
        if !dice.hides() {
            return match dice.roll(3) {
                0 => Self::Lenient(Pair { n, other: 7 }),
                _ => Self::Plain(Plain {
                    n,
                    unit_price: [0.1, 1.0, 19.99][dice.roll(3) as usize],
                    kind: dice.roll(2),
                    note: (n == 0).then(|| "a: {\n\"".into()),
                    tags: ["m".into()].into(),
                    wait: Duration::from_millis(dice.roll(2).into()),
                }),
            };
        }
        let edits = [None, Some(None), Some(Some(1))];
        let cells = [Cell::Whole(2), Cell::Real(2.0), Cell::Real(3.0), Cell::Text("2".into())];
        match dice.roll(11) {
            0 => Self::Skipping(Skipping { n, account: dice.roll(3) }),
            1 => Self::Login(Login { n, password: "*".repeat(dice.roll(2) as usize) }),
            2 => Self::Locked { n, log: Handle::default() },
            3 => Self::Counted { n, count: Handle::default() },
            4 => Self::Shared { n, list: Handle::default() },
            5 => Self::Redacted { n, secret: Secret(1) },
            6 => Self::Tupled(n, dice.roll(2), 0),
            7 | 8 => Self::Edits((0..2).map(|_| edits[dice.roll(3) as usize]).collect()),
            _ => Self::Cells((0..2).map(|_| cells[dice.roll(4) as usize].clone()).collect()),
        }
    }

    /// Makes an edit, and gives the script that does the same to the value at `at`.
    pub(super) fn edit(&mut self, dice: &mut Dice, at: &str) -> String {
        let at = &format!("Object.values({at})[0]");
        let (script, ()) = match (self, dice.roll(3)) {
            (Self::Plain(it), 0) => (".note = 'new'", it.note = Some("new".into())),
            (Self::Plain(it), 1) if it.tags.len() == 1 => {
                (".tags.push('a')", it.tags.extend(["a".into()]))
            }
            (
                Self::Plain(Plain { n, .. })
                | Self::Lenient(Pair { n, .. })
                | Self::Skipping(Skipping { n, .. })
                | Self::Login(Login { n, .. })
                | Self::Locked { n, .. }
                | Self::Counted { n, .. }
                | Self::Shared { n, .. }
                | Self::Redacted { n, .. },
                _,
            ) => (".n++", *n += 1),
            (Self::Tupled(n, ..), _) => ("[0]++", *n += 1),
            (Self::Edits(it), 0) => (".push(null)", it.push(None)),
            (Self::Edits(it), _) => (".reverse()", it.reverse()),
            (Self::Cells(it), 0) => (".unshift(2)", it.insert(0, Cell::Whole(2))),
            (Self::Cells(it), _) => (".reverse()", it.reverse()),
            (Self::List(it), 0) => (".reverse()", it.reverse()),
            (holder, _) => {
                let (inner, step) = holder.inner();
                return inner.edit(dice, &format!("{at}{step}"));
            }
        };
        format!("{at}{script}")
    }

    fn inner(&mut self) -> (&mut Self, &'static str) {
        match self {
            Self::Boxed(inner) => (inner, ""),
            Self::List(items) => (&mut items[0], "[0]"),
            Self::Map(map) => (map.get_mut(&Key("1".into())).unwrap(), "[1]"),
            Self::Tuple(_, inner) => (inner, "[1]"),
            Self::Internal(it) => match &mut **it {
                Internal::Some { inner } => (inner, ".inner"),
            },
            Self::Adjacent(it) => match &mut **it {
                Adjacent::Some(inner) => (inner, ".inner"),
            },
            Self::Untagged(it) => match &mut **it {
                Untagged::Some { inner } => (inner, ".inner"),
            },
            Self::Flat(it) => (&mut it.rest.inner, ".inner"),
            leaf => unreachable!("{leaf:?} holds no node"),
        }
    }
}
