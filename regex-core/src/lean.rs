//! Sorting and collecting that are quick to compile.
//!
//! Every user's clean build compiles this crate, and most of that work is the standard library's
//! generic code: a sort is some thirty functions for each closure, and a `collect` ten for each
//! iterator. They buy speed only when optimised, which macros are not. Here a sort is compiled
//! once, and a list is one loop.

use std::cmp::Ordering;

/// What to call instead of `collect`, `extend`, `sum`, `count`, `max` and `join`.
pub trait Gather: Iterator + Sized {
    /// The items, in order.
    fn list(self) -> Vec<Self::Item> {
        let mut list = Vec::new();
        for item in self {
            list.push(item);
        }
        list
    }

    /// The values, or the first error.
    fn try_list<T, E>(self) -> Result<Vec<T>, E>
    where
        Self: Iterator<Item = Result<T, E>>,
    {
        let mut list = Vec::new();
        for item in self {
            match item {
                Ok(value) => list.push(value),
                Err(error) => return Err(error),
            }
        }
        Ok(list)
    }

    /// The values, unless one is missing.
    fn list_if_all<T>(self) -> Option<Vec<T>>
    where
        Self: Iterator<Item = Option<T>>,
    {
        let mut list = Vec::new();
        for item in self {
            list.push(item?);
        }
        Some(list)
    }

    /// Appends the items to `list`.
    fn onto(self, list: &mut Vec<Self::Item>) {
        for item in self {
            list.push(item);
        }
    }

    /// The sum of the items.
    fn total(self) -> Self::Item
    where
        Self::Item: Default + std::ops::AddAssign,
    {
        let mut total = Self::Item::default();
        for item in self {
            total += item;
        }
        total
    }

    /// How many items there are.
    fn tally(self) -> usize {
        let mut tally = 0;
        for _ in self {
            tally += 1;
        }
        tally
    }

    /// The largest item, or 0 if there is none.
    fn largest(self) -> usize
    where
        Self: Iterator<Item = usize>,
    {
        let mut largest = 0;
        for item in self {
            largest = largest.max(item);
        }
        largest
    }

    /// The items as one text, with `separator` between them.
    fn joined(self, separator: &str) -> String
    where
        Self::Item: AsRef<str>,
    {
        let (mut text, mut before) = (String::new(), "");
        for item in self {
            text.push_str(before);
            text.push_str(item.as_ref());
            before = separator;
        }
        text
    }
}

impl<I: Iterator> Gather for I {}

/// As `std::array::from_fn`.
pub fn array<T: Copy + Default, const N: usize>(mut item: impl FnMut(usize) -> T) -> [T; N] {
    let (mut array, mut at) = ([T::default(); N], 0);
    while at < N {
        array[at] = item(at);
        at += 1;
    }
    array
}

/// As an array's `map`.
pub fn map<T: Copy, U: Copy + Default, const N: usize>(
    items: [T; N],
    mut change: impl FnMut(T) -> U,
) -> [U; N] {
    let (mut array, mut at) = ([U::default(); N], 0);
    while at < N {
        array[at] = change(items[at]);
        at += 1;
    }
    array
}

/// As a slice's `concat`.
pub fn concat<T: Clone>(parts: &[impl AsRef<[T]>]) -> Vec<T> {
    let mut whole = Vec::new();
    for part in parts {
        whole.extend_from_slice(part.as_ref());
    }
    whole
}

/// Sorts `items`, keeping equal ones in order.
pub fn sort<T: Ord>(items: &mut [T]) {
    sort_by(items, &T::cmp);
}

/// Sorts `items` by `key`, which is called at each comparison, keeping equal ones in order.
pub fn sort_by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    sort_by(items, &|a, b| key(a).cmp(&key(b)));
}

/// Sorts `items` by `compare`, keeping equal ones in order.
pub fn sort_by<T>(items: &mut [T], compare: &dyn Fn(&T, &T) -> Ordering) {
    let swaps = swaps_to_sort(items.len(), &|a, b| compare(&items[a], &items[b]));
    let (swaps, mut at) = (swaps.as_slice(), 0);
    while at < swaps.len() {
        items.swap(at, swaps[at]);
        at += 1;
    }
}

/// For each place in turn, the place to swap it with. Empty if the items are in order already.
fn swaps_to_sort(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut bounds = Vec::new();
    let mut at = 1;
    while at < len {
        if let Ordering::Greater = compare(at - 1, at) {
            bounds.push(at);
        }
        at += 1;
    }
    if bounds.is_empty() {
        return Vec::new();
    }
    bounds.insert(0, 0);
    bounds.push(len);

    let mut order = (0..len).list();
    let (mut place, mut holder) = (order.clone(), order.clone());
    merge_runs(&mut order, &mut vec![0; len], &bounds, compare);

    // Where each item is after the swaps so far, and which item is in each place.
    let (swaps, place, holder) = (&mut order[..], &mut place[..], &mut holder[..]);
    let mut at = 0;
    while at < len {
        let (from, displaced) = (place[swaps[at]], holder[at]);
        (place[displaced], holder[from], swaps[at]) = (from, displaced, from);
        at += 1;
    }
    order
}

/// Merges the ascending runs of `order` that lie between `bounds`.
fn merge_runs(
    order: &mut [usize],
    spare: &mut [usize],
    bounds: &[usize],
    compare: &dyn Fn(usize, usize) -> Ordering,
) {
    if bounds.len() <= 2 {
        return;
    }
    let half = bounds.len() / 2;
    merge_runs(order, spare, &bounds[..=half], compare);
    merge_runs(order, spare, &bounds[half..], compare);
    let (start, middle, end) = (bounds[0], bounds[half], bounds[bounds.len() - 1]);
    spare[start..middle].copy_from_slice(&order[start..middle]);
    let (mut left, mut right, mut to) = (start, middle, start);
    while left < middle {
        if right < end && matches!(compare(spare[left], order[right]), Ordering::Greater) {
            order[to] = order[right];
            right += 1;
        } else {
            order[to] = spare[left];
            left += 1;
        }
        to += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sorts_as_the_standard_stable_sort_does() {
        let mut random = fastrand::Rng::with_seed(1);
        for len in 0..300 {
            for keys in [1, 3, 1000] {
                let mut ours = (0..len).map(|at| (random.u32(..keys), at)).list();
                let mut theirs = ours.clone();
                sort_by_key(&mut ours, |item| item.0);
                theirs.sort_by_key(|item| item.0);
                assert_eq!(ours, theirs);
            }
        }
    }

    #[test]
    fn joins_empty_items_too() {
        assert_eq!(["", "a", ""].iter().joined(", "), ", a, ");
    }

    #[test]
    fn stops_at_the_first_error() {
        assert_eq!([Ok(1), Err(2), Err(3)].into_iter().try_list(), Err(2));
    }
}
