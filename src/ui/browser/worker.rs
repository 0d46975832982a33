//! Both ends of a Web Worker that runs one `Service`.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;
use std::time::Duration;

use js_sys::{Function, Promise, Uint8Array};
use leptos::prelude::set_timeout_with_handle;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{DedicatedWorkerGlobalScope, Event, MessageEvent};

use super::host;
use crate::analysis::service::{Offered, answer_letters};
use crate::analysis::{Letter, Service};

/// A worker that is closed or killed sends no event. It shows by not confirming a request in time.
const TIME_TO_CONFIRM: Duration = Duration::from_secs(5);

fn bytes_of(event: &MessageEvent) -> Vec<u8> {
    Uint8Array::new(&event.data()).to_vec()
}

/// Asks once, of a worker of its own, which no edit can cancel.
pub async fn ask<S: Service>(request: S::Request) -> Result<S::Response, JsValue> {
    let worker = Rc::new(Worker::default());
    let response = worker.clone().run(Letter::to::<S>(&request)).await;
    worker.stop();
    postcard::from_bytes(&response?).map_err(|error| error.to_string().into())
}

/// The page's end. It starts with its first request, and takes one at a time.
#[derive(Default)]
pub struct Worker {
    thread: OnceCell<Result<web_sys::Worker, JsValue>>,
    is_stopped: Cell<bool>,
    /// Ends the wait for the current message.
    interrupt: RefCell<Option<Function>>,
}

impl Worker {
    pub fn stop(&self) {
        if let Some(Ok(thread)) = self.thread.get() {
            thread.terminate();
        }
        self.is_stopped.set(true);
        self.interrupt_with(&JsValue::NULL);
    }

    /// Sends the request at once if it can, so that the worker need not wait for the page to render.
    pub fn run(self: Rc<Self>, letter: Letter) -> impl Future<Output = Result<Vec<u8>, JsValue>> {
        let sent = (!letter.is_apart).then(|| self.send(&letter));
        async move {
            let thread = match sent {
                Some(sent) => sent?,
                None => {
                    JsFuture::from(host::second_program()).await?;
                    self.send(&letter)?
                }
            };
            self.receive(&thread).await
        }
    }

    fn interrupt_with(&self, reason: &JsValue) {
        if let Some(reject) = self.interrupt.take() {
            let _ = reject.call1(&JsValue::NULL, reason);
        }
    }

    fn send(&self, letter: &Letter) -> Result<web_sys::Worker, JsValue> {
        if self.is_stopped.get() {
            return Err(JsValue::NULL);
        }
        let thread = self.thread.get_or_init(|| host::spawn_worker(letter.is_apart)).clone()?;
        thread.post_message(&Uint8Array::from(&letter.bytes[..]))?;
        Ok(thread)
    }

    async fn receive(self: Rc<Self>, worker: &web_sys::Worker) -> Result<Vec<u8>, JsValue> {
        let this = self.clone();
        let watchdog = set_timeout_with_handle(
            move || this.interrupt_with(&"the worker does not answer".into()),
            TIME_TO_CONFIRM,
        )?;
        let confirmation = self.next_message(worker).await;
        watchdog.clear();
        confirmation?;
        Ok(bytes_of(&self.next_message(worker).await?))
    }

    async fn next_message(&self, worker: &web_sys::Worker) -> Result<MessageEvent, JsValue> {
        let message = Promise::new(&mut |resolve, reject| {
            worker.set_onmessage(Some(&resolve));
            worker.set_onerror(Some(&reject));
            self.interrupt.replace(Some(reject));
        });
        let outcome = JsFuture::from(message).await;
        // The page reports a failure itself, so it need not reach the console as well.
        if let Some(event) = outcome.as_ref().err().and_then(JsValue::dyn_ref::<Event>) {
            event.prevent_default();
        }
        Ok(outcome?.unchecked_into())
    }
}

/// The worker's end: confirms each request, then answers it.
pub fn serve(services: Vec<Offered>) {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let (page, mut respond) = (scope.clone(), answer_letters(services));
    let on_request = Closure::<dyn FnMut(MessageEvent) -> Result<(), JsValue>>::new(
        move |event: MessageEvent| {
            page.post_message(&JsValue::NULL)?;
            let response = respond(&bytes_of(&event)).map_err(|error| error.to_string())?;
            page.post_message(&Uint8Array::from(&response[..]))
        },
    );
    scope.set_onmessage(Some(on_request.into_js_value().unchecked_ref()));
}
