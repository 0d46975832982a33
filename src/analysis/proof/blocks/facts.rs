//! What is known of g on the unions of three blocks, whatever the ground set.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::unknowns::{Blocks, I, P, Q, Quantity, Union, unions};
use crate::analysis::proof::Class;

/// The function itself, or the function without its modular part.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum GOrH {
    G,
    H,
}

impl GOrH {
    fn at(self, union: Union) -> Quantity {
        match self {
            Self::G => Quantity::G(union),
            Self::H => Quantity::H(union),
        }
    }

    /// Its steepest rise for each element.
    pub fn steepest(self) -> Quantity {
        match self {
            Self::G => Quantity::Kg,
            Self::H => Quantity::K,
        }
    }
}

/// Something that is at least 0 for every function of a class.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Fact {
    /// h(X ∪ Y) + h(X ∩ Y) − h(X) − h(Y).
    Supermodular([Union; 2]),
    /// The rise from a union to a larger one.
    Increasing(GOrH, [Union; 2]),
    /// m(X).
    ModularPart(Union),
    /// `k` or `kg`.
    Steepest(GOrH),
    /// `k` or `kg` for each element that is added, less the rise from a union to a larger one.
    NoSteeper(GOrH, [Union; 2]),
    /// The value at V, less `k` or `kg`: an increasing function rises no more than it does in all.
    WholeRise(GOrH),
}

impl Fact {
    /// Those that need no size. The plainest come first, since a proof takes the first that serves.
    pub fn of(class: Class) -> Vec<Self> {
        use GOrH::{G, H};
        let pairs = || unions().tuple_combinations().map(|(x, y)| [x, y]);
        let (nested, crossing): (Vec<_>, Vec<_>) = pairs().partition(|[x, y]| x.is_within(*y));
        let (from_empty, others): (Vec<_>, Vec<_>) = nested.iter().partition(|[x, _]| x.is_empty());
        let mut facts = Self::bounds(class, G, I).collect_vec();
        if class.is_supermodular() {
            facts.extend(Self::bounds(class, H, I));
            facts.extend(from_empty.iter().map(|&pair| Self::Increasing(H, pair)));
            facts.extend(crossing.into_iter().map(Self::Supermodular));
            facts.extend(others.iter().map(|&pair| Self::Increasing(H, pair)));
            facts.extend([Self::Steepest(H), Self::WholeRise(H)]);
        }
        if class.is_increasing() {
            facts.extend(unions().skip(1).map(Self::ModularPart));
            facts.extend(nested.iter().map(|&pair| Self::Increasing(G, pair)));
            facts.push(Self::WholeRise(G));
        }
        facts.push(Self::Steepest(G));
        facts
    }

    /// The bounds on a steepest rise that need the sizes of P and Q.
    pub fn with_sizes(class: Class, function: GOrH) -> impl Iterator<Item = Self> {
        [P, Q].into_iter().flat_map(move |block| Self::bounds(class, function, block))
    }

    /// A supermodular function gains most from a block that comes last, so that bound gives the rest.
    fn bounds(class: Class, function: GOrH, block: usize) -> impl Iterator<Item = Self> {
        let is_needed = move |to: &Union| {
            if class.is_supermodular() { *to == Union::full(3) } else { to.contains(block) }
        };
        unions().filter(is_needed).map(move |to| Self::NoSteeper(function, [to.without(block), to]))
    }

    /// The fact as a sum of multiples, without the terms that are always 0.
    pub fn terms(self, blocks: Blocks) -> Vec<(i64, Quantity)> {
        let mut terms = match self {
            Self::Supermodular([x, y]) => {
                let (join, meet) =
                    (x.elements().chain(y.elements()).collect(), x.minus(x.minus(y)));
                [(1, join), (1, meet), (-1, x), (-1, y)]
                    .map(|(sign, x)| (sign, Quantity::H(x)))
                    .into()
            }
            Self::Increasing(f, [from, to]) => vec![(1, f.at(to)), (-1, f.at(from))],
            Self::ModularPart(x) if x == Union::single(I) => vec![(1, Quantity::G(x))],
            Self::ModularPart(x) => vec![(1, Quantity::M(x))],
            Self::Steepest(f) => vec![(1, f.steepest())],
            Self::WholeRise(f) => vec![(1, f.at(Union::full(3))), (-1, f.steepest())],
            Self::NoSteeper(f, [from, to]) => {
                let added = blocks.size(to.minus(from)) as i64;
                vec![(added, f.steepest()), (-1, f.at(to)), (1, f.at(from))]
            }
        };
        terms.retain(|&(_, quantity)| !blocks.unknowns(quantity).is_empty());
        terms
    }
}
