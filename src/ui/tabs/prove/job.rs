//! A worker that serves only the latest request.

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::analysis::Service;
use crate::ui::browser::worker::{Worker, WorkerError};
use crate::ui::memo::memo;

struct State<S> {
    worker: Option<Worker<S>>,
    is_busy: bool,
    /// Counts the stops, so that an answer which crosses one is dropped.
    turn: u64,
}

pub struct Job<S>(StoredValue<State<S>, LocalStorage>);

impl<S> Clone for Job<S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S> Copy for Job<S> {}

impl<S: Service> Job<S> {
    pub fn new() -> Self {
        Self(StoredValue::new_local(State { worker: None, is_busy: false, turn: 0 }))
    }

    /// Ends the request that is under way, if one is.
    pub fn stop(self) {
        let mut state = self.0.write_value();
        if std::mem::take(&mut state.is_busy) {
            state.turn += 1;
            state.worker.take().inspect(Worker::stop);
        }
    }

    pub fn run(
        self,
        request: &S::Request,
    ) -> impl Future<Output = Result<S::Response, WorkerError>> + use<S> {
        self.stop();
        let (worker, turn) = {
            let mut state = self.0.write_value();
            state.is_busy = true;
            (state.worker.get_or_insert_with(Worker::spawn).clone(), state.turn)
        };
        let response = worker.run(request);
        async move {
            let response = response.await;
            if self.0.read_value().turn != turn {
                return Err(WorkerError::Stopped);
            }
            match response {
                Ok(_) => self.0.write_value().is_busy = false,
                Err(_) => self.stop(),
            }
            response
        }
    }
}

/// A worker's response, or why the worker failed.
pub type Reply<S> = Result<<S as Service>::Response, String>;

/// The reply to the current request, once it is in. A reply to any other is never seen.
pub fn reply_to<S: Service>(request: Signal<Option<S::Request>>) -> Signal<Option<Reply<S>>>
where
    S::Request: Clone + PartialEq + Send + Sync,
    S::Response: Clone + PartialEq + Send + Sync,
{
    let (job, filed) = (Job::<S>::new(), RwSignal::new(None::<(S::Request, Reply<S>)>));
    let reply = memo(move || {
        let (request, (asked, reply)) = (request.get()?, filed.get()?);
        (asked == request).then_some(reply)
    });
    Effect::new(move || {
        let Some(request) = request.get() else { return };
        if matches!(reply.get_untracked(), Some(Ok(_))) {
            return job.stop();
        }
        let response = job.run(&request);
        spawn_local(async move {
            match response.await {
                Err(WorkerError::Stopped) => {}
                reply => filed.set(Some((request, reply.map_err(|error| error.to_string())))),
            }
        });
    });
    reply
}
