//! The LP: the lowest point above all cuts, in the part of the cube that the budget allows.
//!
//! It is solved again from its last basis after each change. The solver's time grows with the
//! nonzero coefficients, so rows are kept sparse, and cuts that have long been idle are dropped.

use std::cmp::min_by_key;

use microlp::ComparisonOp::{Eq, Le};
use microlp::{Error, OptimizationDirection, Problem, Solution, SolveOutcome, Variable};

use super::coverage::Coverage;
use super::planes::Plane;

/// Heights closer than this count as equal. It is above the solver's own tolerance.
pub const TOLERANCE: f64 = 1e-6;
/// A cut is idle once this many solutions in a row have not touched it.
const PATIENCE: usize = 8;
/// Dropping cuts loses the basis, so it waits for this many, and for a third of all.
const FEWEST_TO_DROP: usize = 20;

struct Cut {
    plane: Plane,
    untouched_for: usize,
}

pub struct Relaxation {
    degrees: Vec<f64>,
    /// The points that have a variable. The others stay at 0.
    candidates: Vec<usize>,
    cuts: Vec<Cut>,
    budget: usize,
    solved: Option<(Variables, Solution)>,
    /// Cuts are dropped only after a rise, so that the method cannot go round in circles.
    value_at_last_drop: f64,
    pub x: Vec<f64>,
    pub value: f64,
}

impl Relaxation {
    /// Without a cut, under a budget of 1, at the origin.
    pub fn new(coverage: &Coverage, candidates: Vec<usize>) -> Self {
        let degrees = coverage.degrees();
        Self {
            degrees: degrees.iter().map(|&degree| degree as f64).collect(),
            candidates,
            cuts: Vec::new(),
            budget: 1,
            solved: None,
            value_at_last_drop: f64::NEG_INFINITY,
            x: vec![0.0; degrees.len()],
            value: f64::NEG_INFINITY,
        }
    }

    pub fn raise_budget(&mut self, budget: usize) -> Result<(), Error> {
        (self.budget, self.value_at_last_drop) = (budget, f64::NEG_INFINITY);
        self.drop_idle_cuts();
        let edited = self.solved.take().map(|(variables, solution)| {
            let outcome = solution.fix_var(variables.budget, budget as f64);
            (variables, outcome)
        });
        self.accept(edited)
    }

    pub fn add(&mut self, plane: Plane) -> Result<(), Error> {
        self.drop_idle_cuts();
        let edited = self.solved.take().map(|(variables, solution)| {
            let row = variables.row(&plane, &self.degrees);
            (variables, solution.add_constraint(row, Le, -plane.constant))
        });
        self.cuts.push(Cut { plane, untouched_for: 0 });
        self.accept(edited)
    }

    fn drop_idle_cuts(&mut self) {
        let idle = self.cuts.iter().filter(|cut| cut.untouched_for >= PATIENCE).count();
        let has_risen = self.value > self.value_at_last_drop + TOLERANCE;
        if has_risen && idle >= FEWEST_TO_DROP.max(self.cuts.len() / 3) {
            self.cuts.retain(|cut| cut.untouched_for < PATIENCE);
            (self.solved, self.value_at_last_drop) = (None, self.value);
        }
    }

    /// Takes the edited LP's solution. If there is none, or the solver stumbled, it starts afresh.
    fn accept(&mut self, edited: Option<(Variables, Outcome)>) -> Result<(), Error> {
        let (variables, solution) = match edited {
            Some((variables, Ok(SolveOutcome::Solution(solution)))) => (variables, solution),
            _ => self.solve()?,
        };
        for &(point, x) in &variables.x {
            self.x[point] = solution[x].clamp(0.0, 1.0);
        }
        self.value = solution[variables.height];
        self.solved = Some((variables, solution));
        for cut in &mut self.cuts {
            let is_touched = cut.plane.at(&self.x) > self.value - TOLERANCE;
            cut.untouched_for = if is_touched { 0 } else { cut.untouched_for + 1 };
        }
        Ok(())
    }

    fn solve(&self) -> Result<(Variables, Solution), Error> {
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let variables = Variables::new(&mut problem, &self.candidates, &self.degrees, self.budget);
        for Cut { plane, .. } in &self.cuts {
            problem.add_constraint(variables.row(plane, &self.degrees), Le, -plane.constant);
        }
        let solution = optimal(problem.solve())?.fix_var(variables.budget, self.budget as f64);
        Ok((variables, optimal(solution)?))
    }
}

type Outcome = Result<SolveOutcome, Error>;

fn optimal(outcome: Outcome) -> Result<Solution, Error> {
    Ok(outcome?.into_solution().expect("no time limit is set"))
}

struct Variables {
    /// Each with its point.
    x: Vec<(usize, Variable)>,
    height: Variable,
    /// Σ deg_i·x_i. Most slopes of most cuts are −deg_i, and this one term stands for them all.
    degree_sum: Variable,
    /// A variable, since the solver can move one without starting afresh.
    budget: Variable,
}

impl Variables {
    fn new(problem: &mut Problem, candidates: &[usize], degrees: &[f64], budget: usize) -> Self {
        let (size, total) = (degrees.len() as f64, degrees.iter().sum::<f64>());
        let x: Vec<_> = candidates.iter().map(|&i| (i, problem.add_var(0.0, (0.0, 1.0)))).collect();
        let height = problem.add_var(1.0, (-total, f64::INFINITY));
        let degree_sum = problem.add_var(0.0, (f64::NEG_INFINITY, f64::INFINITY));
        // More budget costs more than it can gain, so it stays put until it is fixed.
        let budget = problem.add_var(size + 1.0, (budget as f64, size));
        problem.add_constraint(x.iter().map(|&(_, x)| (x, 1.0)).chain([(budget, -1.0)]), Le, 0.0);
        let weighted = x.iter().map(|&(i, x)| (x, degrees[i]));
        problem.add_constraint(weighted.chain([(degree_sum, -1.0)]), Eq, 0.0);
        Self { x, height, degree_sum, budget }
    }

    /// The plane's slopes less the height, with `degree_sum` or without, whichever is shorter.
    fn row(&self, plane: &Plane, degrees: &[f64]) -> Vec<(Variable, f64)> {
        let row = |weight: f64| -> Vec<_> {
            let slopes = self.x.iter().map(|&(i, x)| (x, plane.slopes[i] + weight * degrees[i]));
            let others = [(self.height, -1.0), (self.degree_sum, -weight)];
            slopes.chain(others).filter(|term| term.1 != 0.0).collect()
        };
        min_by_key(row(0.0), row(1.0), Vec::len)
    }
}
