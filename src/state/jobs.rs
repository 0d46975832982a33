//! The long jobs. Each has a worker: its questions leave as effects, and the answers return as
//! messages.

use super::cube::Cube;
use super::experiment::Experiment;
use super::importing::Importing;
use super::proving::Proving;
use super::reading::Reader;
use super::sampling::Sampler;
use super::scheduler::{Job, News, Order, Scheduler};
use super::typeset::Typesetting;
use super::{Effect, InForce, Message, Notice, Outbox};
use crate::analysis::service::{Offered, offer};
use crate::analysis::{Reporter, Searcher, Solver, TheoremProver};
use crate::content::LatexWriter;
use crate::content::proof::{Prover, Surveyor};
use crate::document::sweep::Sweep;
use crate::experiment::Experimenter;
use crate::formats::markup::Typesetter;
use crate::formats::points::PointReader;

/// What the workers of the page's own program can run.
pub fn first_services() -> Vec<Offered> {
    vec![offer::<Solver>(), offer::<Reporter>(), offer::<Sampler>()]
}

/// Those that are `IS_APART`.
pub fn second_services() -> Vec<Offered> {
    vec![
        offer::<Prover>(),
        offer::<Surveyor>(),
        offer::<TheoremProver>(),
        offer::<Searcher>(),
        offer::<Experimenter>(),
        offer::<Reader>(),
        offer::<PointReader>(),
        offer::<Typesetter>(),
        offer::<LatexWriter>(),
    ]
}

/// A worker, by the place of its scheduler among all.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct WorkerId(usize);

#[derive(Default)]
pub struct Jobs {
    pub cube: Cube,
    pub importing: Importing,
    /// The chart of gaps.
    pub sweep: Scheduler<Sweep>,
    pub proving: Proving,
    pub typesetting: Typesetting,
    pub experiment: Experiment,
}

impl Jobs {
    fn schedulers(&mut self) -> Vec<&mut dyn Job> {
        let mut schedulers: Vec<&mut dyn Job> = vec![&mut self.cube.scheduler, &mut self.sweep];
        schedulers.push(&mut self.typesetting.scheduler);
        schedulers.push(&mut self.importing.scheduler);
        schedulers.extend(self.proving.schedulers());
        schedulers.extend(self.experiment.schedulers());
        schedulers
    }

    /// After each message, every job says which questions it now wants.
    pub(super) fn ask(&mut self, in_force: &InForce, outbox: &mut Outbox) {
        self.proving.ask(in_force);
        self.importing.ask(in_force.dialog);
        self.experiment.ask(in_force);
        self.sweep.want(Sweep::of(&in_force.document).into_iter().collect());

        for (place, scheduler) in self.schedulers().into_iter().enumerate() {
            for order in scheduler.orders() {
                post(WorkerId(place), order, outbox);
            }
        }
    }

    pub(super) fn hear(&mut self, worker: WorkerId, news: News) {
        self.schedulers()[worker.0].hear(news);
    }
}

fn post(worker: WorkerId, order: Order, outbox: &mut Outbox) {
    match order {
        Order::Send(ticket, letter) => outbox.push(Effect::Ask(worker, ticket, letter)),
        Order::EndWorker => outbox.push(Effect::EndWorker(worker)),
        Order::Wait(ticket, patience) => {
            outbox.later(patience, Message::Worker(worker, News::PatienceEnded(ticket)));
        }
        Order::Report { cause, is_retried } => {
            let next = if is_retried {
                "It has been started again"
            } else {
                "Your next change will try again"
            };
            outbox.notify(Notice::error(format!(
                "The background computation failed: {cause}. {next}; your work is safe."
            )));
        }
    }
}
