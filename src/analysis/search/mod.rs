//! Hunts for a function on which two operators stand in a given way.

mod candidates;
mod family;

use serde::{Deserialize, Serialize};

use super::Theorems;
use super::proof::Statement;
use crate::extension::{Extensions, OperatorId, Operators, Problem};
use crate::geometry::{Gap, Point};
use crate::set_function::SetFunction;
use candidates::Candidates;
pub use family::Family;

/// Candidates between two reports of progress.
const BATCH: u64 = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Aim {
    /// The first operator is above the second somewhere.
    Above,
    /// Each is above the other somewhere.
    Cross,
}

/// What to look for. M_γ has its best γ throughout.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Search {
    pub pair: [OperatorId; 2],
    pub aim: Aim,
    pub family: Family,
    pub size: usize,
    pub operators: Operators,
}

/// How far a search has come. It can stop between any two batches, since they share nothing else.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Searched {
    tried: u64,
    candidates: u64,
    /// How many of those that were tried were in the family, and so were compared.
    pub compared: u64,
    /// How many others were in the family, but left a user's rule without a value.
    pub undefined: u64,
    /// A function, and a point where the first operator is above the second.
    pub found: Option<(SetFunction, Point)>,
    /// What the candidates are, in words.
    pub coverage: String,
}

impl Searched {
    pub fn is_over(&self) -> bool {
        self.found.is_some() || self.tried == self.candidates
    }

    pub fn share(&self) -> f64 {
        self.tried as f64 / self.candidates.max(1) as f64
    }
}

/// Takes a search one batch further.
#[derive(Default)]
pub struct Searcher;

impl super::Service for Searcher {
    const NAME: &str = "searcher";
    const IS_APART: bool = true;
    type Request = (Search, Searched);
    type Response = Searched;

    fn respond(&mut self, (search, so_far): Self::Request) -> Searched {
        search.go_on(so_far, BATCH)
    }
}

impl Search {
    /// Tries up to `count` further candidates.
    fn go_on(&self, so_far: Searched, count: u64) -> Searched {
        let candidates = Candidates::new(self);
        let numbers = so_far.tried..candidates.count().min(so_far.tried + count);
        let mut searched = Searched {
            tried: numbers.end,
            candidates: candidates.count(),
            coverage: candidates.description(),
            ..so_far
        };
        for g in numbers.map_while(|number| candidates.get(number)).filter(|g| self.admits(g)) {
            let Some(extensions) = self.apply(&g) else {
                searched.undefined += 1;
                continue;
            };
            searched.compared += 1;
            if let Some(witness) = self.witness(&extensions) {
                searched.found = Some(self.shrink(g, witness));
                break;
            }
        }
        searched
    }

    fn admits(&self, g: &SetFunction) -> bool {
        self.family.properties().iter().all(|property| property.holds(g))
    }

    /// The operators on `g`, if both have a value there.
    fn apply(&self, g: &SetFunction) -> Option<Extensions> {
        let extensions =
            Extensions::new(Problem { g: g.clone(), operators: self.operators.clone() });
        self.pair.iter().all(|&id| extensions.is_defined(id)).then_some(extensions)
    }

    fn witness(&self, extensions: &Extensions) -> Option<Point> {
        let [first, second] = self.pair.map(|id| &extensions[id]);
        let witness = Gap::between(first, second).witnesses(self.size).into_iter().next()?;
        let is_met = self.aim == Aim::Above || Gap::between(second, first).size.is_positive();
        is_met.then_some(witness)
    }

    /// Moves Möbius coefficients towards 0 for as long as the function stays an answer.
    fn shrink(&self, mut g: SetFunction, mut witness: Point) -> (SetFunction, Point) {
        let candidates = Candidates::new(self);
        loop {
            let mut smaller = candidates.smaller_than(&g).filter(|smaller| self.admits(smaller));
            match smaller.find_map(|smaller| Some((self.witness(&self.apply(&smaller)?)?, smaller)))
            {
                Some(found) => (witness, g) = found,
                None => return (g, witness),
            }
        }
    }

