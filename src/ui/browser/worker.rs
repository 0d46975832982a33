//! Both ends of the Web Worker. Tasks and answers travel in postcard's format, which takes less
//! code than JSON.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use js_sys::{Function, Promise, Uint8Array};
use leptos::prelude::set_timeout_with_handle;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{DedicatedWorkerGlobalScope, Event, MessageEvent};

use super::host;
use crate::analysis::{Answer, Solver, Task};

/// A worker that is closed or killed sends no event. It shows by not confirming a task in time.
const TIME_TO_CONFIRM: Duration = Duration::from_secs(5);

#[derive(Clone, Debug, thiserror::Error)]
pub enum WorkerError {
    #[error("it was stopped")]
    Stopped,
    #[error("{0}")]
    Died(String),
}

fn encode(message: &impl Serialize) -> postcard::Result<JsValue> {
    Ok(Uint8Array::from(&postcard::to_allocvec(message)?[..]).into())
}

fn decode<T: DeserializeOwned>(event: &MessageEvent) -> postcard::Result<T> {
    postcard::from_bytes(&Uint8Array::new(&event.data()).to_vec())
}

/// The page's end. It takes one task at a time.
#[derive(Clone)]
pub struct Worker {
    inner: Result<web_sys::Worker, JsValue>,
    /// Ends the wait for the current message.
    interrupt: Rc<RefCell<Option<Function>>>,
}

impl Worker {
    pub fn spawn() -> Self {
        Self { inner: host::spawn_worker(), interrupt: Rc::default() }
    }

    pub fn stop(&self) {
        if let Ok(worker) = &self.inner {
            worker.terminate();
        }
        self.interrupt_with(&JsValue::NULL);
    }

    fn interrupt_with(&self, reason: &JsValue) {
        if let Some(reject) = self.interrupt.take() {
            let _ = reject.call1(&JsValue::NULL, reason);
        }
    }

    pub async fn run(&self, task: &Task) -> Result<Answer, WorkerError> {
        let died = |error: &JsValue| {
            if error.is_null() {
                WorkerError::Stopped
            } else {
                WorkerError::Died(host::describe(error))
            }
        };
        let garbled = |error: postcard::Error| WorkerError::Died(error.to_string());
        let worker = self.inner.as_ref().map_err(died)?;
        worker.post_message(&encode(task).map_err(garbled)?).map_err(|error| died(&error))?;

        let this = self.clone();
        let watchdog = set_timeout_with_handle(
            move || this.interrupt_with(&"the worker does not answer".into()),
            TIME_TO_CONFIRM,
        );
        let confirmation = self.next_message(worker).await;
        watchdog.iter().for_each(|timer| timer.clear());
        confirmation.map_err(|error| died(&error))?;
        decode(&self.next_message(worker).await.map_err(|error| died(&error))?).map_err(garbled)
    }

    async fn next_message(&self, worker: &web_sys::Worker) -> Result<MessageEvent, JsValue> {
        let message = Promise::new(&mut |resolve, reject| {
            worker.set_onmessage(Some(&resolve));
            worker.set_onerror(Some(&reject));
            self.interrupt.replace(Some(reject));
        });
        let outcome = JsFuture::from(message).await;
        // The page reports a failure itself, so it need not reach the console as well.
        let event = outcome.inspect_err(|error| {
            error.dyn_ref::<Event>().into_iter().for_each(Event::prevent_default)
        })?;
        Ok(event.unchecked_into())
    }
}

/// The worker's end: confirms each task, then answers it.
pub fn serve() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let (page, mut solver) = (scope.clone(), Solver::default());
    let on_task = Closure::<dyn FnMut(MessageEvent) -> Result<(), JsValue>>::new(
        move |event: MessageEvent| {
            page.post_message(&JsValue::NULL)?;
            let answer = decode(&event).and_then(|task| encode(&solver.solve(task)));
            page.post_message(&answer.map_err(|error| error.to_string())?)
        },
    );
    scope.set_onmessage(Some(on_task.into_js_value().unchecked_ref()));
}
