//! A phrase as plain text.

use std::fmt;

use itertools::Itertools;

use super::{Phrase, Style};

/// In brackets, unless it is a single character.
fn grouped(phrase: &Phrase, [open, close]: [char; 2]) -> String {
    let text = phrase.to_string();
    if text.chars().count() == 1 { text } else { format!("{open}{text}{close}") }
}

impl fmt::Display for Phrase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Words(text) | Self::Name(text) | Self::Signs(text) | Self::Element(text) => {
                f.write_str(text)
            }
            Self::Coordinate(element) => write!(f, "x({element})"),
            Self::Number(number) => number.fmt(f),
            Self::Operator(symbol) => {
                write!(f, "{}{}", symbol.plain, if symbol.is_flagged { "†" } else { "" })
            }
            Self::Fraction(parts) => {
                let [above, below] = parts.each_ref().map(|part| grouped(part, ['(', ')']));
                write!(f, "{above}/{below}")
            }
            Self::Over(parts) => write!(f, "{}_{}", parts[0], grouped(&parts[1], ['{', '}'])),
            Self::Styled(Style::Subscript, index) => write!(f, "_{}", grouped(index, ['{', '}'])),
            Self::Styled(Style::Superscript, power) => write!(f, "^{}", grouped(power, ['(', ')'])),
            Self::Witness(_, inner) | Self::Styled(_, inner) => inner.fmt(f),
            Self::Row(items) => items.iter().try_for_each(|item| item.fmt(f)),
            Self::Lines(lines) => lines.iter().format(" ").fmt(f),
            Self::Table(rows) => {
                rows.iter().try_for_each(|row| writeln!(f, "{}", row.iter().join("\t")))
            }
        }
    }
}
