mod rows;

use std::slice;

use super::Choice;
use crate::analysis::Exemplars;
use crate::formula::{self, FormulaError, Parameters, Tabulated, tabulate};
use crate::number::{Notation, Rational};
use crate::set_function::{Names, SetFunction, Subset};

pub use rows::EditError;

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

    pub fn negated(&self) -> Self {
        let negated = self.with_function(&self.function().negated());
        let formula =
            self.formula.as_ref().and_then(|text| self.with_formula(&formula::negated(text)).ok());
        formula.unwrap_or(negated)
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
}
