//! Why one operator is higher than another at a point, or misses g at a corner.

use itertools::{Itertools, iproduct};

use crate::analysis::workings::{Symmetry, Workings};
use crate::extension::{Extensions, OperatorId, Origin, Rule};
use crate::geometry::{Affine, Point};
use crate::number::Rational;
use crate::set_function::{MAX_ELEMENTS, Subset};
use crate::text::{Phrase, Rescaling, phrase};

pub struct AtPoint<'a> {
    pub workings: &'a Workings<'a>,
    /// Only a closure or L needs it, and only away from the corners.
    pub extensions: &'a Extensions,
    pub x: &'a Point,
}

/// Sentences that end in an operator's value, and that value.
type Worked = (Phrase, Rational);

impl AtPoint<'_> {
    fn start(&self) -> Phrase {
        phrase!("Let $x = {}$.", self.workings.point(self.x))
    }

    /// Of the higher, one plane is enough. The lower needs all of its own.
    pub fn higher(&self, [high, low]: [OperatorId; 2]) -> Phrase {
        let workings = self.workings;
        let is_rescaling = |id: &OperatorId| Rescaling::of(*id, workings.operators).is_some();
        let (mut rescalings, others): (Vec<_>, Vec<_>) =
            workings.members(low).into_iter().partition(is_rescaling);
        let shares_table = is_rescaling(&high) && !rescalings.is_empty();
        if shares_table {
            rescalings = rescalings.into_iter().chain([high]).sorted().dedup().collect();
        }
        // More than two would not fit the page.
        let groups = rescalings.chunks(2).chain(others.chunks(1)).collect_vec();
        let symmetry = Symmetry::at(workings.g, self.x);
        let mut sentences = vec![self.start()];
        sentences.extend(groups.iter().map(|members| self.tabulated(members, &symmetry)));

        let (below, least) = self.outright(low);
        let (above, most) = match self.highest_plane(high) {
            Some(plane) if shares_table => (Phrase::EMPTY, plane.2),
            Some(plane) => self.one_plane(high, plane),
            None => self.outright(high),
        };
        sentences.extend([below, above].into_iter().filter(|sentence| *sentence != Phrase::EMPTY));
        let is_exact = shares_table || workings.members(high).is_empty();
        sentences.push(phrase!(
            "Hence ${}(x) − {}(x) {} {} > 0$.",
            workings.operator(high),
            workings.operator(low),
            if is_exact { phrase!("$=$") } else { phrase!("$≥$") },
            workings.number(&(most - least))
        ));
        Phrase::join(sentences, "\n")
    }

    /// The point is a corner at which one of the operator's planes is above g.
    pub fn miss(&self, id: OperatorId) -> Phrase {
        let workings = self.workings;
        let corner = Subset::of_corner(self.x).expect("g is missed at a corner");
        let plane = self.highest_plane(id).expect("a closure and L miss no corner");
        phrase!(
            "Let $x$ be the corner of {}.\n{}\nThis is more than $g({0}) = {2}$, so {3} is no extension of $g$.",
            workings.set(corner),
            self.one_plane(id, plane).0,
            workings.number(&workings.g[corner]),
            workings.operator(id)
        )
    }

    fn kinds(&self, symmetry: &Symmetry) -> Option<Phrase> {
        let workings = self.workings;
        let is_by_blocks = workings.g.size() > MAX_ELEMENTS && !symmetry.goes_by_size();
        let blocks = is_by_blocks.then(|| {
            let blocks = symmetry.blocks.iter().map(|&block| workings.set(block));
            phrase!(" only the counts of $A$ in the blocks {} matter, and", Phrase::list(blocks))
        });
        Some(phrase!(
            "Up to {}, which keeps $g$ and $x$,{} these are",
            workings.relabellings(symmetry)?,
            blocks
        ))
    }

    fn tabulated(&self, members: &[OperatorId], symmetry: &Symmetry) -> Phrase {
        let (workings, x) = (self.workings, self.x);
        let modular = workings.modular_part(x);
        let value = |&member: &OperatorId| {
            let entries = symmetry.kinds().into_iter().map(|a| workings.entry(member, a, x));
            let (symbol, highest) =
                (workings.operator(member), entries.max().expect("∅ has a plane"));
            if !workings.keeps_modular_part(member) || modular.is_zero() {
                return phrase!("${}(x) = {}$", symbol, workings.number(&highest));
            }
            let [part, sum] = [&modular, &(&modular + &highest)].map(|it| workings.number(it));
            phrase!("${}(x) = {} + {} = {}$", symbol, part, workings.operand(&highest), sum)
        };
        let has_modular_part = members.iter().any(|&member| workings.keeps_modular_part(member));
        phrase!(
            "{} the planes of {}, with {} in bold:\n{}\n{} {}.",
            self.kinds(symmetry).unwrap_or_else(|| "These are".into()),
            Phrase::list(members.iter().map(|&member| workings.operator(member))),
            if members.len() > 1 { "each maximum" } else { "the maximum" },
            Phrase::Table(workings.table(members, symmetry, x)),
            if has_modular_part {
                phrase!("With $Σ_i x_i·g(i) = {}$, we get", workings.number(&modular))
            } else {
                phrase!("So")
            },
            Phrase::list(members.iter().map(value))
        )
    }

    fn highest_plane(&self, id: OperatorId) -> Option<(OperatorId, Subset, Rational)> {
        let kinds = Symmetry::at(self.workings.g, self.x).kinds();
        let planes = iproduct!(self.workings.members(id), kinds);
        let planes = planes.map(|(member, a)| (member, a, self.workings.height(member, a, self.x)));
        planes.min_by_key(|(.., height)| -height)
    }

    fn one_plane(
        &self,
        id: OperatorId,
        (member, a, height): (OperatorId, Subset, Rational),
    ) -> Worked {
        let workings = self.workings;
        let owner = (member != id).then(|| phrase!(" in {}", workings.operator(member)));
        let rescaling = Rescaling::of(member, workings.operators);
        let slopes = rescaling.is_none().then(|| {
            phrase!(" has the slopes {}, and", workings.point(&workings.slopes(member, a)))
        });
        let formula = rescaling.map(|it| phrase!("${}{} = $", it.modular_part(), it.piece()));
        let (symbol, sum) = (workings.operator(id), workings.plane_sum(member, a, self.x));
        let bound = phrase!("${}(x) ≥ {}{} = {}.$", symbol, formula, sum, workings.number(&height));
        let plane = phrase!("The plane of $A = {}${}{}", workings.set(a), owner, slopes);
        (phrase!("{} gives\n{}", plane, bound.displayed_if_long()), height)
    }

    /// The value, with what is left to say once the tables of any members are given.
    fn outright(&self, id: OperatorId) -> Worked {
        let (workings, symbol) = (self.workings, self.workings.operator(id));
        if let Some((member, _, value)) = self.highest_plane(id) {
            let maximum = (member != id)
                .then(|| phrase!("So ${}(x) = {}$.", symbol, workings.number(&value)));
            return (maximum.into(), value);
        }
        if let Some(corner) = Subset::of_corner(self.x) {
            let (set, value) = (workings.set(corner), workings.number(&workings.g[corner]));
            let sentence = phrase!("As $x$ is a corner, ${}(x) = g({}) = {}$.", symbol, set, value);
            return (sentence, workings.g[corner].clone());
        }
        let (value, winners) = self.extensions[id].evaluate(self.x);
        let plane = &self.extensions[id].pieces()[winners[0]];
        let sentences = match self.extensions.origin(id, winners[0]) {
            Origin::Ranking(order) => self.lovasz(id, &order, plane),
            _ => self.closure(id, plane),
        };
        (sentences, value)
    }

    fn lovasz(&self, id: OperatorId, order: &[usize], plane: &Affine) -> Phrase {
        let (workings, x) = (self.workings, self.x);
        let gains = order.iter().map(|&i| workings.number(&plane.slope(i)));
        let slopes: Point = (0..x.len()).map(|i| plane.slope(i)).collect();
        let (sum, value) = (workings.steps_from(Subset::EMPTY, &slopes, x), plane.at(x));
        phrase!(
            "The coordinates fall in the order {}, in which the elements gain {}. So\n{}",
            Phrase::join(order.iter().map(|&i| workings.element(i)), ", "),
            Phrase::join(gains, ", "),
            phrase!("${}(x) = {} = {}.$", workings.operator(id), sum, workings.number(&value))
                .displayed_if_long()
        )
    }

    /// A mixture of corners bounds a closure on one side, and a plane that clears them all on the other.
    fn closure(&self, id: OperatorId, plane: &Affine) -> Phrase {
        let (workings, x, size) = (self.workings, self.x, self.x.len());
        let (mixture, value) = (self.extensions.mixture(id, x), workings.number(&plane.at(x)));
        let weights = mixture
            .iter()
            .map(|(a, weight)| phrase!("$p_{} = {}$", workings.set(*a), workings.number(weight)));
        let (by_mixture, by_plane, side) = if workings.operators[id].rule == Rule::ConvexClosure {
            (phrase!("$≤$"), phrase!("$≥$"), "above")
        } else {
            (phrase!("$≥$"), phrase!("$≤$"), "below")
        };
        let slopes: Point = (0..size).map(|i| plane.slope(i)).collect();
        let symmetry = Symmetry::at(workings.g, &slopes);
        let kinds = workings.relabellings(&symmetry).map(|ways| phrase!(", up to {}", ways));
        let row = |a: Subset| {
            vec![
                workings.set(a),
                workings.number(&workings.g[a]),
                workings.number(&plane.at(&a.corner(size))),
            ]
        };
        let head = vec![phrase!("$A$"), phrase!("$g(A)$"), phrase!("$f$ at its corner")];
        let table = [head].into_iter().chain(symmetry.kinds().into_iter().map(row)).collect();
        phrase!(
            "The weights {0} draw each $i$ with probability $x_i$, so ${1}(x) {2} Σ_A p_A·g(A) = {3}$.\n\
             The plane $f(x) = {4}$ is {5} $g$ at no corner{6}:\n{7}\n\
             Its mean under any $p$ is $f(x)$, so ${1}(x) {8} f(x) = {3}$ as well.",
            Phrase::list(weights),
            workings.operator(id),
            by_mixture,
            value,
            super::affine(workings, plane),
            side,
            kinds,
            Phrase::Table(table),
            by_plane
        )
    }
}
