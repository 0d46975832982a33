use std::slice;

use super::{Choice, Entry};
use crate::analysis::Exemplars;
use crate::formula::{self, FormulaError, Parameters, Tabulated, tabulate};
use crate::number::{MAX_DIGITS, Notation, Rational};
use crate::set_function::{Inequality, Names, Property, SetFunction, Subset};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum EditError {
    #[error("that would give a value more than {MAX_DIGITS} digits")]
    TooLong,
}

/// The function as the user edits it.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    /// The function on the most elements that it has had, so that shrinking it loses nothing.
    whole: SetFunction,
    size: usize,
    /// None while there have been only whole numbers, so that the first other one decides.
    notation: Option<Notation>,
    pub names: Names,
    /// Those of the rules too, since they share their names with the elements.
    pub parameters: Parameters,
    /// What the reader or the formula said of the function, for as long as that is unchanged.
    pub notes: Vec<String>,
    /// The points whose coverage the function is, for as long as it is.
    pub exemplars: Option<Exemplars>,
    /// The formula that gives the function, for as long as it does.
    pub formula: Option<String>,
    /// Whether its irrational terms were rounded.
    pub is_rounded: bool,
}

impl Choice for Notation {
    const CHOICES: &[(Self, &str, &str)] =
        &[(Self::Fractions, "fractions", "Fractions"), (Self::Decimals, "decimals", "Decimals")];
}

fn suiting(notation: Notation, values: &[Rational]) -> Option<Notation> {
    (!values.iter().all(Rational::is_integer)).then(|| notation.suiting(values))
}

impl Table {
    pub fn new(g: SetFunction) -> Self {
        Self {
            size: g.size(),
            notation: suiting(Notation::Fractions, g.values()),
            whole: g,
            names: Names::default(),
            parameters: Parameters::default(),
            notes: Vec::new(),
            exemplars: None,
            formula: None,
            is_rounded: false,
        }
    }

    pub fn size(&self) -> usize {
        self.size
    }

    /// The style of every number in the document.
    pub fn notation(&self) -> Notation {
        self.notation.unwrap_or_default()
    }

    /// For values that come all at once: in `notation`, if that suits them.
    pub fn written_in(self, notation: Notation) -> Self {
        Self { notation: self.implied_notation(notation), ..self }
    }

    fn implied_notation(&self, preferred: Notation) -> Option<Notation> {
        let has_decimal = |text: &String| {
            text.as_bytes().array_windows().any(|pair| matches!(pair, [b'.', b'0'..=b'9']))
        };
        if self.is_rounded || self.formula.as_ref().is_some_and(has_decimal) {
            return Some(Notation::Decimals);
        }
        suiting(preferred, &self.whole.values()[..1 << self.size])
    }

    /// The notation, unless the values and the formula imply it when they are written in it.
    pub fn unimplied_notation(&self) -> Option<Notation> {
        self.notation.filter(|&notation| self.implied_notation(notation) != Some(notation))
    }

    /// The number that was typed last sets the style, if it shows one.
    pub fn follow(&mut self, typed: Option<Notation>) {
        self.notation = typed.or(self.notation);
    }

    /// A slider's steps are decimal, so among whole numbers it starts that style.
    pub fn slider_notation(&self) -> Notation {
        self.notation.unwrap_or(Notation::Decimals)
    }

    pub fn slide_to(&mut self, number: &Rational) {
        self.notation = self.notation.or(suiting(Notation::Decimals, slice::from_ref(number)));
    }

    /// Whether the two differ at most in how their numbers are written.
    pub fn has_same_work(&self, other: &Self) -> bool {
        self == other
            || self.notation != other.notation
                && *self == Self { notation: self.notation, ..other.clone() }
    }

    /// A table of these elements and parameters, in this style if there is one yet.
    fn with_whole(&self, whole: SetFunction, size: usize) -> Self {
        let in_sight = suiting(Notation::Fractions, &whole.values()[..1 << size]);
        Self {
            size,
            notation: self.notation.or(in_sight),
            names: self.names.clone(),
            parameters: self.parameters.clone(),
            ..Self::new(whole)
        }
    }

    pub fn function(&self) -> SetFunction {
        SetFunction::from_fn(self.size, |subset| self.whole[subset].clone())
    }

    /// The values of the subsets beyond the current elements, in binary order.
    pub fn spare_values(&self) -> &[Rational] {
        &self.whole.values()[1 << self.size..]
    }

