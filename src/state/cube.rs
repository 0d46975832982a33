//! What is asked and known of the shown function's whole cube.

use std::sync::Arc;
use std::time::Duration;

use itertools::Itertools;

use super::scheduler::{self, Request, Scheduler};
use super::{Dialog, InForce, Message, Outbox};
use crate::analysis::{Answer, Question, Solver};
use crate::document::{Layout, Tab};
use crate::extension::{Extensions, OperatorId};
use crate::set_function::Subset;

/// With more digits than this, volumes take long enough that the gaps are asked for first.
const LONG_NUMBER: usize = 12;
/// How long a dragged value must stay put. Before that, its answers would be outdated unseen.
const REST: Duration = Duration::from_millis(60);

#[derive(Clone)]
pub struct OfCube(pub(super) Question, pub(super) Arc<Extensions>);

impl PartialEq for OfCube {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0 && scheduler::Question::is_related(self, other)
    }
}

impl scheduler::Question for OfCube {
    type Service = Solver;
    type Answer = Answer;

    fn request(&self, _: Option<&Answer>, _: Option<&Self>) -> Request<Self> {
        (self.1.problem.clone(), self.0)
    }

    fn file(&self, so_far: &mut Option<Answer>, answer: Answer) -> bool {
        *so_far = Some(answer);
        true
    }

    fn is_related(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.1, &other.1) || self.1.problem == other.1.problem
    }
}

/// One question serves both orders of a pair.
pub fn compare([first, second]: [OperatorId; 2]) -> Question {
    Question::Compare([first.min(second), first.max(second)])
}

/// The questions whose answers a view shows, the most wanted first. The verdict can be exported
/// from a tab that does not show it.
fn of_view(in_force: &InForce) -> Vec<Question> {
    let view = &in_force.view;
    let (mut wanted, listed) = (vec![compare(view.pair)], in_force.listed().into_iter());
    if in_force.extensions.g().values().iter().any(|value| value.digits() > LONG_NUMBER) {
        wanted.insert(0, Question::Gaps(view.pair));
    }
    wanted.push(Question::Corners(view.pair));
    let corner = Subset::of_corner(view.place.probe());
    wanted.extend(corner.map(|corner| Question::Neighbourhood(view.pair, corner)));
    if view.layout == Layout::Loss {
        wanted.insert(0, Question::Losses(view.pair));
    }
    match view.tab {
        Tab::Order => {
            wanted.extend(listed.clone().tuple_combinations().map(|(a, b)| compare([a, b])));
            wanted.extend(listed.map(Question::MeanBelowClosure));
        }
        Tab::Minimise => wanted.extend(listed.map(Question::Minima)),
        Tab::Explore | Tab::Prove => {}
        Tab::Experiment if in_force.dialog == Some(Dialog::Export) => {}
        Tab::Experiment => wanted.clear(),
    }
    wanted
}

#[derive(Default)]
pub struct Cube {
    pub(super) scheduler: Scheduler<OfCube>,
    /// What the view shows, whether or not it has been asked yet.
    pub shown: Vec<Question>,
    /// The last revision that was seen, and whether a drag has yet to rest on it.
    seen: u64,
    is_moving: bool,
}

impl Cube {
    pub fn answer(&self, question: Question, in_force: &InForce) -> Option<&Answer> {
        self.scheduler.answer(&OfCube(question, in_force.extensions.clone()))
    }

    pub fn revision(&self) -> u64 {
        self.scheduler.revision()
    }

    /// `goals` are asked last.
    pub(super) fn ask(&mut self, in_force: &InForce, goals: Vec<OfCube>, outbox: &mut Outbox) {
        let InForce { extensions, revision, is_dragging_value, .. } = in_force;
        if self.seen != *revision && *is_dragging_value {
            self.is_moving = true;
            outbox.later(REST, Message::Rested(*revision));
        }
        self.seen = *revision;
        self.is_moving &= is_dragging_value;
        self.shown = of_view(in_force);
        let shown = self.shown.iter().map(|&question| OfCube(question, extensions.clone()));
        self.scheduler.want(if self.is_moving { Vec::new() } else { shown.chain(goals).collect() });
    }

    pub(super) fn rest(&mut self, revision: u64) {
        self.is_moving &= revision != self.seen;
    }
}
