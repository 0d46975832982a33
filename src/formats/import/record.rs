//! What each word and number of the input was taken for.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::error::Cause;
use super::source::Location;
use super::{Findings, Order, ReadError, excerpt, first_few};
use crate::number::Rational;

/// What only separates or encloses, and so needs no account.
pub fn is_punctuation(c: char) -> bool {
    c.is_whitespace() || ",;:=()[]{}|&\"'".contains(c)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    /// It names a subset.
    Label,
    Value,
    /// It says how to read the rest: a header, the number of players, a common factor.
    Heading,
    /// It is known to change nothing: markup, a prompt, a row's number.
    Syntax,
    /// It was not understood, and a note says that it was left out.
    Remark,
    /// It is the reason for the refusal.
    Fault,
}

/// A piece of the input.
#[derive(Clone, Debug)]
pub struct Cell {
    pub text: String,
    pub place: Location,
}

#[derive(Clone, Debug)]
pub enum Label {
    /// As written: `{a,b}`, `ab`, `g((1, 2))`.
    Text(Cell),
    /// The names themselves, from columns of 0 and 1.
    Members(Vec<String>, Location),
}

impl Label {
    pub fn place(&self) -> Location {
        match self {
            Self::Text(Cell { place, .. }) | Self::Members(_, place) => *place,
        }
    }
}

/// A number as written, and what the code around it multiplies it by.
#[derive(Clone, Debug)]
pub struct Value {
    pub cell: Cell,
    pub factor: Rational,
}

/// Which subsets get a value. A number of a label is its index in [`Record::labels`].
#[derive(Clone, Debug)]
pub enum Condition {
    Is(usize),
    Contains(usize),
    IsWithin(usize),
    SizeAtLeast(usize),
    Not(Box<Self>),
    All(Vec<Self>),
    Any(Vec<Self>),
    /// Those that get no other value.
    Otherwise,
}

#[derive(Debug, Default)]
pub struct Record {
    /// One for each byte of the input.
    pub roles: Vec<Option<Role>>,
    pub labels: Vec<Label>,
    pub values: Vec<Value>,
    /// One for each value, or none for a bare list.
    pub conditions: Vec<Condition>,
    pub declared: Declared,
    pub findings: Findings,
    /// What was left out without being understood.
    pub remarks: Vec<Cell>,
    pub notes: Vec<String>,
}

/// What the text says about itself, in words or by its form.
#[derive(Debug, Default)]
pub struct Declared {
    pub elements: Option<Vec<String>>,
    /// The names above the columns of 0 and 1.
    pub columns: Option<Vec<String>>,
    /// What the whole set is called.
    pub ground_set: Option<String>,
    pub count: Option<(usize, Location)>,
    pub order: Option<Order>,
    pub factor: Option<Rational>,
    /// Whether the text's form makes `1.200` a decimal.
    pub expects_points: bool,
    pub is_mobius: bool,
    /// What suggests that the numbers are coefficients, without saying so.
    pub mobius_hint: Option<Cell>,
    /// Whether pairs name a QUBO's terms. These add up if a pair comes in both orders.
    pub is_qubo: bool,
    /// A heading that calls the numbers neither values nor Möbius coefficients.
    pub other_index: Option<Cell>,
    /// Möbius coefficients of larger sets are 0.
    pub largest_size: Option<usize>,
    /// Whether a Möbius coefficient that is not listed is 0.
    pub omits_zeros: bool,
    /// Whether elements without names are 0, 1, 2, …
    pub numbers_from_zero: bool,
    /// Whether whole numbers as labels may be bit masks.
    pub allows_masks: bool,
    /// Whether it is one of our own exports, whose numbers are exact.
    pub is_own: bool,
    /// Whether the names and their order are meant exactly as they stand.
    pub has_exact_names: bool,
    /// Whether a console printed the numbers as a vector, wrapped at the width of its window.
    pub is_printed_list: bool,
}

impl Record {
    pub fn new(input: &str) -> Self {
        Self { roles: vec![None; input.len()], ..Self::default() }
    }

    pub fn mark(&mut self, place: Location, role: Role) {
        self.roles[place.start..place.end].fill(Some(role));
    }

    pub fn note(&mut self, note: impl Into<String>) {
        let note = note.into();
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// Whether some value goes to the subsets that meet a condition, and not to one that is named.
    pub fn has_rules(&self) -> bool {
        self.conditions.iter().any(|condition| !matches!(condition, Condition::Is(_)))
    }

    pub fn check_all_accounted_for(&self, input: &str) -> Result<(), ReadError> {
        let is_stray =
            |&(offset, c): &(usize, char)| self.roles[offset].is_none() && !is_punctuation(c);
        let Some((start, _)) = input.char_indices().find(is_stray) else { return Ok(()) };
        let word: String = input[start..]
            .char_indices()
            .take_while(|&(offset, c)| is_stray(&(start + offset, c)))
            .map(|(_, c)| c)
            .collect();
        let line = input[..start].matches('\n').count() + 1;
        Err(Cause::Stray(excerpt(&word)).at(Location { start, end: start + word.len(), line }))
    }

    /// What was left out, in quotes.
    pub fn remarks(&self) -> Option<String> {
        let quote = |cell: &Cell| format!("“{}” on line {}", excerpt(&cell.text), cell.place.line);
        let in_order = self.remarks.iter().sorted_by_key(|cell| cell.place.start);
        let quoted = in_order.map(quote).collect_vec();
        (!quoted.is_empty()).then(|| first_few(&quoted))
    }
}
