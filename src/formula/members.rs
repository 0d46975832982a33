//! Sets of elements in a formula for g: `|A∩{a,b}|` is a + b, and `[{a,b}⊆A]` is a·b.

use std::ops::Range;

use super::cursor::Cursor;
use super::elements::{ElementNames, Variable};
use super::error::Cause;
use super::parse::Combination;
use super::{FormulaError, Operation};

const INTERSECTION: [&str; 2] = ["∩", "&"];
const INCLUSION: [&str; 2] = ["⊆", "<="];

impl ElementNames<'_> {
    pub(super) fn take_combination(
        &self,
        cursor: &mut Cursor,
    ) -> Result<Option<Combination<Variable>>, FormulaError> {
        let subsets = self.subsets();
        let ways = |signs: [&'static str; 2]| itertools::iproduct!(subsets, signs);
        if ways(INTERSECTION).any(|(subset, sign)| cursor.take_all(&["|", subset, sign, "{"])) {
            let members = self.take_members(cursor)?;
            let is_closed = cursor.take("|");
            return if is_closed {
                Ok(Some((Operation::Add, members)))
            } else {
                Err(cursor.expected("a closing bar"))
            };
        }
        // Without its sign, `[{a}]` is a name in two brackets.
        let mut later = *cursor;
        let is_inclusion = later.take_all(&["[", "{"]) && {
            let mut end = later;
            end.advance(end.count_while(0, |character| character != '}'));
            INCLUSION.iter().any(|sign| end.take_all(&["}", sign]))
        };
        if !is_inclusion {
            return Ok(None);
        }
        let members = self.take_members(&mut later)?;
        if !ways(INCLUSION).any(|(subset, sign)| later.take_all(&[sign, subset, "]"])) {
            return Err(later.expected("⊆ A and a closing square bracket"));
        }
        *cursor = later;
        Ok(Some((Operation::Multiply, members)))
    }

    /// Reads on from an opening brace.
    fn take_members(
        &self,
        cursor: &mut Cursor,
    ) -> Result<Vec<(Variable, Range<usize>)>, FormulaError> {
        let mut members: Vec<(Variable, Range<usize>)> = Vec::new();
        while !cursor.take("}") {
            if !members.is_empty() && !cursor.take(",") {
                return Err(cursor.expected("a comma or a closing brace"));
            }
            let start = cursor.position;
            let element = self.take_name(cursor).or_else(|| self.take_position(cursor));
            let member = Variable::Element(element.ok_or_else(|| self.no_member(cursor))?);
            if members.iter().any(|(other, _)| *other == member) {
                return Err(Cause::RepeatedElement.at(start..cursor.end));
            }
            members.push((member, start..cursor.end));
        }
        Ok(members)
    }

    /// The prover counts the elements from 1. Names that are numbers would give that two readings.
    fn take_position(&self, cursor: &mut Cursor) -> Option<usize> {
        if self.names.iter().any(|name| name.parse::<usize>().is_ok()) {
            return None;
        }
        (0..self.names.len()).find(|element| cursor.take(&(element + 1).to_string()))
    }

    fn no_member(&self, cursor: &Cursor) -> FormulaError {
        let (found, span) = cursor.token();
        if found.is_empty() {
            return cursor.expected("an element");
        }
        Cause::NoElement { found, names: self.names.join(", ") }.at(span)
    }
}
