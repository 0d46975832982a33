//! One stable sort for every type. Each use of the standard one adds about 6 kB to the download.

use std::cmp::Ordering;

pub trait Sorting<T> {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn order_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.order_by(|a, b| key(a).cmp(&key(b)));
    }

    fn order(&mut self)
    where
        T: Ord,
    {
        self.order_by(T::cmp);
    }
}

impl<T> Sorting<T> for [T] {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let mut places = places(self.len(), &|a, b| compare(&self[a], &self[b]));
        for index in 0..self.len() {
            while places[index] != index {
                let place = places[index];
                self.swap(index, place);
                places.swap(index, place);
            }
        }
    }
}

/// The values of each key as they came, in the order of the keys. A `BTreeMap` would cost as much
/// as a sort.
pub fn grouped<K: Ord, V>(pairs: impl IntoIterator<Item = (K, V)>) -> Vec<(K, Vec<V>)> {
    let mut groups: Vec<(K, Vec<V>)> = Vec::new();
    for (key, value) in pairs {
        match groups.binary_search_by(|(other, _)| other.cmp(&key)) {
            Ok(index) => groups[index].1.push(value),
            Err(index) => groups.insert(index, (key, vec![value])),
        }
    }
    groups
}

/// Where each of `count` items belongs.
#[inline(never)]
fn places(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let (mut items, mut places): (Vec<_>, _) = ((0..count).collect(), vec![0; count]);
    items.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    items.into_iter().enumerate().for_each(|(place, item)| places[item] = place);
    places
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_standard_stable_sort() {
        let mut random = fastrand::Rng::with_seed(3);
        let mut ours: Vec<_> = (0..200).map(|index| (random.u8(..9), index)).collect();
        let mut standard = ours.clone();
        ours.order_by_key(|(key, _)| *key);
        standard.sort_by_key(|(key, _)| *key);
        assert_eq!(ours, standard);
    }

    #[test]
    fn groups_follow_their_keys_and_keep_the_order_of_their_values() {
        let groups = grouped([(2, 'c'), (1, 'b'), (2, 'a')]);
        assert_eq!(groups, [(1, vec!['b']), (2, vec!['c', 'a'])]);
    }
}
