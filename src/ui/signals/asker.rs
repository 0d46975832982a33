//! Carries out a scheduler's orders on a worker.

use std::rc::Rc;

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::Page;
use crate::state::scheduler::{Filed, Job, News, Order, Question, Scheduler, Status};
use crate::ui::browser::host;
use crate::ui::browser::worker::Worker;

pub struct Asker<Q: Question> {
    page: Page,
    scheduler: RwSignal<Scheduler<Q>>,
    worker: StoredValue<Rc<Worker>, LocalStorage>,
}

impl<Q: Question> Clone for Asker<Q> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Q: Question> Copy for Asker<Q> {}

impl<Q: Question> Asker<Q> {
    /// Keeps a worker on the questions that are `wanted`, the first one first.
    pub fn new(page: Page, wanted: impl Fn() -> Vec<Q> + 'static) -> Self {
        let worker = StoredValue::new_local(Rc::default());
        let asker = Self { page, scheduler: RwSignal::default(), worker };
        Effect::watch(wanted, move |wanted, _, _| asker.send(|it| it.want(wanted.clone())), true);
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

    pub fn send(self, event: impl FnOnce(&mut Scheduler<Q>)) {
        event(&mut self.scheduler.write());
        let orders = self.scheduler.write().orders();
        orders.into_iter().for_each(|order| self.carry_out(order));
    }

    fn carry_out(self, order: Order) {
        match order {
            Order::Send(ticket, letter) => {
                let response = self.worker.get_value().run(letter);
                spawn_local(async move {
                    let news = match response.await {
                        Ok(bytes) => News::Responded(ticket, bytes),
                        Err(error) => News::Died(ticket, host::describe(&error)),
                    };
                    self.send(|it| it.hear(news));
                });
            }
            Order::EndWorker => std::mem::take(&mut *self.worker.write_value()).stop(),
            Order::Wait(ticket, patience) => {
                set_timeout(move || self.send(|it| it.hear(News::PatienceEnded(ticket))), patience);
            }
            Order::Report { cause, .. } => {
                self.page.tell_error(format!("The background computation failed: {cause}."));
            }
        }
    }
}
