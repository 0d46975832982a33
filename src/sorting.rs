//! Stable sorting of short lists, by insertion. The standard sort is compiled anew for each
//! comparison, which over the page's many short lists adds about 30 kB to its download.

use std::cmp::Ordering;

pub trait Arrange<T> {
    fn arrange_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering);

    fn arrange_by_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        self.arrange_by(|a, b| key(a).cmp(&key(b)));
    }

    fn arrange(&mut self)
    where
        T: Ord,
    {
        self.arrange_by(T::cmp);
    }
}

impl<T> Arrange<T> for [T] {
    fn arrange_by(&mut self, mut compare: impl FnMut(&T, &T) -> Ordering) {
        for end in 1..self.len() {
            let place = self[..end].partition_point(|other| compare(other, &self[end]).is_le());
            (place..end).for_each(|index| self.swap(index, end));
        }
    }
}

pub trait Arranged: Iterator + Sized {
    fn arranged_by(
        self,
        compare: impl FnMut(&Self::Item, &Self::Item) -> Ordering,
    ) -> std::vec::IntoIter<Self::Item> {
        let mut items: Vec<_> = self.collect();
        items.arrange_by(compare);
        items.into_iter()
    }

    fn arranged_by_key<K: Ord>(
        self,
        mut key: impl FnMut(&Self::Item) -> K,
    ) -> std::vec::IntoIter<Self::Item> {
        self.arranged_by(|a, b| key(a).cmp(&key(b)))
    }

    fn arranged(self) -> std::vec::IntoIter<Self::Item>
    where
        Self::Item: Ord,
    {
        self.arranged_by(Ord::cmp)
    }
}

impl<I: Iterator> Arranged for I {}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;

    #[test]
    fn it_agrees_with_the_standard_sort_on_ties_too() {
        crate::testing::for_random_cases(100, |_, random| {
            let items = (0..random.usize(..30)).map(|index| (random.u8(..5), index)).collect_vec();
            let expected = items.iter().sorted_by_key(|item| item.0);
            itertools::assert_equal(items.iter().arranged_by_key(|item| item.0), expected);
        });
    }
}
