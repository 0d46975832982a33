//! The table's rows: the numbers that each kind of entry shows, and how an edit changes them.

use super::{Table, suiting};
use crate::document::Entry;
use crate::number::{MAX_DIGITS, Notation, Rational};
use crate::set_function::{Inequality, Names, Property, SetFunction, Subset};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum EditError {
    #[error("that would give a value more than {MAX_DIGITS} digits")]
    TooLong,
}

impl Entry {
    pub fn row_name(self, row: Subset, names: &Names) -> String {
        if self == Self::BySize { format!("|A| = {}", row.len()) } else { names.of(row) }
    }
}

impl Table {
    /// The subset of each row. By size, it stands for all the subsets that are as large.
    pub fn rows(size: usize, entry: Entry) -> Vec<Subset> {
        if entry == Entry::BySize {
            (0..=size).map(Subset::full).collect()
        } else {
            Subset::in_size_order(size)
        }
    }

    /// The number in each subset's row, in binary order. By size there is none where values differ.
    pub fn numbers(g: &SetFunction, entry: Entry) -> Vec<Option<Rational>> {
        let numbers = if entry == Entry::Mobius { g.mobius() } else { g.clone() };
        let is_mixed = |row: Subset| {
            entry == Entry::BySize
                && g.subsets().any(|other| other.len() == row.len() && g[other] != g[row])
        };
        g.subsets().map(|row| (!is_mixed(row)).then(|| numbers[row].clone())).collect()
    }

    /// Whether a row's number stands in an inequality on `size` elements.
    pub fn is_in_inequality(
        size: usize,
        entry: Entry,
        row: Subset,
        inequality: Inequality,
    ) -> bool {
        match entry {
            Entry::Values | Entry::Formula => inequality.involves(row),
            Entry::BySize => {
                Subset::all(size).any(|a| a.len() == row.len() && inequality.involves(a))
            }
            // A coefficient adds to every set that holds its own, and may cancel between the sides.
            Entry::Mobius => {
                let share = SetFunction::from_fn(size, |a| Rational::integer(row.is_within(a)));
                !row.is_empty() && !inequality.slack(&share).is_zero()
            }
        }
    }

    /// Changes each number of a row. If `is_locked`, a supermodular function goes only as far as it
    /// stays so.
    pub fn edited(
        &self,
        entry: Entry,
        row: Subset,
        change: impl Fn(&Rational) -> Rational,
        is_locked: bool,
    ) -> Result<Self, EditError> {
        let g = self.function();
        let replace = |old: &SetFunction| {
            let is_edited = |subset: Subset| {
                subset == row || entry == Entry::BySize && subset.len() == row.len()
            };
            SetFunction::from_fn(self.size, |subset| {
                if is_edited(subset) { change(&old[subset]) } else { old[subset].clone() }
            })
        };
        let mut edited = if entry == Entry::Mobius {
            replace(&g.mobius()).inverse_mobius()
        } else {
            replace(&g)
        };
        if is_locked && Property::Supermodular.holds(&g) {
            edited = Property::Supermodular.furthest_towards(&g, &edited);
        }
        match edited {
            same if same == g => Ok(self.clone()),
            edited if edited.is_within_limit() => {
                let notation = self.notation.or(suiting(Notation::Decimals, edited.values()));
                Ok(Self { notation, ..self.with_function(&edited) })
            }
            _ => Err(EditError::TooLong),
        }
    }

    /// A round step for nudging values, and how far their sliders reach on each side of 0.
    pub fn slider_scale(g: &SetFunction, entry: Entry) -> (Rational, Rational) {
        let numbers = if entry == Entry::Mobius { g.mobius() } else { g.clone() };
        let largest = numbers
            .values()
            .iter()
            .map(Rational::abs)
            .max()
            .filter(Rational::is_positive)
            .unwrap_or(Rational::ONE);
        let reach = (largest * Rational::new(3, 2)).round_step();
        ((&reach / Rational::from(40)).round_step(), reach)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{function, number};

    #[test]
    fn a_slider_keeps_one_style_also_past_a_whole_number() {
        let slide = |values| {
            let mut table = Table::new(function(values));
            ["2.5", "2.6", "3", "2.45"].map(|stop| {
                table = table
                    .edited(Entry::Values, Subset::single(0), |_| number(stop), false)
                    .unwrap();
                table.notation().exact(&number(stop))
            })
        };
        assert_eq!(slide("0 2"), ["2.5", "2.6", "3", "2.45"]);
        assert_eq!(slide("0 1/2"), ["5/2", "13/5", "3", "49/20"]);
    }

    #[test]
    fn each_kind_of_entry_edits_its_own_numbers() {
        let table = Table::new(function("0 1 2 5"));
        let edited = |entry, is_locked| {
            table.edited(entry, Subset::single(0), |_| number("4"), is_locked).unwrap().function()
        };
        assert_eq!(edited(Entry::Values, false), function("0 4 2 5"));
        assert_eq!(edited(Entry::Values, true), function("0 3 2 5"));
        assert_eq!(edited(Entry::BySize, false), function("0 4 4 5"));
        assert_eq!(edited(Entry::Mobius, false), function("0 4 2 8"));
        assert_eq!(Table::numbers(&table.function(), Entry::BySize)[1], None);
    }

    #[test]
    fn a_broken_inequality_is_about_the_rows_that_can_mend_it() {
        let violation = Property::Supermodular.violation(&function("0 0 0 1 0 1 1 1")).unwrap();
        let rows = |entry| -> Vec<_> {
            let rows = Table::rows(3, entry).into_iter();
            rows.filter(|&row| Table::is_in_inequality(3, entry, row, violation))
                .map(Subset::position)
                .collect()
        };
        assert_eq!(rows(Entry::Values), [1, 3, 5, 7]);
        assert_eq!(rows(Entry::BySize), [1, 3, 7]);
        assert_eq!(rows(Entry::Mobius), [6, 7]);
    }

    #[test]
    fn an_edit_cannot_make_a_value_that_no_link_holds() {
        let table = Table::new(function("0 1e59 0 0"));
        assert_eq!(
            table.edited(Entry::Mobius, Subset::single(1), |_| number("1e-9"), false).map(|_| ()),
            Ok(())
        );
        assert_eq!(
            table.edited(Entry::Mobius, Subset::full(2), |_| number("1e-9"), false),
            Err(EditError::TooLong)
        );
    }
}
