//! The variables of a formula for g, and how they follow a change of names.

use std::cmp::Reverse;

use itertools::Itertools;

use super::FormulaError;
use super::parse::{Cursor, Vocabulary, mentions};
use crate::set_function::{MAX_ELEMENTS, Names};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Variable {
    /// 1 if the element is in A, and otherwise 0.
    Element(usize),
    SubsetSize,
    GroundSetSize,
}

pub(super) struct Elements<'a>(pub &'a [String]);

impl Vocabulary for Elements<'_> {
    type Variable = Variable;

    const MAY_ROUND: bool = true;

    fn variable(&self, cursor: &mut Cursor) -> Result<Option<Variable>, FormulaError> {
        if cursor.take_all(&["|", "A", "|"]) {
            return Ok(Some(Variable::SubsetSize));
        }
        // Longest first, so that "high wind" is not taken for "high".
        let names = self.0.iter().enumerate().sorted_by_key(|(_, name)| Reverse(name.len()));
        for (element, name) in names {
            if cursor.take_all(&["\"", name, "\""]) || cursor.take(name) {
                return Ok(Some(Variable::Element(element)));
            }
        }
        Ok((cursor.take("n") || cursor.take_all(&["|", "V", "|"]))
            .then_some(Variable::GroundSetSize))
    }

    fn known(&self) -> String {
        format!("{}, |A|, n, min, max, abs, sqrt or log", self.0.join(", "))
    }
}

/// The same formula under the `new` names. A name goes in quotes where it would be misread.
pub fn renamed(text: &str, old: &Names, new: &Names) -> String {
    let variables = |text: &str, names: &Names| {
        let mentions = mentions(text, &Elements(names.first(MAX_ELEMENTS)));
        mentions.into_iter().map(|(variable, _)| variable).collect_vec()
    };
    let spell = |variable, typed: &str, quotes_all: bool| match variable {
        Variable::Element(element) => {
            let name = new.get(element);
            if quotes_all || variables(name, new) != [variable] {
                format!("\"{name}\"")
            } else {
                name.into()
            }
        }
        Variable::GroundSetSize if variables(typed, new) != [variable] => "|V|".into(),
        Variable::GroundSetSize | Variable::SubsetSize => typed.into(),
    };
    let rewrite = |quotes_all: bool| {
        let mut characters = text.chars().collect_vec();
        for (variable, span) in mentions(text, &Elements(old.first(MAX_ELEMENTS))).into_iter().rev() {
            let typed: String = characters[span.clone()].iter().collect();
            characters.splice(span, spell(variable, &typed, quotes_all).chars());
        }
        String::from_iter(characters)
    };
    // A name that is clear by itself can still merge with its neighbours, as `a` does with `-b`.
    let plain = rewrite(false);
    if variables(&plain, new) == variables(text, old) { plain } else { rewrite(true) }
}
