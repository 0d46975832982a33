//! Carries out a scheduler's orders on a worker.

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen_futures::JsFuture;

use super::Page;
use crate::analysis::Service;
use crate::state::scheduler::{Event, Filed, Order, Question, Scheduler, Status};
use crate::ui::browser::host;
use crate::ui::browser::worker::Worker;

pub struct Asker<Q: Question> {
    page: Page,
    scheduler: RwSignal<Scheduler<Q>>,
    worker: StoredValue<Option<Worker<Q::Service>>, LocalStorage>,
}

impl<Q: Question> Clone for Asker<Q> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Q: Question> Copy for Asker<Q> {}

async fn await_program(page: Page, has_program: RwSignal<bool>) {
    match JsFuture::from(host::second_program()).await {
        Ok(_) => _ = has_program.try_set(true),
        Err(error) => page.tell_error(format!(
            "Proofs, the search and the experiment cannot start: {}. Your next change will try again; your work is safe.",
            host::describe(&error)
        )),
    }
}

impl<Q: Question> Asker<Q> {
    /// Keeps a worker on the questions that are `wanted`, the first one first.
    pub fn new(page: Page, wanted: impl Fn() -> Vec<Q> + 'static) -> Self {
        let asker =
            Self { page, scheduler: RwSignal::default(), worker: StoredValue::new_local(None) };
        let has_program = RwSignal::new(!Q::Service::IS_APART);
        Effect::watch(
            move || (wanted(), has_program.get()),
            move |(wanted, is_there), _, _| {
                if *is_there {
                    asker.send(Event::Want(wanted.clone()));
                } else if !wanted.is_empty() {
                    spawn_local(await_program(page, has_program));
                }
            },
            true,
        );
        asker
    }

    /// Nothing until the question has been taken up.
    pub fn with<T>(self, question: &Q, read: impl FnOnce(&Filed<Q>) -> T) -> Option<T> {
        self.scheduler.read().get(question).map(read)
    }

    /// The complete answer, or why there will be none.
    pub fn reply(self, question: &Q) -> Option<Result<Q::Answer, String>>
    where
        Q::Answer: Clone,
    {
        self.with(question, |filed| match &filed.status {
            Status::Done => filed.answer.clone().map(Ok),
            Status::Failed(cause) => Some(Err(cause.clone())),
            Status::Open | Status::Stopped => None,
        })?
    }

    pub fn send(self, event: Event<Q>) {
        let orders = self.scheduler.write().update(event);
        orders.into_iter().for_each(|order| self.carry_out(order));
    }

    fn carry_out(self, order: Order<Q>) {
        match order {
            Order::Send(ticket, request) => {
                let worker = self.worker.write_value().get_or_insert_with(Worker::spawn).clone();
                let response = worker.run(&request);
                spawn_local(async move {
                    self.send(match response.await {
                        Ok(response) => Event::Responded(ticket, response),
                        Err(error) => Event::Died(ticket, error.to_string()),
                    });
                });
            }
            Order::EndWorker => {
                if let Some(worker) = self.worker.write_value().take() {
                    worker.stop();
                }
            }
            Order::Wait(ticket) => {
                set_timeout(move || self.send(Event::PatienceEnded(ticket)), Q::PATIENCE);
            }
            Order::Report { cause, is_retried } => {
                let next = if is_retried {
                    "It has been started again"
                } else {
                    "Your next change will try again"
                };
                self.page.tell_error(format!(
                    "The background computation failed: {cause}. {next}; your work is safe."
                ));
            }
        }
    }
}
