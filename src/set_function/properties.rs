use super::{Names, SetFunction, Subset};
use crate::number::{Notation, Rational};

/// Something that a set function can be. See [`SetFunction::has`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Property {
    /// g(A ∪ B) + g(A ∩ B) ≥ g(A) + g(B).
    Supermodular,
    /// g(A ∪ B) + g(A ∩ B) ≤ g(A) + g(B).
    Submodular,
    /// Both: g is a sum over the elements.
    Modular,
    /// g(A) ≤ g(B) whenever A ⊆ B.
    Increasing,
    /// g(A) ≥ 0.
    NonNegative,
}

/// An inequality that a property asks for: g summed over `larger` is at least g over `smaller`.
/// One that fails is the witness that the property does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Inequality {
    larger: Side,
    smaller: Side,
}

type Side = [Option<Subset>; 2];

impl Inequality {
    fn sides(&self, g: &SetFunction) -> [Rational; 2] {
        [&self.larger, &self.smaller]
            .map(|side| side.iter().flatten().map(|&subset| g[subset].clone()).sum())
    }

    /// How far the larger side is above the smaller. It is linear in g.
    pub fn slack(&self, g: &SetFunction) -> Rational {
        let [larger, smaller] = self.sides(g);
        larger - smaller
    }

    pub fn involves(&self, subset: Subset) -> bool {
        self.larger.contains(&Some(subset)) || self.smaller.contains(&Some(subset))
    }

    /// Spells out the failure, such as `g({a,b}) + g(∅) = 1 is less than g({a}) + g({b}) = 2`.
    /// `symbol` is what the function goes by.
    pub fn explain(
        &self,
        symbol: &str,
        g: &SetFunction,
        names: &Names,
        notation: Notation,
    ) -> String {
        let side = |subsets: &Side, total: &Rational| {
            let terms: Vec<_> = subsets
                .iter()
                .flatten()
                .map(|&subset| format!("{symbol}({})", names.of(subset)))
                .collect();
            format!("{} = {}", terms.join(" + "), notation.exact(total))
        };
        let [larger, smaller] = self.sides(g);
        format!("{} is less than {}", side(&self.larger, &larger), side(&self.smaller, &smaller))
    }
}

impl Property {
    pub(crate) const ALL: [Self; 5] =
        [Self::Supermodular, Self::Submodular, Self::Modular, Self::Increasing, Self::NonNegative];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Supermodular => "supermodular",
            Self::Submodular => "submodular",
            Self::Modular => "modular",
            Self::Increasing => "increasing",
            Self::NonNegative => "non-negative",
        }
    }

    /// The local inequalities, which imply all the others.
    pub(crate) fn inequalities(self, size: usize) -> Vec<Inequality> {
        let mut inequalities = Vec::new();
        let mut require = |larger, smaller| inequalities.push(Inequality { larger, smaller });
        for a in Subset::all(size) {
            if self == Self::NonNegative {
                require([Some(a), None], [Some(Subset::EMPTY), None]);
            }
            for i in Subset::full(size).minus(a).elements() {
                if self == Self::Increasing {
                    require([Some(a.with(i)), None], [Some(a), None]);
                }
                for j in (0..i).filter(|&j| !a.contains(j)) {
                    let (ends, middles) =
                        ([a.with(i).with(j), a].map(Some), [a.with(j), a.with(i)].map(Some));
                    if matches!(self, Self::Supermodular | Self::Modular) {
                        require(ends, middles);
                    }
                    if matches!(self, Self::Submodular | Self::Modular) {
                        require(middles, ends);
                    }
                }
            }
        }
        inequalities
    }

    pub(crate) fn violation(self, g: &SetFunction) -> Option<Inequality> {
        self.inequalities(g.size()).into_iter().find(|inequality| inequality.slack(g).is_negative())
    }

    pub(crate) fn holds(self, g: &SetFunction) -> bool {
        self.violation(g).is_none()
    }

    /// The furthest point on the way from `start`, which has the property, to `goal` that has it.
    pub(crate) fn furthest_towards(self, start: &SetFunction, goal: &SetFunction) -> SetFunction {
        let limits = self.inequalities(start.size()).into_iter().filter_map(|inequality| {
            let (before, after) = (inequality.slack(start), inequality.slack(goal));
            (after.is_negative() && !before.is_negative()).then(|| &before / (&before - after))
        });
        let along = limits.min().unwrap_or(Rational::ONE);
        SetFunction::from_fn(start.size(), |subset| {
            &start[subset] + (&goal[subset] - &start[subset]) * &along
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::function;

    #[test]
    fn a_violation_spells_out_its_inequality() {
        let g = function("0 1 1 1");
        let violation = Property::Supermodular.violation(&g).unwrap();
        assert_eq!(
            violation.explain("g", &g, &Names::default(), Notation::Fractions),
            "g({a,b}) + g(∅) = 1 is less than g({a}) + g({b}) = 2"
        );
        assert!(
            Property::Submodular.holds(&g)
                && Property::Increasing.holds(&g)
                && !Property::Modular.holds(&g)
        );
        assert!(
            Property::NonNegative
                .violation(&function("0 1 -1 1"))
                .unwrap()
                .involves(Subset::single(1))
        );
    }

    #[test]
    fn an_edit_stops_where_the_property_would_end() {
        let stopped =
            Property::Supermodular.furthest_towards(&function("0 1 1 5"), &function("0 9 1 5"));
        assert_eq!(stopped, function("0 4 1 5"));
    }
}
