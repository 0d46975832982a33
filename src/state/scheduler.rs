//! Decides what one worker does: the most wanted open question first, and none that is outdated.
//! Answers are filed under their questions, so one can never be shown for another.

use std::time::Duration;

use crate::analysis::{Letter, Service};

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

/// What becomes of an order.
#[derive(Clone, Debug)]
pub enum News {
    Responded(Ticket, Vec<u8>),
    Died(Ticket, String),
    PatienceEnded(Ticket),
}

pub enum Order {
    /// To the worker, which is started if there is none.
    Send(Ticket, Letter),
    EndWorker,
    /// Send `PatienceEnded` after this time.
    Wait(Ticket, Duration),
    /// Tell the user why the worker died, and whether it is tried again.
    Report {
        cause: String,
        is_retried: bool,
    },
}

/// A scheduler, whatever its questions.
pub trait Job {
    fn hear(&mut self, news: News);

    /// What the worker should now be told.
    fn orders(&mut self) -> Vec<Order>;
}

pub struct Scheduler<Q: Question> {
    wanted: Vec<Q>,
    files: Vec<Filed<Q>>,
    /// What the worker is busy with.
    running: Option<Q>,
    /// What it last responded to. It may hold that question's workings.
    last: Option<Q>,
    ticket: Ticket,
    orders: Vec<Order>,
    revision: u64,
}

impl<Q: Question> Default for Scheduler<Q> {
    fn default() -> Self {
        Self {
            wanted: Vec::new(),
            files: Vec::new(),
            running: None,
            last: None,
            ticket: 0,
            orders: Vec::new(),
            revision: 0,
        }
    }
}

impl<Q: Question> Job for Scheduler<Q> {
    fn hear(&mut self, news: News) {
        match news {
            News::Responded(ticket, bytes) if ticket == self.ticket => {
                match postcard::from_bytes(&bytes) {
                    Ok(response) => self.file(response),
                    Err(error) => self.fail(error.to_string()),
                }
            }
            News::Died(ticket, cause) if ticket == self.ticket => self.fail(cause),
            News::PatienceEnded(ticket) if ticket == self.ticket && self.is_outdated() => {
                self.end_worker();
            }
            News::Responded(..) | News::Died(..) | News::PatienceEnded(_) => {}
        }
    }

    fn orders(&mut self) -> Vec<Order> {
        self.ask_next();
        std::mem::take(&mut self.orders)
    }
}

impl<Q: Question> Scheduler<Q> {
    /// Nothing until the question has been wanted.
    pub fn get(&self, question: &Q) -> Option<&Filed<Q>> {
        self.files.iter().find(|filed| filed.question == *question)
    }

    fn get_mut(&mut self, question: &Q) -> Option<&mut Filed<Q>> {
        self.files.iter_mut().find(|filed| filed.question == *question)
    }

    /// The complete answer.
    pub fn answer(&self, question: &Q) -> Option<&Q::Answer> {
        self.get(question).filter(|filed| filed.status == Status::Done)?.answer.as_ref()
    }

    /// Why a question will have no answer.
    pub fn failure(&self, question: &Q) -> Option<&str> {
        match &self.get(question)?.status {
            Status::Failed(cause) => Some(cause),
            _ => None,
        }
    }

    pub fn wanted(&self) -> &[Q] {
        &self.wanted
    }

    /// Counts the changes, so that a reader need not compare large answers.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// The questions whose answers the page shows, the most wanted first.
    pub fn want(&mut self, wanted: Vec<Q>) {
        if wanted != self.wanted {
            self.wanted = wanted;
            self.sort_files();
            if self.is_outdated() {
                self.orders.push(Order::Wait(self.ticket, Q::PATIENCE));
            }
        }
    }

    /// Stops the wanted questions where they are.
    pub fn stop(&mut self) {
        let open = self.files.iter_mut().filter(|filed| filed.status == Status::Open);
        open.for_each(|filed| filed.status = Status::Stopped);
        self.revision += 1;
        self.end_worker();
    }

    /// Starts them again from nothing.
    pub fn restart(&mut self) {
        self.files.clear();
        self.sort_files();
        self.end_worker();
    }

    /// While nothing is wanted, all that is done stays: the user may have gone to another tab.
    fn sort_files(&mut self) {
        let wanted = &self.wanted;
        self.files.retain(|Filed { question, status, .. }| {
            let is_useful = wanted.is_empty() || wanted.iter().any(|new| question.is_related(new));
            wanted.contains(question) || *status == Status::Done && is_useful
        });
        for question in wanted {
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
        self.revision += 1;
    }

    fn is_outdated(&self) -> bool {
        self.running.as_ref().is_some_and(|running| !self.wanted.contains(running))
    }

    fn end_worker(&mut self) {
        if self.running.take().is_some() {
            self.last = None;
            self.ticket += 1;
            self.orders.push(Order::EndWorker);
        }
    }

    fn file(&mut self, response: Response<Q>) {
        let Some(question) = self.running.take() else { return };
        if let Some(filed) = self.get_mut(&question) {
            let is_complete = question.file(&mut filed.answer, response);
            if is_complete {
                filed.status = Status::Done;
            }
            self.revision += 1;
        }
        self.last = Some(question);
    }

    fn fail(&mut self, cause: String) {
        let mut is_retried = true;
        if let Some(filed) = self.running.clone().and_then(|running| self.get_mut(&running)) {
            filed.failures += 1;
            if filed.failures == ATTEMPTS {
                filed.status = Status::Failed(cause.clone());
            }
            is_retried = filed.status == Status::Open;
            self.revision += 1;
        }
        self.end_worker();
        self.orders.push(Order::Report { cause, is_retried });
    }

    fn ask_next(&mut self) {
        let has_given_up = |filed: &Filed<Q>| matches!(filed.status, Status::Failed(_));
        if self.running.is_some() || self.files.iter().any(has_given_up) {
            return;
        }
        let mut wanted = self.wanted.iter().filter_map(|question| self.get(question));
        if let Some(Filed { question, answer, .. }) =
            wanted.find(|filed| filed.status == Status::Open)
        {
            let request = question.request(answer.as_ref(), self.last.as_ref());
            self.running = Some(question.clone());
            self.ticket += 1;
            self.orders.push(Order::Send(self.ticket, Letter::to::<Q::Service>(&request)));
        }
    }
}
