//! The journal's logic alone, over bytes in memory.

use std::io;

use actioneer_core::journal::book::{Book, Entry, Fault, Id, Kind, Level, Outline, Saved, Storage};

#[derive(Default)]
struct Memory {
    bytes: Vec<u8>,
    copy: Vec<u8>,
    has_room_for_copy: bool,
}

impl Storage for Memory {
    fn read(&mut self, at: u64, into: &mut [u8]) -> io::Result<usize> {
        io::Read::read(&mut self.bytes.get(at as usize..).unwrap_or_default(), into)
    }

    fn truncate(&mut self, length: u64) -> io::Result<()> {
        self.bytes.truncate(length as usize);
        Ok(())
    }

    fn append(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.bytes.extend(bytes);
        Ok(())
    }

    fn append_to_copy(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.copy.extend(bytes);
        if self.has_room_for_copy { Ok(()) } else { Err(io::ErrorKind::StorageFull.into()) }
    }

    fn replace(&mut self) -> io::Result<()> {
        self.bytes = std::mem::take(&mut self.copy);
        Ok(())
    }

    fn discard_copy(&mut self) {
        self.copy.clear();
    }
}

/// A split that holds its own pipeline, so that branches nest.
const PIPELINE: &str = r#"[[{"name":"a","kind":"once"},{"name":"fan","kind":"split","nested":0}]]"#;

fn open_as(bytes: &[u8], outline: &str, keep: bool) -> Result<Book<Memory>, Fault> {
    let mut book =
        Book::new(Memory { bytes: bytes.to_vec(), copy: vec![], has_room_for_copy: true });
    while !book.load_some()? {}
    book.begin(Outline::read(outline.as_bytes()).unwrap(), keep, Id([1, 2]))?;
    Ok(book)
}

fn open(bytes: &[u8]) -> Book<Memory> {
    open_as(bytes, PIPELINE, false).unwrap()
}

fn entry<'a>(kind: Kind, place: &'a [Level], values: &'a str) -> Entry<'a> {
    Entry { kind, number: 0, place, values: values.as_bytes() }
}

const TASKS: [&[u32]; 7] = [&[], &[0], &[1], &[0, 0], &[0, 1], &[1, 0], &[1, 1]];

fn everything(book: &mut Book<Memory>, items: [usize; 2]) -> Vec<Saved> {
    let tasks = items.into_iter().flat_map(|item| TASKS.map(|branch| (item, branch)));
    tasks.map(|(item, branch)| book.saved(item, branch).unwrap()).collect()
}

fn two_items(book: &mut Book<Memory>) -> [usize; 2] {
    [book.item_by_content(b"1"), book.item_by_content(b"2")]
}

