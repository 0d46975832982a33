//! Decides what one worker does: the most wanted open question first, and none that is outdated.
//! Answers are filed under their questions, so one can never be shown for another.

use std::time::Duration;

use crate::analysis::Service;

/// After this many failures of its worker, a question is given up.
const ATTEMPTS: u32 = 3;

pub type Request<Q> = <<Q as Question>::Service as Service>::Request;
pub type Response<Q> = <<Q as Question>::Service as Service>::Response;

/// Something that a service answers, in one request or in several.
pub trait Question: Clone + PartialEq + Send + Sync + 'static {
    type Service: Service;
    type Answer: Send + Sync;

    /// How long an outdated request may hold up the next. Most end well before, which spares
    /// starting another worker.
    const PATIENCE: Duration = Duration::from_millis(150);

    /// The next request, given the answer so far and what the worker last worked on.
    fn request(&self, so_far: Option<&Self::Answer>, last: Option<&Self>) -> Request<Self>;

    /// Adds a response to the answer so far, and says whether that is now complete.
    fn file(&self, so_far: &mut Option<Self::Answer>, response: Response<Self>) -> bool;

    /// Whether its answer is worth keeping while `other` is wanted.
    fn is_related(&self, other: &Self) -> bool {
        self == other
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    Open,
    Done,
    Stopped,
    Failed(String),
}

pub struct Filed<Q: Question> {
    question: Q,
    pub answer: Option<Q::Answer>,
    pub status: Status,
    failures: u32,
}

/// Tells the response to the current request from one that crossed a stop.
pub type Ticket = u64;

pub enum Event<Q: Question> {
    /// The questions whose answers the page shows, the most wanted first.
    Want(Vec<Q>),
    /// Stops the wanted questions where they are.
    Stop,
    /// Starts them again from nothing.
    Restart,
    Responded(Ticket, Response<Q>),
    Died(Ticket, String),
    PatienceEnded(Ticket),
}

pub enum Order<Q: Question> {
    /// To the worker, which is started if there is none.
    Send(Ticket, Request<Q>),
    EndWorker,
    /// Send `PatienceEnded` after `Q::PATIENCE`.
    Wait(Ticket),
    /// Tell the user why the worker died, and whether it is tried again.
    Report {
        cause: String,
        is_retried: bool,
    },
}

pub struct Scheduler<Q: Question> {
    wanted: Vec<Q>,
    files: Vec<Filed<Q>>,
    /// What the worker is busy with.
    running: Option<Q>,
    /// What it last responded to. It may hold that question's workings.
    last: Option<Q>,
    ticket: Ticket,
}

impl<Q: Question> Default for Scheduler<Q> {
    fn default() -> Self {
        Self { wanted: Vec::new(), files: Vec::new(), running: None, last: None, ticket: 0 }
    }
}

impl<Q: Question> Scheduler<Q> {
    pub fn get(&self, question: &Q) -> Option<&Filed<Q>> {
        self.files.iter().find(|filed| filed.question == *question)
    }

    fn get_mut(&mut self, question: &Q) -> Option<&mut Filed<Q>> {
        self.files.iter_mut().find(|filed| filed.question == *question)
    }

    pub fn update(&mut self, event: Event<Q>) -> Vec<Order<Q>> {
        let mut orders = Vec::new();
        match event {
            Event::Want(wanted) => {
                self.want(wanted);
                if self.is_outdated() {
                    orders.push(Order::Wait(self.ticket));
                }
            }
            Event::Stop => {
                let open = self.files.iter_mut().filter(|filed| filed.status == Status::Open);
                open.for_each(|filed| filed.status = Status::Stopped);
                orders.extend(self.end_worker());
            }
            Event::Restart => {
                self.files.clear();
                self.want(self.wanted.clone());
                orders.extend(self.end_worker());
            }
            Event::Responded(ticket, response) if ticket == self.ticket => self.file(response),
            Event::Died(ticket, cause) if ticket == self.ticket => {
                let is_retried = self.fail(&cause);
                orders.extend(self.end_worker());
                orders.push(Order::Report { cause, is_retried });
            }
            Event::PatienceEnded(ticket) if ticket == self.ticket && self.is_outdated() => {
                orders.extend(self.end_worker());
            }
            Event::Responded(..) | Event::Died(..) | Event::PatienceEnded(_) => {}
        }
        orders.extend(self.ask_next());
        orders
    }

    /// While nothing is wanted, all that is done stays: the user may have gone to another tab.
    fn want(&mut self, wanted: Vec<Q>) {
        self.files.retain(|Filed { question, status, .. }| {
            let is_useful = wanted.is_empty() || wanted.iter().any(|new| question.is_related(new));
            wanted.contains(question) || *status == Status::Done && is_useful
        });
        for question in &wanted {
            if self.get(question).is_none() {
                let question = question.clone();
                self.files.push(Filed {
                    question,
                    answer: None,
                    status: Status::Open,
                    failures: 0,
                });
            }
        }
        self.wanted = wanted;
    }

    fn is_outdated(&self) -> bool {
        self.running.as_ref().is_some_and(|running| !self.wanted.contains(running))
    }

    fn end_worker(&mut self) -> Option<Order<Q>> {
        self.running.take()?;
        (self.last, self.ticket) = (None, self.ticket + 1);
        Some(Order::EndWorker)
    }

    fn file(&mut self, response: Response<Q>) {
        let Some(question) = self.running.take() else { return };
        if let Some(filed) = self.get_mut(&question)
            && question.file(&mut filed.answer, response)
        {
            filed.status = Status::Done;
        }
        self.last = Some(question);
    }

    /// Says whether the running question gets another attempt.
    fn fail(&mut self, cause: &str) -> bool {
        let running = self.running.clone();
        let Some(filed) = running.and_then(|running| self.get_mut(&running)) else { return true };
        filed.failures += 1;
        if filed.failures == ATTEMPTS {
            filed.status = Status::Failed(cause.into());
        }
        filed.status == Status::Open
    }

    fn ask_next(&mut self) -> Option<Order<Q>> {
        let has_given_up = |filed: &Filed<Q>| matches!(filed.status, Status::Failed(_));
        if self.running.is_some() || self.files.iter().any(has_given_up) {
            return None;
        }
        let mut wanted = self.wanted.iter().filter_map(|question| self.get(question));
        let Filed { question, answer, .. } = wanted.find(|filed| filed.status == Status::Open)?;
        let request = question.request(answer.as_ref(), self.last.as_ref());
        (self.running, self.ticket) = (Some(question.clone()), self.ticket + 1);
        Some(Order::Send(self.ticket, request))
    }
}