    /// A theorem about the pair by which the search can find nothing, and the family that it is about.
    pub fn obstacle(&self, theorems: &Theorems) -> Option<(Statement, Family)> {
        let [first, second] = self.pair;
        let forwards = (self.aim == Aim::Cross).then_some([first, second]);
        let applying = |pair| {
            let statement = Statement::Dominance(pair);
            let family = theorems.family(statement)?;
            let is_assumed = |needed| self.family.properties().contains(needed);
            family.properties().iter().all(is_assumed).then_some((statement, family))
        };
        [[second, first]].into_iter().chain(forwards).find_map(applying)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::proof::Elements;
    use crate::analysis::{Relation, Verdict};
    use crate::extension::built_in::{J1, J2, L, M, S, S_PLUS};
    use crate::set_function::Property;
    use crate::testing::function;

    fn crossing(pair: [OperatorId; 2], size: usize) -> Search {
        Search {
            pair,
            aim: Aim::Cross,
            family: Family::Supermodular,
            size,
            operators: Operators::default(),
        }
    }

    fn obstacle(search: &Search) -> Option<(Statement, Family)> {
        search.obstacle(&Theorems::new(
            &search.operators,
            &search.pair,
            Elements::up_to(search.size),
        ))
    }

    fn with_own(rules: &str, other: OperatorId, family: Family) -> Search {
        let mut operators = Operators::default();
        let own = operators.free_slot().unwrap();
        operators.define(own, "F", rules.parse().unwrap()).unwrap();
        Search { pair: [own, other], aim: Aim::Above, family, size: 2, operators }
    }

    #[test]
    fn the_modular_part_is_searched_for_a_rule_that_feels_it() {
        // Without a modular part this is S.
        let search = with_own("2*g(i)+h(A);g(i)", S, Family::Supermodular);
        let (g, _) = search.go_on(Searched::default(), u64::MAX).found.unwrap();
        assert_ne!(g.without_modular_part(), g);
    }

    #[test]
    fn a_function_on_which_a_rule_has_no_value_is_counted_apart() {
        let search = with_own("g(i)+h(A)*k/k;g(i)", S, Family::Supermodular);
        let searched = search.go_on(Searched::default(), 500);
        assert!(searched.found.is_none() && searched.undefined > 0 && searched.compared > 0);
    }

    #[test]
    fn what_is_found_is_in_its_family() {
        for family in Family::ALL {
            let search = Search { family, aim: Aim::Above, ..crossing([L, S_PLUS], 3) };
            let (g, _) = search.go_on(Searched::default(), u64::MAX).found.unwrap();
            assert!(family.properties().iter().all(|property| property.holds(&g)));
        }
    }

    #[test]
    fn finds_the_three_crossings_on_three_elements() {
        for pair in [[S, M], [S, J1], [J1, J2]] {
            let search = crossing(pair, 3);
            let (g, witness) = search.go_on(Searched::default(), u64::MAX).found.unwrap();
            let extensions = Extensions::of(&g);
            assert!(Property::Supermodular.holds(&g));
            assert_eq!(Verdict::new(&extensions, pair).relation(), Relation::Crossing);
            assert!(extensions[pair[0]].at(&witness) > extensions[pair[1]].at(&witness));
            assert_eq!(obstacle(&search), None);
        }
    }

    #[test]
    fn finds_none_on_two_elements_and_names_the_reason() {
        let search = crossing([S, M], 2);
        let searched = search.go_on(Searched::default(), u64::MAX);
        assert!(searched.found.is_none() && searched.compared > 100);
        assert_eq!(obstacle(&search), Some((Statement::Dominance([M, S]), Family::Supermodular)));
        let hopeless = Search { aim: Aim::Above, ..crossing([M, J2], 4) };
        assert_eq!(
            obstacle(&hopeless),
            Some((Statement::Dominance([J2, M]), Family::Supermodular))
        );
        assert_eq!(obstacle(&Search { family: Family::Increasing, ..hopeless }), None);
    }

    #[test]
    fn a_large_answer_shrinks() {
        let (search, large) = (crossing([S, M], 3), function("0 0 0 6 0 6 6 18"));
        let (small, _) =
            search.shrink(large.clone(), search.witness(&Extensions::of(&large)).unwrap());
        assert!(small[small.ground_set()] <= 4.into());
    }
}
