//! The collections, against those of `std`.

use std::collections::BTreeMap;

use fastrand::Rng;

use crate::limiter::store::{Heap, Id, Nodes, Table};

/// Whether to add rather than remove: in waves, so that collections grow and empty again.
fn is_rising(dice: &mut Rng, step: u32) -> bool {
    dice.u8(..10) < if step % 1000 < 450 { 8 } else { 2 }
}

#[test]
fn a_heap_keeps_its_least_entry_first() {
    for seed in 0..12 {
        let mut dice = Rng::with_seed(seed);
        let (mut nodes, mut heap, mut model) = (Nodes::new(), Heap::default(), BTreeMap::new());
        for step in 1..3000 {
            if model.is_empty() || is_rising(&mut dice, step) {
                let key = (dice.u64(..=seed * seed), u64::from(step));
                let value = Id::new(step).unwrap();
                model.insert(key, (value, nodes.insert(&mut heap, key, value)));
            } else {
                let place = if dice.bool() { 0 } else { dice.usize(..model.len()) };
                let key = *model.keys().nth(place).unwrap();
                nodes.remove(&mut heap, model.remove(&key).unwrap().1);
            }
            assert_eq!(nodes.first(&heap), model.first_key_value().map(|(key, it)| (*key, it.0)));
        }
    }
}

#[test]
fn a_table_finds_what_it_holds_even_under_equal_keys() {
    let mut dice = Rng::with_seed(1);
    let (mut table, mut model) = (Table::new(), Vec::new());
    for step in 0..5000 {
        if model.is_empty() || is_rising(&mut dice, step) {
            let key = dice.u64(..200);
            table.insert(key, step);
            model.push((key, step));
        } else {
            let (key, value) = model.swap_remove(dice.usize(..model.len()));
            table.remove(key, value);
            assert_eq!(table.find(key, &|found| found == value), None);
        }
        for &(key, value) in &model {
            assert_eq!(table.find(key, &|found| found == value), Some(value));
        }
    }
}