/// Saves a record that some task could save next.
fn save_at_random(book: &mut Book<Memory>, items: [usize; 2], random: &mut fastrand::Rng, n: u64) {
    let (item, mut branch) = (items[random.usize(..2)], Vec::new());
    let mut saved = book.saved(item, &branch).unwrap();
    let kind_of = |saved: &Saved| saved.last.as_ref().map(|(kind, _)| *kind);
    while kind_of(&saved) == Some(Kind::Fork) && branch.len() < 2 && random.u8(..6) > 0 {
        branch.push(random.u32(..2));
        saved = book.saved(item, &branch).unwrap();
    }
    let values = format!(r#"{{"context":{n}}}"#);
    let mut place: Vec<Level> = branch.iter().map(|&index| (1, index.into())).collect();
    let mut save = |entry| book.save(item, &branch, entry).unwrap();
    match (kind_of(&saved), saved.undo.last()) {
        (Some(Kind::Fulfilled | Kind::Rejected), _) => {}
        (Some(Kind::Undoing | Kind::Undone), None) => save(entry(Kind::Undone, &[], &values)),
        (Some(Kind::Undoing | Kind::Undone), Some(undo)) => {
            let endings = [(Kind::Undid, ""), (Kind::Undid, &*values), (Kind::Stuck, &*values)];
            let (kind, failure) = endings[random.usize(..3)];
            save(Entry { number: undo.number, ..entry(kind, &[], failure) });
        }
        _ => {
            use Kind::{Fork, Fulfilled, Rejected, Step, Undoing};
            let last = if branch.is_empty() && n < 50 { Step } else { Fulfilled };
            let kind = [Step, Fork, Fork, Fork, Rejected, Undoing, last][random.usize(..7)];
            place.push((usize::from(kind == Fork), 0));
            if random.u8(..3) == 0 {
                save(Entry { number: n, ..entry(Kind::Undo, &place, &values) });
            }
            save(entry(kind, &place, &values));
        }
    }
}

#[test]
fn reopening_and_compacting_change_nothing_that_a_task_is_told() {
    for seed in 0..60 {
        let mut random = fastrand::Rng::with_seed(seed);
        let (mut whole, mut compacted) = (open(b""), open(b""));
        let (items, mut twins) = (two_items(&mut whole), two_items(&mut compacted));
        for n in 0..70 {
            // Every other compaction has a save between its copying and its end.
            let (compacts, is_overtaken) = (n % 3 == seed % 3, random.bool());
            if compacts && is_overtaken {
                assert!(compacted.copy_some().unwrap());
            }
            save_at_random(&mut whole, items, &mut random.clone(), n);
            save_at_random(&mut compacted, twins, &mut random, n);
            if compacts {
                compacted.compact().unwrap();
            }
            if n % 2 == 0 {
                compacted = open(&compacted.storage().bytes);
                twins = two_items(&mut compacted);
            }
            assert_eq!(everything(&mut compacted, twins), everything(&mut whole, items), "{seed}");
            assert_eq!(compacted.status(), whole.status(), "seed {seed}");
        }
    }
}

#[test]
fn a_cut_at_any_byte_leaves_the_saves_that_were_whole() {
    let mut random = fastrand::Rng::with_seed(7);
    let mut book = open(b"");
    let items = two_items(&mut book);
    let mut history = vec![(0, everything(&mut book, items))];
    for n in 0..25 {
        save_at_random(&mut book, items, &mut random, n);
        history.push((book.storage().bytes.len(), everything(&mut book, items)));
    }
    let bytes = book.storage().bytes.clone();
    assert!(String::from_utf8_lossy(&bytes).contains(r#""record":"undo""#));

    for cut in 0..bytes.len() {
        // A line that lacks only its line break is whole.
        let (_, expected) = history.iter().rfind(|(length, _)| *length <= cut + 1).unwrap();
        let mut book = open(&bytes[..cut]);
        let items = two_items(&mut book);
        assert_eq!(&everything(&mut book, items), expected, "cut at {cut}");

        let other = book.item_by_content(b"3");
        book.save(other, &[], entry(Kind::Fulfilled, &[], r#"{"context":3}"#)).unwrap();
        assert_eq!(open(&book.storage().bytes).status(), book.status(), "cut at {cut}");
    }
}

#[test]
fn a_changed_byte_is_refused_with_its_line() {
    let mut book = open(b"");
    for item in two_items(&mut book) {
        book.save(item, &[], entry(Kind::Step, &[(0, 0)], r#"{"context":"é"}"#)).unwrap();
    }
    let sound = book.storage().bytes.clone();
    let last_line = sound[..sound.len() - 1].iter().rposition(|&byte| byte == b'\n').unwrap();
    for at in 0..=last_line {
        let mut bytes = sound.clone();
        bytes[at] ^= 0x10;
        let line = 1 + sound[..at].iter().filter(|&&byte| byte == b'\n').count();
        let refusal = open_as(&bytes, PIPELINE, false).unwrap_err().to_string();
        assert!(refusal.contains(&format!("line {line}")), "byte {at}: {refusal}");
    }
}

#[test]
fn items_are_equal_whatever_the_order_of_keys_and_the_spelling_of_numbers() {
    let same = |a: &str, b: &str| {
        let stem = |json: &str| {
            let mut book = open(b"");
            let item = book.item_by_content(json.as_bytes());
            book.saved(item, &[]).unwrap().stem
        };
        stem(a) == stem(b)
    };
    assert!(same(r#"{"a":1,"b":[{"c":"}","d":null}]}"#, r#"{"b":[{"d":null,"c":"}"}],"a":1.0}"#));
    assert!(same("[1e+21,0.000001,100,0,1.50]", "[1e21,1e-6,100.0,0.0,15e-1]"));
    let distinct =
        ["1", "10", "0.1", "-1", r#""1""#, "[1]", "[1,2]", "[2,1]", "[12]", "[[1],2]", "[]"];
    let distinct =
        [&distinct[..], &["{}", r#"{"a":1,"b":2}"#, r#"{"a":2,"b":1}"#, "null"]].concat();
    for (index, a) in distinct.iter().enumerate() {
        assert!(distinct[..index].iter().all(|b| !same(a, b)), "{a}");
    }
}

#[test]
fn a_compaction_that_fails_leaves_a_journal_that_goes_on() {
    let mut book = open(b"");
    let item = book.item_by_content(b"1");
    let step = |book: &mut Book<_>| book.save(item, &[], entry(Kind::Step, &[(0, 0)], "{}"));
    while !book.is_untidy() {
        step(&mut book).unwrap();
    }
    book.storage().has_room_for_copy = false;
    assert!(matches!(book.compact(), Err(Fault::Storage(_))));
    assert!(!book.is_untidy(), "it is not tried again at once");

    book.storage().has_room_for_copy = true;
    while !book.is_untidy() {
        step(&mut book).unwrap();
    }
    book.compact().unwrap();
    assert_eq!(book.storage().bytes.iter().filter(|&&byte| byte == b'\n').count(), 2);
}
