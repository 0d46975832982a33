//! Both ends of a Web Worker that runs one `Service`. Messages are in postcard's binary format.

use std::cell::RefCell;
use std::marker::PhantomData;
use std::rc::Rc;
use std::time::Duration;

use js_sys::{Function, Promise, Uint8Array};
use leptos::prelude::set_timeout_with_handle;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{DedicatedWorkerGlobalScope, Event, MessageEvent};

use super::host;
use crate::analysis::Service;

/// A worker that is closed or killed sends no event. It shows by not confirming a request in time.
const TIME_TO_CONFIRM: Duration = Duration::from_secs(5);

#[derive(Clone, Debug, thiserror::Error)]
pub enum WorkerError {
    #[error("it was stopped")]
    Stopped,
    #[error("{0}")]
    Died(String),
}

impl From<JsValue> for WorkerError {
    fn from(error: JsValue) -> Self {
        if error.is_null() { Self::Stopped } else { Self::Died(host::describe(&error)) }
    }
}

impl From<postcard::Error> for WorkerError {
    fn from(error: postcard::Error) -> Self {
        Self::Died(error.to_string())
    }
}

fn bytes_of(event: &MessageEvent) -> Vec<u8> {
    Uint8Array::new(&event.data()).to_vec()
}

/// The page's end. It takes one request at a time.
pub struct Worker<S>(Channel, PhantomData<S>);

impl<S> Clone for Worker<S> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<S: Service> Worker<S> {
    pub fn spawn() -> Self {
        Self(
            Channel { worker: host::spawn_worker(S::IS_APART), interrupt: Rc::default() },
            PhantomData,
        )
    }

    pub fn stop(&self) {
        if let Ok(worker) = &self.0.worker {
            worker.terminate();
        }
        self.0.interrupt_with(&JsValue::NULL);
    }

    /// Sends the request at once, so that the worker need not wait for the page to render.
    pub fn run(
        &self,
        request: &S::Request,
    ) -> impl Future<Output = Result<S::Response, WorkerError>> + use<S> {
        let channel = self.0.clone();
        let bytes = postcard::to_allocvec(&(S::NAME, request)).map_err(WorkerError::from);
        let sent = bytes.and_then(|bytes| Ok(channel.send(&bytes)?));
        async move {
            sent?;
            Ok(postcard::from_bytes(&channel.receive().await?)?)
        }
    }
}

#[derive(Clone)]
struct Channel {
    worker: Result<web_sys::Worker, JsValue>,
    /// Ends the wait for the current message.
    interrupt: Rc<RefCell<Option<Function>>>,
}

impl Channel {
    fn interrupt_with(&self, reason: &JsValue) {
        if let Some(reject) = self.interrupt.take() {
            let _ = reject.call1(&JsValue::NULL, reason);
        }
    }

    fn send(&self, request: &[u8]) -> Result<(), JsValue> {
        self.worker.as_ref()?.post_message(&Uint8Array::from(request))
    }

    async fn receive(&self) -> Result<Vec<u8>, JsValue> {
        let worker = self.worker.as_ref()?;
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

/// A running service, from the bytes of a request to those of its response.
type Responder = Box<dyn FnMut(&[u8]) -> postcard::Result<Vec<u8>>>;

/// A service that a worker can be asked to run.
#[derive(Clone, Copy)]
pub struct Offered {
    name: &'static str,
    start: fn() -> Responder,
}

pub fn offer<S: Service>() -> Offered {
    let start = || -> Responder {
        let mut service = S::default();
        Box::new(move |request| {
            postcard::to_allocvec(&service.respond(postcard::from_bytes(request)?))
        })
    };
    Offered { name: S::NAME, start }
}

/// The worker's end: confirms each request, then answers it. The first one names the service.
pub fn serve(services: Vec<Offered>) {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let (page, mut running) = (scope.clone(), None);
    let mut respond = move |message: &[u8]| {
        let (name, request): (&str, _) = postcard::take_from_bytes(message)?;
        let service = services.iter().find(|service| service.name == name);
        running.get_or_insert_with(service.expect("the page asks only for its own services").start)(
            request,
        )
    };
    let on_request = Closure::<dyn FnMut(MessageEvent) -> Result<(), JsValue>>::new(
        move |event: MessageEvent| {
            page.post_message(&JsValue::NULL)?;
            let response = respond(&bytes_of(&event)).map_err(|error| error.to_string())?;
            page.post_message(&Uint8Array::from(&response[..]))
        },
    );
    scope.set_onmessage(Some(on_request.into_js_value().unchecked_ref()));
}
