//! Runs the checks for one class, by the best method that applies, and each only once.

use std::collections::HashMap;

use super::blocks::{SlopeProof, SlopeProver, Stacking};
use super::class::{Split, function};
use super::linearity::{Dependence, mentions_sizes};
use super::{Check, Class, Elements, Obstacle, Tested};
use crate::extension::{OperatorId, Operators};
use crate::set_function::{MAX_ELEMENTS, SetFunction};

pub struct Tester<'a> {
    operators: &'a Operators,
    class: Class,
    slopes: SlopeProver<'a>,
    dependences: HashMap<(OperatorId, usize), Dependence>,
    generators: HashMap<(usize, Split), Vec<SetFunction>>,
    for_every_size: HashMap<Check, Result<SlopeProof, Obstacle>>,
    at_generators: HashMap<(Check, usize), Option<Tested>>,
    on_blocks: HashMap<(Check, usize), Result<(), Obstacle>>,
}

impl<'a> Tester<'a> {
    pub fn new(operators: &'a Operators, class: Class) -> Self {
        Self {
            operators,
            class,
            slopes: SlopeProver::new(operators, class),
            dependences: HashMap::new(),
            generators: HashMap::new(),
            for_every_size: HashMap::new(),
            at_generators: HashMap::new(),
            on_blocks: HashMap::new(),
        }
    }

    /// Whether an operator's rules are sure to have a value on all these ground sets.
    pub fn is_defined(&mut self, id: OperatorId, elements: Elements) -> bool {
        match elements.limit() {
            Some(limit) => (1..=limit).all(|size| self.dependence(id, size) != Dependence::Partial),
            None => !self.mentions_sizes(id) && self.dependence(id, 1) != Dependence::Partial,
        }
    }

    fn mentions_sizes(&self, id: OperatorId) -> bool {
        self.operators[id].slopes().is_some_and(mentions_sizes)
    }

    fn dependence(&mut self, id: OperatorId, size: usize) -> Dependence {
        let size = if self.mentions_sizes(id) { size } else { 1 };
        let slopes = self.operators[id].slopes().expect("only planes have rules");
        *self.dependences.entry((id, size)).or_insert_with(|| Dependence::on(slopes, size))
    }

    fn is_at_most(&mut self, most: Dependence, check: Check, size: usize) -> bool {
        check.operators().iter().all(|&id| self.dependence(id, size) <= most)
    }

    /// What the three blocks can test in the place of a check.
    fn stacking(&mut self, check: Check, size: usize) -> Option<Stacking> {
        let (above, below) = match check {
            Check::UnderCorners(id) => (self.class.basic_extensions(), id),
            Check::Slopes([upper, lower]) => ([upper; 2], lower),
            Check::OverNeighbours(_) => return None,
        };
        self.is_at_most(Dependence::Piecewise, check, size).then_some(Stacking { below, above })
    }

    pub fn for_every_size(&mut self, check: Check) -> Option<SlopeProof> {
        if check.operators().iter().any(|&id| self.mentions_sizes(id)) {
            return None;
        }
        let stacking = self.stacking(check, 1)?;
        self.for_every_size.entry(check).or_insert_with(|| self.slopes.prove(stacking)).clone().ok()
    }

    /// By the three blocks, or failing that at the generators.
    pub fn holds_on(&mut self, check: Check, size: usize) -> bool {
        self.holds_on_blocks(check, size) || self.at_generators(check, size).is_some()
    }

    fn holds_on_blocks(&mut self, check: Check, size: usize) -> bool {
        let Some(stacking) = self.stacking(check, size) else { return false };
        let test = || self.slopes.test_on(stacking, size);
        self.on_blocks.entry((check, size)).or_insert_with(test).is_ok()
    }

    pub fn has_met_too_many_cases(&self) -> bool {
        let general = self.for_every_size.values().map(|proof| proof.as_ref().err());
        let sized = self.on_blocks.values().map(|test| test.as_ref().err());
        general.chain(sized).any(|obstacle| obstacle == Some(&Obstacle::TooManyCases))
    }

    /// Tests the inequalities at every generator of the class, on exactly `size` elements.
    pub fn at_generators(&mut self, check: Check, size: usize) -> Option<Tested> {
        if !self.at_generators.contains_key(&(check, size)) {
            let tested = self.test_generators(check, size);
            self.at_generators.insert((check, size), tested);
        }
        self.at_generators[&(check, size)].clone()
    }

    fn test_generators(&mut self, check: Check, size: usize) -> Option<Tested> {
        let split = check.split(self.operators);
        if size > MAX_ELEMENTS
            || !self.class.can_split(split)
            || !self.is_at_most(Dependence::Linear, check, size)
        {
            return None;
        }
        let generators = self.generators.entry((size, split)).or_insert_with(|| {
            self.class.generators(size, split).iter().map(|values| function(values)).collect()
        });
        let mut count = 0;
        for g in generators.iter() {
            let inequalities = check.inequalities(self.operators, g).ok()?;
            if inequalities.iter().any(|inequality| inequality.low > inequality.high) {
                return None;
            }
            count = inequalities.len();
        }
        Some(Tested { size, generators: generators.clone(), inequalities: count })
    }
}
