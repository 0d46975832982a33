//! The difference near a corner, written as a person would: `2/3·(2 − x(a) − x(b))`.

use itertools::Itertools;

use super::{Form, Neighbourhood};
use crate::analysis::Relation;
use crate::extension::OperatorId;
use crate::geometry::{Affine, Point};
use crate::number::{Rational, Written};
use crate::set_function::Names;
use crate::sorting::{Arrange, Arranged};
use crate::text::{Phrase, phrase};

/// A factor is taken out only if it leaves whole multiples up to this.
const PLAIN_MULTIPLE: i64 = 9;

/// A term's coefficient, and its element. The constant has none.
type Term = (Rational, Option<usize>);

/// The difference of a pair near a corner, ready to write.
pub struct LocalFormula<'a> {
    /// The difference is the first less the second. One that is the higher nearby comes first.
    pub pair: [OperatorId; 2],
    pub form: Form,
    /// Common to all the pieces, and taken out of them.
    factor: Rational,
    pieces: Vec<Vec<Term>>,
    names: &'a Names,
    number: &'a dyn Fn(&Rational) -> Written,
}

fn terms(piece: &Affine, size: usize) -> Vec<Term> {
    let slopes = (0..size).map(|element| (piece.slope(element), Some(element)));
    let all = slopes.chain([(piece.at(&Point::origin(size)), None)]);
    all.filter(|(coefficient, _)| !coefficient.is_zero()).collect()
}

fn common_factor(pieces: &[Vec<Term>]) -> Rational {
    let sizes = || pieces.iter().flatten().map(|(coefficient, _)| coefficient.abs());
    let is_plain = |multiple: Rational| multiple.is_integer() && multiple <= PLAIN_MULTIPLE.into();
    let least = sizes().min().filter(|least| sizes().all(|size| is_plain(size / least)));
    least.unwrap_or(Rational::ONE)
}

impl Neighbourhood {
    pub fn formula<'a>(
        &self,
        names: &'a Names,
        number: &'a dyn Fn(&Rational) -> Written,
    ) -> LocalFormula<'a> {
        let (mut pair, mut pieces, mut form) = (self.pair, self.pieces(), self.form);
        if self.near.relation == Relation::Below {
            pair.reverse();
            pieces = pieces.iter().map(|piece| -piece).collect();
            form = match form {
                Form::Maximum if pieces.len() > 1 => Form::Minimum,
                Form::Minimum => Form::Maximum,
                other => other,
            };
        }
        let mut pieces = pieces.iter().map(|piece| terms(piece, self.size())).collect_vec();
        pieces.arrange_by_key(|terms| terms.iter().map(|(_, element)| *element).collect_vec());
        let factor = common_factor(&pieces);
        for (coefficient, _) in pieces.iter_mut().flatten() {
            *coefficient = &*coefficient / &factor;
        }
        LocalFormula { pair, form, factor, pieces, names, number }
    }
}

impl LocalFormula<'_> {
    pub fn count(&self) -> usize {
        self.pieces.len()
    }

    /// Without its sign.
    fn term(&self, (coefficient, element): &Term) -> Phrase {
        let multiple = (self.number)(&coefficient.abs());
        match element.map(|element| Phrase::coordinate(element, self.names)) {
            None => multiple.into(),
            Some(variable) if coefficient.abs() == Rational::ONE => variable,
            Some(variable) => phrase!("${}·{}$", multiple, variable),
        }
    }

    /// What is added comes first, led by the constant if that is.
    fn sum(&self, terms: &[Term]) -> Phrase {
        let ordered = terms.iter().arranged_by_key(|(coefficient, element)| {
            (coefficient.is_negative(), coefficient.is_negative() == element.is_none())
        });
        Phrase::sum(ordered.map(|term| (term.0.is_negative(), self.term(term))))
    }

    fn scaled(&self, product: Phrase) -> Phrase {
        if self.factor == Rational::ONE {
            return product;
        }
        phrase!("${}·{}$", (self.number)(&self.factor), product)
    }

    /// Each piece on its own.
    pub fn pieces(&self) -> Vec<Phrase> {
        let piece = |terms: &Vec<Term>| {
            if terms.len() > 1 && self.factor != Rational::ONE {
                return self.scaled(phrase!("$({})$", self.sum(terms)));
            }
            let whole = |(coefficient, element): &Term| (coefficient * &self.factor, *element);
            self.sum(&terms.iter().map(whole).collect_vec())
        };
        self.pieces.iter().map(piece).collect()
    }

    /// The whole difference, unless it is a patchwork.
    pub fn whole(&self) -> Option<Phrase> {
        let sums = Phrase::join(self.pieces.iter().map(|terms| self.sum(terms)), phrase!("$, $"));
        match self.form {
            _ if self.count() == 1 => self.pieces().pop(),
            Form::Maximum => Some(self.scaled(phrase!("$max({})$", sums))),
            Form::Minimum => Some(self.scaled(phrase!("$min({})$", sums))),
            Form::Patchwork => None,
        }
    }

    /// For each piece but 0, what it adds and what it takes away. It is 0 where the two are equal.
    pub fn sides(&self) -> Vec<[Phrase; 2]> {
        let side = |terms: &[Term], is_taken: bool| {
            let own = terms.iter().filter(|(coefficient, _)| coefficient.is_negative() == is_taken);
            Phrase::sum(own.map(|term| (false, self.term(term))))
        };
        let pieces = self.pieces.iter().filter(|terms| !terms.is_empty());
        pieces.map(|terms| [side(terms, false), side(terms, true)]).collect()
    }
}
