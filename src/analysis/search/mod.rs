//! Hunts for a function on which two operators stand in a given way.

mod candidates;

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{Promise, Relation};
use crate::extension::built_in;
use crate::extension::{Extensions, OperatorId, Operators, Problem};
use crate::geometry::{Comparison, Point};
use crate::set_function::{Property, SetFunction};
use candidates::Candidates;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Goal {
    /// The first operator is above the second somewhere.
    Above,
    /// Each is above the other somewhere.
    Cross,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Family {
    Supermodular,
    NonNegativeSupermodular,
    Symmetric,
    All,
}

impl Family {
    pub const ALL: [Self; 4] =
        [Self::Supermodular, Self::NonNegativeSupermodular, Self::Symmetric, Self::All];

    pub fn name(self) -> &'static str {
        match self {
            Self::Supermodular => "supermodular",
            Self::NonNegativeSupermodular => "non-negative supermodular",
            Self::Symmetric => "symmetric",
            Self::All => "all",
        }
    }

    fn properties(self) -> &'static [Property] {
        match self {
            Self::Supermodular => &[Property::Supermodular],
            Self::NonNegativeSupermodular => &[Property::Supermodular, Property::NonNegative],
            Self::Symmetric | Self::All => &[],
        }
    }
}

/// What to look for. M_γ has its best γ throughout.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Query {
    pub pair: [OperatorId; 2],
    pub goal: Goal,
    pub family: Family,
    pub size: usize,
    pub operators: Operators,
}

/// What a run of candidates gave.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    /// How many of the candidates were in the family, and so were compared.
    pub compared: u64,
    /// A function, and a point where the first operator is above the second.
    pub found: Option<(SetFunction, Point)>,
}

/// Tries a run of a query's candidates.
#[derive(Default)]
pub struct Searcher;

impl super::Service for Searcher {
    const NAME: &str = "searcher";
    type Request = (Query, Range<u64>);
    type Response = Finding;

    fn respond(&mut self, (query, numbers): Self::Request) -> Finding {
        query.try_candidates(numbers)
    }
}

impl Query {
    pub fn candidates(&self) -> u64 {
        Candidates::new(self).count()
    }

    /// Tries some of the candidates. Runs share no state, so a search can stop between any two.
    pub fn try_candidates(&self, numbers: Range<u64>) -> Finding {
        let candidates = Candidates::new(self);
        let mut finding = Finding { compared: 0, found: None };
        for g in numbers.map_while(|number| candidates.get(number)).filter(|g| self.admits(g)) {
            finding.compared += 1;
            if let Some(witness) = self.witness(&g) {
                finding.found = Some(self.shrink(g, witness));
                break;
            }
        }
        finding
    }

    fn admits(&self, g: &SetFunction) -> bool {
        self.family.properties().iter().all(|property| property.holds(g))
    }

    fn witness(&self, g: &SetFunction) -> Option<Point> {
        let extensions =
            Extensions::new(Problem { g: g.clone(), operators: self.operators.clone() });
        let comparison = Comparison::new(&extensions[self.pair[0]], &extensions[self.pair[1]]);
        let is_met = self.goal == Goal::Above || Relation::of(&comparison) == Relation::Crossing;
        comparison.gap_above.witnesses(self.size).into_iter().next().filter(|_| is_met)
    }

    /// Moves Möbius coefficients towards 0 for as long as the function stays an answer.
    fn shrink(&self, mut g: SetFunction, mut witness: Point) -> (SetFunction, Point) {
        let candidates = Candidates::new(self);
        loop {
            let mut smaller = candidates.smaller_than(&g).filter(|smaller| self.admits(smaller));
            match smaller.find_map(|smaller| Some((self.witness(&smaller)?, smaller))) {
                Some(found) => (witness, g) = found,
                None => return (g, witness),
            }
        }
    }

    /// What a search that ran to its end has tried, in words.
    pub fn coverage(&self) -> String {
        Candidates::new(self).description()
    }

    /// A theorem by which the search can find nothing.
    pub fn obstacle(&self) -> Option<String> {
        let [first, second] = self.pair;
        let coincide = |operator| built_in::SIX.contains(&operator) && operator != built_in::S_PLUS;
        if self.size <= 2
            && self.family.properties().contains(&Property::Supermodular)
            && coincide(first)
            && coincide(second)
        {
            return Some(
                "C = S = Mγ = J₁ = J₂ for every supermodular function on one or two elements"
                    .into(),
            );
        }
        let forwards = Promise::of(first, second).filter(|_| self.goal == Goal::Cross);
        let applies = |promise: &Promise| {
            promise.properties().all(|needed| self.family.properties().contains(&needed))
        };
        Promise::of(second, first)
            .into_iter()
            .chain(forwards)
            .find(applies)
            .map(|promise| promise.statement())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::Verdict;
    use crate::extension::built_in::{J1, J2, M, S};
    use crate::testing::function;

    fn crossing(pair: [OperatorId; 2], size: usize) -> Query {
        Query {
            pair,
            goal: Goal::Cross,
            family: Family::Supermodular,
            size,
            operators: Operators::default(),
        }
    }

    #[test]
    fn finds_the_three_crossings_on_three_elements() {
        for pair in [[S, M], [S, J1], [J1, J2]] {
            let query = crossing(pair, 3);
            let (g, witness) = query.try_candidates(0..query.candidates()).found.unwrap();
            let extensions = Extensions::of(&g);
            assert!(Property::Supermodular.holds(&g));
            assert_eq!(Verdict::new(&extensions, pair).relation(), Relation::Crossing);
            assert!(extensions[pair[0]].at(&witness) > extensions[pair[1]].at(&witness));
            assert_eq!(query.obstacle(), None);
        }
    }

    #[test]
    fn finds_none_on_two_elements_and_names_the_reason() {
        let query = crossing([S, M], 2);
        let finding = query.try_candidates(0..query.candidates());
        assert!(finding.found.is_none() && finding.compared > 100);
        assert!(query.obstacle().unwrap().contains("two elements"));
        let hopeless = Query { goal: Goal::Above, ..crossing([M, J2], 4) };
        assert_eq!(hopeless.obstacle().unwrap(), "J₂ ≥ Mγ for every supermodular function");
    }

    #[test]
    fn a_large_answer_shrinks() {
        let (query, large) = (crossing([S, M], 3), function("0 0 0 6 0 6 6 18"));
        let (small, _) = query.shrink(large.clone(), query.witness(&large).unwrap());
        assert!(small[small.ground_set()] <= 4.into());
    }
}
