use crate::analysis::Round;
use crate::extension::OperatorId;
use crate::extension::built_in::{J1, J2, M, S};

/// The settings of the Minimise tab.
#[derive(Clone, Debug, PartialEq)]
pub struct Minimisation {
    /// The most elements in a solution. All of them is no limit.
    pub budget: usize,
    /// The operator whose minimiser is marked.
    pub marked: OperatorId,
    /// Who may give cuts beside M_γ, here and in the experiment.
    pub cutters: Vec<OperatorId>,
    /// The cutting-plane steps taken, with rising budgets.
    pub rounds: Vec<Round>,
}

impl Minimisation {
    pub fn new(size: usize) -> Self {
        Self { budget: size, marked: M, cutters: vec![S, J1, J2], rounds: Vec::new() }
    }

    /// Raising the budget keeps the cuts; lowering it starts again.
    pub fn set_budget(&mut self, budget: usize) {
        self.rounds.retain(|round| round.steps > 0 && budget >= self.budget);
        self.budget = budget;
        if self.rounds.last().is_some_and(|round| round.budget < budget) {
            self.rounds.push(Round { budget, steps: 0 });
        }
    }

    pub fn step_forward(&mut self) {
        match self.rounds.last_mut() {
            Some(round) => round.steps += 1,
            None => self.rounds.push(Round { budget: self.budget, steps: 1 }),
        }
    }

    /// Takes back a step, or the raising of the budget.
    pub fn step_back(&mut self) {
        match self.rounds.as_mut_slice() {
            [Round { steps: ..=1, .. }] => self.rounds.clear(),
            [.., earlier, Round { steps: 0, .. }] => {
                self.budget = earlier.budget;
                self.rounds.pop();
            }
            [.., round] => round.steps -= 1,
            [] => {}
        }
    }
}