    /// An element that is new adds nothing to any set, which keeps the function's properties.
    pub fn resized(&self, size: usize) -> Self {
        let known = self.whole.ground_set().position();
        let whole = SetFunction::from_fn(size.max(self.whole.size()), |subset| {
            self.whole[Subset::at(subset.position() & known)].clone()
        });
        let table = self.with_whole(whole, size);
        match (&self.exemplars, &self.formula) {
            (Some(exemplars), _) => table.with_exemplars(exemplars.clone().grown(size)),
            // A formula that names an element which has gone leaves its values behind.
            (None, Some(formula)) => table.with_formula(formula).unwrap_or(table),
            (None, None) => table,
        }
    }

    pub fn without_spare_values(&self) -> Self {
        Self { whole: self.function(), ..self.clone() }
    }

    /// The same elements with other values. `g` has the table's size.
    pub fn with_function(&self, g: &SetFunction) -> Self {
        let value = |subset: Subset| {
            g.values().get(subset.position()).unwrap_or(&self.whole[subset]).clone()
        };
        self.with_whole(SetFunction::from_fn(self.whole.size(), value), self.size)
    }

    /// A new formula sets the style, as new values do.
    pub fn with_formula(&self, text: &str) -> Result<Self, FormulaError> {
        let Tabulated { function, notes, is_rounded } =
            tabulate(text, &self.names, self.size, &self.parameters)?;
        let mut table =
            Self { notes, is_rounded, formula: Some(text.into()), ..self.with_function(&function) };
        if table.formula != self.formula {
            let decimals = self.notation.filter(|&notation| notation == Notation::Decimals);
            table.notation = table.implied_notation(self.notation()).or(decimals);
        }
        Ok(table)
    }

    pub fn uses_parameter(&self, name: &str) -> bool {
        self.formula
            .as_ref()
            .is_some_and(|text| formula::uses(text, &self.names, &self.parameters, name))
    }

    /// The formula follows the names, unless it then passes the limit on its length.
    pub fn renamed(&self, names: Names) -> Self {
        let mut table = Self { names, ..self.clone() };
        let gives_the_same = |text: &str| {
            tabulate(text, &table.names, self.size, &self.parameters)
                .is_ok_and(|new| new.function == self.function())
        };
        let text = self
            .formula
            .as_ref()
            .map(|text| formula::renamed(text, &self.names, &table.names, &self.parameters));
        table.formula = text.filter(|text| gives_the_same(text));
        table
    }

    /// There must be a point for each element.
    pub fn with_exemplars(&self, exemplars: Exemplars) -> Self {
        let table = self.with_function(&exemplars.function(self.size));
        Self { exemplars: Some(exemplars), ..table }
    }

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

    pub fn negated(&self) -> Self {
        let negated = self.with_function(&self.function().negated());
        let formula =
            self.formula.as_ref().and_then(|text| self.with_formula(&formula::negated(text)).ok());
        formula.unwrap_or(negated)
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
    use crate::testing::{function, number, point};

    #[test]
    fn changing_the_size_and_back_loses_nothing() {
        let table = Table::new(function("0 4 3 9 2 8 7 15"));
        assert_eq!(table.resized(1).function(), function("0 4"));
        assert_eq!(table.resized(1).resized(3), table);
        assert_eq!(Table::new(function("0 4")).resized(2).function(), function("0 4 0 4"));
    }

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
    fn a_formula_with_decimals_gives_decimals() {
        let table = Table::new(function("0 1/3")).with_formula("(3.8 + 1)*a").unwrap();
        assert_eq!(table.notation().exact(&table.function()[Subset::single(0)]), "4.8");
    }

    #[test]
    fn exemplars_follow_the_number_of_elements() {
        let table = Table::new(function("0 0")).resized(4).with_exemplars(Exemplars {
            points: ["0 0", "0 1", "1 1", "1 0"].map(point).into(),
            radius: number("1"),
        });
        assert_eq!(table.resized(2).function(), function("0 -2 -2 -2"));
        assert_eq!(table.resized(2).resized(4), table);
    }

    #[test]
    fn a_formula_follows_the_number_of_elements_until_it_cannot() {
        let table = Table::new(function("0 0 0 0")).with_formula("|A|^2 + b").unwrap();
        assert_eq!(table.resized(3).function(), function("0 1 2 5 1 4 5 10"));
        assert_eq!(
            (table.resized(1).function(), table.resized(1).formula),
            (function("0 1"), None)
        );
        assert_eq!(table.renamed(Names::new(&["x", "b"]).unwrap()).formula, table.formula);
        assert_eq!(table.renamed(Names::new(&["b", "a"]).unwrap()).formula.unwrap(), "|A|^2 + a");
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
