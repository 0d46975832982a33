//! The paper's cutting-plane method. Its LP is the lowest vertex of the cuts' epigraph.

use super::{Minimum, budget_constraint};
use crate::extension::{Extensions, Operator};
use crate::geometry::{Affine, Point, Polytope};
use crate::number::Rational;
use crate::set_function::Subset;

/// So many steps under one budget.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stage {
    pub budget: usize,
    pub steps: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub budget: usize,
    pub point: Point,
    /// The subset that attains M_γ's maximum at the point.
    pub subset: Subset,
    /// The allowed operator whose piece for that subset is highest at the point.
    pub source: Operator,
    pub cut: Affine,
    /// Whether the cut is above the model at the point. If not, the method has ended.
    pub lifts: bool,
    /// The LP's solution after this step.
    pub bound: Minimum,
}

/// A run of the method.
#[derive(Clone, Debug, PartialEq)]
pub struct CuttingPlanes {
    pub steps: Vec<Step>,
    /// The stages as far as they went: the method can end before it has taken all the steps asked for.
    pub stages: Vec<Stage>,
    /// Whether the method has ended under the last budget.
    pub has_ended: bool,
}

impl CuttingPlanes {
    /// M_γ may always give cuts, and `others` beside it. Each stage keeps the cuts of those before.
    pub fn run(extensions: &Extensions, others: &[Operator], stages: &[Stage]) -> Self {
        let mut run = Self { steps: Vec::new(), stages: Vec::new(), has_ended: false };
        for stage in stages {
            let mut model = Model::new(extensions.g().size(), stage.budget);
            run.cuts().for_each(|cut| model.add(cut));
            run.has_ended = false;
            let earlier_steps = run.steps.len();
            for _ in 0..stage.steps {
                let step = model.step(extensions, others);
                run.has_ended = !step.lifts;
                run.steps.push(step);
                if run.has_ended {
                    break;
                }
            }
            run.stages.push(Stage { steps: run.steps.len() - earlier_steps, ..*stage });
        }
        run
    }

    /// The cuts whose maximum is the model so far.
    pub fn cuts(&self) -> impl Iterator<Item = &Affine> {
        self.steps.iter().filter(|step| step.lifts).map(|step| &step.cut)
    }
}

/// The maximum of the cuts, over the part of the cube that the budget allows.
struct Model {
    size: usize,
    budget: usize,
    epigraph: Option<Polytope>,
}

impl Model {
    fn new(size: usize, budget: usize) -> Self {
        Self { size, budget, epigraph: None }
    }

    fn add(&mut self, cut: &Affine) {
        self.epigraph = match self.epigraph.take() {
            Some(epigraph) => epigraph.clip(&(&Affine::coordinate(self.size) - cut)),
            None => {
                let allowed =
                    Polytope::unit_cube(self.size).clip(&budget_constraint(self.size, self.budget));
                allowed.map(|allowed| allowed.epigraph(cut))
            }
        };
    }

    fn minimum(&self) -> Option<Minimum> {
        let split = |mut vertex: Point| (vertex.0.pop().unwrap_or_default(), vertex);
        Some(Minimum::among(self.epigraph.as_ref()?.points().map(split).collect()))
    }

    fn step(&mut self, extensions: &Extensions, others: &[Operator]) -> Step {
        let before = self.minimum();
        let point = before
            .as_ref()
            .map_or_else(|| Point::origin(self.size), |before| before.minimiser.clone());
        let position =
            extensions[Operator::M].evaluate(&point).1.first().copied().unwrap_or_default();
        let piece = |operator: Operator| &extensions[operator].pieces()[position];
        let higher = |best: Operator, &other: &Operator| {
            if piece(other).at(&point) > piece(best).at(&point) { other } else { best }
        };
        let source = others.iter().fold(Operator::M, higher);
        let cut = piece(source).clone();
        let lifts = before.is_none_or(|before| cut.at(&point) > before.value);
        if lifts {
            self.add(&cut);
        }
        let bound = self
            .minimum()
            .unwrap_or_else(|| Minimum { value: Rational::ZERO, minimiser: point.clone() });
        Step { budget: self.budget, point, subset: Subset::at(position), source, cut, lifts, bound }
    }
}
