//! The verdict near each corner, as the paper states its counterexample.

use itertools::Itertools;

use crate::analysis::workings::{Symmetry, Workings};
use crate::analysis::{Neighbourhood, Relation};
use crate::extension::{Extensions, OperatorId, Origin};
use crate::formats::export::Theorem;
use crate::number::Rational;
use crate::set_function::{Names, Subset};
use crate::text::{Phrase, phrase};

pub struct Corners<'a> {
    pub workings: &'a Workings<'a>,
    pub extensions: &'a Extensions,
    pub names: &'a Names,
    pub pair: [OperatorId; 2],
}

impl Corners<'_> {
    pub fn add_to(&self, theorem: &mut Theorem) {
        let symmetry = Symmetry::of(self.workings.g);
        let (corners, ways) = (symmetry.kinds(), self.workings.relabellings(&symmetry));
        theorem.statement = phrase!(
            "{}\n\nNear the corners the following holds{}. Distances are in the 1-norm.\n\n{}",
            &theorem.statement,
            ways.map(|ways| phrase!(", up to {}", ways)),
            Phrase::join(corners.iter().map(|&corner| self.statement(corner)), "\n\n")
        );
        let planes = corners.iter().filter_map(|&corner| self.planes(corner)).collect_vec();
        theorem.proof.push(phrase!(
            "Near a corner, an operator is made of only those pieces that give its value there.\n{}\
             The formulas are the differences of those pieces.\n\
             The distances were found by a computation in exact arithmetic.",
            planes.into_iter().collect::<Phrase>()
        ));
    }

    fn statement(&self, corner: Subset) -> Phrase {
        let (workings, found) =
            (self.workings, Neighbourhood::new(self.extensions, self.pair, corner));
        let number = |number: &Rational| workings.notation.exact_number(number);
        let formula = found.formula(self.names, &number);
        let [high, low] = formula.pair.map(|id| workings.operator(id));
        let within = |distance: &Option<Rational>| match distance {
            Some(distance) => phrase!("within {}", workings.number(distance)),
            None => phrase!("on the whole cube"),
        };
        let (place, reach) = (workings.set(corner), within(&found.near.reach));
        let order = match found.near.relation {
            Relation::Equal => return phrase!("Near {}, ${} = {}$ {}.", place, high, low, reach),
            Relation::Crossing => phrase!("each is the higher at points arbitrarily close"),
            Relation::Above | Relation::Below => phrase!("${} ≥ {}$ {}", &high, &low, reach),
        };
        let difference = match formula.whole() {
            Some(whole) => {
                let equation = phrase!("${} − {} = {}.$", high, low, whole).displayed_if_long();
                phrase!("{} we have {}", within(&found.holds_to), equation)
            }
            None => phrase!(
                "close by, ${} − {}$ is by direction one of {}.",
                high,
                low,
                Phrase::list(formula.pieces())
            ),
        };
        phrase!("Near {}, {}, and {}", place, order, difference)
    }

    /// The planes that give the pair their values at a corner, unless neither has planes.
    fn planes(&self, corner: Subset) -> Option<Phrase> {
        let (workings, point) = (self.workings, corner.corner(self.workings.g.size()));
        let of_operator = |id: OperatorId| {
            let winners = self.extensions[id].evaluate(&point).1.into_iter();
            let name = |piece| match self.extensions.origin(id, piece) {
                Origin::Plane(member, a) if member == id => Some(workings.set(a)),
                Origin::Plane(member, a) => {
                    Some(phrase!("{} in {}", workings.set(a), workings.operator(member)))
                }
                Origin::Facet(_) | Origin::Ranking(_) => None,
            };
            let names: Option<Vec<_>> = winners.map(name).collect();
            Some(phrase!("{} for {}", Phrase::join(names?, ", "), workings.operator(id)))
        };
        let both = self.pair.into_iter().filter_map(of_operator).collect_vec();
        (!both.is_empty()).then(|| {
            phrase!(
                "At {} they are the planes of {}.\n",
                workings.set(corner),
                Phrase::join(both, ", and of ")
            )
        })
    }
}
