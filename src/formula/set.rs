//! The sets in a rule, such as the `A-i` of `g(A-i)`.

use std::fmt;

use super::FormulaError;
use super::cursor::Cursor;
use crate::set_function::Subset;

/// A set that a rule can name, given the plane's subset A and the slope's element i.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Set {
    A,
    V,
    I,
    APlusI,
    AMinusI,
    VMinusI,
    VMinusA,
    VMinusAMinusI,
    VMinusAPlusI,
    Empty,
}

impl Set {
    const NAMES: [(Self, &str); 10] = [
        (Self::A, "A"),
        (Self::V, "V"),
        (Self::I, "i"),
        (Self::APlusI, "A+i"),
        (Self::AMinusI, "A−i"),
        (Self::VMinusI, "V−i"),
        (Self::VMinusA, "V−A"),
        (Self::VMinusAMinusI, "V−A−i"),
        (Self::VMinusAPlusI, "V−A+i"),
        (Self::Empty, "∅"),
    ];

    /// Reads on from the opening bracket of `g(` or `h(`. Any way of writing a set will do.
    pub(super) fn take_argument(cursor: &mut Cursor) -> Result<Self, FormulaError> {
        let start = *cursor;
        let written = take_enclosed(cursor);
        let mut sets = Self::NAMES.into_iter().map(|(set, _)| set);
        sets.find(|set| Some(set.examples()) == written).ok_or_else(|| {
            start.expected(
                "one of A, V, i, A+i, A-i, V-i, V-A, V-A-i, V-A+i or {} and then a closing bracket",
            )
        })
    }

    fn examples(self) -> Examples {
        [Subset::single(1), Subset::full(2)].map(|a| self.subset(3, a, 0))
    }

    /// The set itself, among `size` elements.
    pub fn subset(self, size: usize, a: Subset, i: usize) -> Subset {
        let v = Subset::full(size);
        match self {
            Self::A => a,
            Self::V => v,
            Self::I => Subset::single(i),
            Self::APlusI => a.with(i),
            Self::AMinusI => a.without(i),
            Self::VMinusI => v.without(i),
            Self::VMinusA => v.minus(a),
            Self::VMinusAMinusI => v.minus(a).without(i),
            Self::VMinusAPlusI => v.minus(a).with(i),
            Self::Empty => Subset::EMPTY,
        }
    }
}

impl fmt::Display for Set {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = Self::NAMES.iter().find(|(set, _)| set == self);
        f.write_str(name.expect("every set has a name").1)
    }
}

/// A set on three elements, with i outside A and with i inside. No two sets agree on both.
type Examples = [Subset; 2];

/// Takes unions and differences, from left to right, and the closing bracket.
fn take_enclosed(cursor: &mut Cursor) -> Option<Examples> {
    let mut left = take_operand(cursor)?;
    while !cursor.take(")") {
        let operate: fn(Subset, Subset) -> Subset = if cursor.take("-") || cursor.take("\\") {
            Subset::minus
        } else if cursor.take("+") || cursor.take("∪") {
            |left, right| left.elements().chain(right.elements()).collect()
        } else {
            return None;
        };
        let right = take_operand(cursor)?;
        left = [0, 1].map(|case| operate(left[case], right[case]));
    }
    Some(left)
}

fn take_operand(cursor: &mut Cursor) -> Option<Examples> {
    const SPELLINGS: [(Set, &[&str]); 8] = [
        (Set::A, &["A"]),
        (Set::A, &["S"]),
        (Set::V, &["V"]),
        (Set::V, &["N"]),
        (Set::I, &["i"]),
        (Set::I, &["{", "i", "}"]),
        (Set::Empty, &["∅"]),
        (Set::Empty, &["{", "}"]),
    ];
    if cursor.take("(") {
        return take_enclosed(cursor);
    }
    let (set, _) = SPELLINGS.into_iter().find(|(_, spelling)| cursor.take_all(spelling))?;
    Some(set.examples())
}
