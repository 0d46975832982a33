//! The paper's cutting-plane method. Its LP is the lowest vertex of the cuts' epigraph.

use super::{Minimum, budget_constraint};
use crate::extension::built_in;
use crate::extension::{Extensions, OperatorId};
use crate::geometry::{Affine, Point, Polytope};
use crate::set_function::{SetFunction, Subset};

/// A number of steps, all under the same budget.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Round {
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
    pub source: OperatorId,
    pub cut: Affine,
    /// Whether the cut is above the model at the point. If not, the method has ended.
    pub lifts: bool,
    /// The LP's solution after this step.
    pub bound: Minimum,
    /// A set within the budget at which a cut so far lies above g. With one, `bound` proves nothing.
    pub overshoot: Option<Subset>,
}

/// A run of the method.
#[derive(Clone, Debug, PartialEq)]
pub struct CuttingPlanes {
    pub steps: Vec<Step>,
    /// The rounds as far as they went: the method can end before it has taken all the steps asked for.
    pub rounds: Vec<Round>,
    /// Whether the method has ended under the last budget.
    pub has_ended: bool,
}

impl CuttingPlanes {
    /// M_γ may always give cuts, and `others` beside it. Each round keeps the cuts of those before.
    pub fn run(extensions: &Extensions, others: &[OperatorId], rounds: &[Round]) -> Self {
        let mut run = Self { steps: Vec::new(), rounds: Vec::new(), has_ended: false };
        for round in rounds {
            let mut model = Model::new(extensions.g(), round.budget);
            run.cuts().for_each(|(_, cut)| model.add(&cut));
            run.has_ended = false;
            let earlier_steps = run.steps.len();
            for _ in 0..round.steps {
                let step = model.step(extensions, others);
                run.has_ended = !step.lifts;
                run.steps.push(step);
                if run.has_ended {
                    break;
                }
            }
            run.rounds.push(Round { steps: run.steps.len() - earlier_steps, ..*round });
        }
        run
    }

    /// The steps that reached a value under `budget`. Those of a smaller one do not hold for it.
    pub fn rises(&self, budget: usize) -> impl Iterator<Item = &Step> {
        let own = self.steps.iter().filter(move |step| step.budget == budget);
        own.enumerate().filter(|(index, step)| step.lifts || *index == 0).map(|(_, step)| step)
    }

    /// The cuts whose maximum is the model so far, each with the operator that gave it.
    pub fn cuts(&self) -> impl Iterator<Item = (OperatorId, Affine)> {
        self.steps.iter().filter(|step| step.lifts).map(|step| (step.source, step.cut.clone()))
    }
}

/// The maximum of the cuts, over the part of the cube that the budget allows.
struct Model<'a> {
    g: &'a SetFunction,
    size: usize,
    budget: usize,
    epigraph: Option<Polytope>,
    overshoot: Option<Subset>,
}

impl<'a> Model<'a> {
    fn new(g: &'a SetFunction, budget: usize) -> Self {
        Self { g, size: g.size(), budget, epigraph: None, overshoot: None }
    }

    fn add(&mut self, cut: &Affine) {
        let mut affordable = self.g.subsets().filter(|set| set.len() <= self.budget);
        let above = affordable.find(|&set| cut.at(&set.corner(self.size)) > self.g[set]);
        self.overshoot = self.overshoot.or(above);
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
        let split = |mut vertex: Point| (vertex.0.pop().expect("a height is last"), vertex);
        let vertices = self.epigraph.as_ref()?.points().map(split);
        let (value, minimiser) =
            vertices.min_by_key(|(height, at)| (height.clone(), at.complexity()))?;
        Some(Minimum { value, minimiser })
    }

    fn step(&mut self, extensions: &Extensions, others: &[OperatorId]) -> Step {
        let before = self.minimum();
        let point = before
            .as_ref()
            .map_or_else(|| Point::origin(self.size), |before| before.minimiser.clone());
        let position = extensions[built_in::M].evaluate(&point).1[0];
        let piece = |operator: OperatorId| &extensions[operator].pieces()[position];
        let higher = |best: OperatorId, &other: &OperatorId| {
            if piece(other).at(&point) > piece(best).at(&point) { other } else { best }
        };
        let source = others.iter().fold(built_in::M, higher);
        let cut = piece(source).clone();
        let lifts = before.is_none_or(|before| cut.at(&point) > before.value);
        if lifts {
            self.add(&cut);
        }
        let bound = self.minimum().expect("the first cut lifts, and every budget allows a point");
        Step {
            budget: self.budget,
            point,
            subset: Subset::at(position),
            source,
            cut,
            lifts,
            bound,
            overshoot: self.overshoot,
        }
    }
}
