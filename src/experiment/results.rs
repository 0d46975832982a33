//! What a run has found so far.

use std::f64::consts::E;
use std::iter::once;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::baselines::{Baseline, baselines};
use super::coverage::Coverage;
use super::cutting_planes::Bound;
use super::margin::{Margin, round};
use crate::extension::built_in::M;
use crate::extension::{OperatorId, Operators};
use crate::formula::Slopes;
use crate::number::Rational;

/// An operator that gives cuts beside M_γ. It must extend every supermodular function of every size.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cutter {
    pub symbol: String,
    /// What the command takes for it: its key, or the rules of a user's own.
    pub operand: String,
    pub slopes: Slopes,
}

impl Cutter {
    /// Those of `ids` that have planes.
    pub fn each(ids: &[OperatorId], operators: &Operators) -> Vec<Self> {
        let cutter = |&id: &OperatorId| {
            let definition = operators.get(id)?;
            let slopes = definition.slopes()?.clone();
            let operand = if id.is_own() { slopes.to_string() } else { id.key().into() };
            Some(Self { symbol: definition.symbol.clone(), operand, slopes })
        };
        ids.iter().filter_map(cutter).collect()
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    /// Above 0, and at most 1.
    pub quantile: Rational,
    pub cutters: Vec<Cutter>,
    /// The largest budget, at most the number of points.
    pub budgets: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Results {
    pub quantile: Rational,
    pub eps: f64,
    /// Who gives cuts beside M_γ. Without any, the closed form is the whole answer.
    pub cutters: Vec<Cutter>,
    coverage: Coverage,
    baselines: Vec<Baseline>,
    /// For the budgets that the cutting planes have reached.
    bounds: Vec<Bound>,
}

/// Values of g, and lower bounds on it, under one budget.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Figures {
    pub budget: usize,
    pub margin_bound: f64,
    pub margin_rounded: f64,
    pub greedy: f64,
    /// greedy/(1 − 1/e).
    pub greedy_bound: f64,
    /// The mean over all sets of this size.
    pub random: f64,
    pub mixed: Option<Mixed>,
}

/// What the cutting planes give.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mixed {
    pub bound: f64,
    pub rounded: f64,
    pub cuts: usize,
    /// If not, the bound is valid, but more cuts could tighten it.
    pub has_ended: bool,
}

/// Who found a set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Mixed,
    Greedy,
    Margin,
}

/// The best set found under one budget.
#[derive(Clone, Debug, PartialEq)]
pub struct Selection {
    pub source: Source,
    /// Each exemplar with the points that no earlier one covers, those with the most first.
    pub groups: Vec<(usize, Vec<usize>)>,
    pub uncovered: Vec<usize>,
    pub covered: usize,
    /// No set of this size covers more.
    pub limit: usize,
    /// Whether the cutting planes have yet to end under this budget.
    pub is_provisional: bool,
}

impl Results {
    pub(super) fn new(settings: Settings, eps: f64, coverage: Coverage) -> Self {
        let Settings { quantile, cutters, budgets } = settings;
        Self {
            quantile,
            eps,
            cutters,
            baselines: baselines(&coverage, budgets),
            coverage,
            bounds: Vec::new(),
        }
    }

    /// Takes the next budget's bound, or a later one for the last budget.
    pub fn record(&mut self, bound: Bound) {
        self.bounds.truncate(bound.budget - 1);
        self.bounds.push(bound);
    }

    pub fn size(&self) -> usize {
        self.coverage.size()
    }

    pub fn inverse_gamma(&self) -> usize {
        self.coverage.inverse_gamma()
    }

    pub fn budgets(&self) -> usize {
        self.baselines.len()
    }

    pub fn budgets_done(&self) -> usize {
        if self.cutters.is_empty() {
            return self.budgets();
        }
        self.bounds.iter().filter(|bound| bound.has_ended).count()
    }

    pub fn is_complete(&self) -> bool {
        self.budgets_done() == self.budgets()
    }

    /// All who give cuts, as the command takes them.
    pub fn cuts_from(&self) -> Vec<String> {
        let others = self.cutters.iter().map(|cutter| cutter.operand.clone());
        once(M.key().into()).chain(others).collect()
    }

    /// The same by their symbols.
    pub fn cutter_symbols(&self) -> String {
        let others = self.cutters.iter().map(|cutter| &*cutter.symbol);
        once("Mγ").chain(others).join(", ")
    }

    pub fn cuts(&self) -> usize {
        self.bounds.last().map_or(0, |bound| bound.cuts)
    }

    pub fn figures(&self) -> impl Iterator<Item = Figures> {
        (1..=self.budgets()).map(|budget| self.at(budget))
    }

    pub fn at(&self, budget: usize) -> Figures {
        let Baseline { margin_bound, margin_rounded, greedy, random } = self.baselines[budget - 1];
        let mixed = self.bounds.get(budget - 1).map(|bound| Mixed {
            // Before it ends, the LP can still be below M_γ's minimum.
            bound: bound.value.max(margin_bound),
            rounded: -(bound.covered as f64),
            cuts: bound.cuts,
            has_ended: bound.has_ended,
        });
        let greedy_bound = greedy / (1.0 - 1.0 / E);
        Figures { budget, margin_bound, margin_rounded, greedy, greedy_bound, random, mixed }
    }

    pub(super) fn chosen(&self, source: Source, budget: usize) -> Vec<usize> {
        match source {
            Source::Mixed => self.bounds[budget - 1].chosen.clone(),
            Source::Margin => round(&Margin::new(&self.coverage).minimum(budget).1, budget),
            Source::Greedy => {
                let greedy = self.coverage.greedy((0..self.size()).collect());
                greedy.take(budget).map(|(point, _)| point).collect()
            }
        }
    }

    pub fn best(&self, budget: usize) -> Selection {
        let figures = self.at(budget);
        let rounded = figures.mixed.map_or(0.0, |mixed| mixed.rounded);
        let source = if rounded < figures.greedy && rounded <= figures.margin_rounded {
            Source::Mixed
        } else if figures.margin_rounded < figures.greedy {
            Source::Margin
        } else {
            Source::Greedy
        };
        let chosen = self.chosen(source, budget);
        let covered = self.coverage.covered(chosen.iter().copied()).once;
        let bound = figures.mixed.map_or(figures.margin_bound, |mixed| mixed.bound);
        Selection {
            source,
            groups: self.coverage.greedy(chosen).collect(),
            uncovered: (0..self.size()).filter(|&point| !covered.contains(point)).collect(),
            covered: covered.len(),
            limit: self.size().min(-bound.max(figures.greedy_bound) as usize),
            is_provisional: budget > self.budgets_done(),
        }
    }
}
