//! Keeps a worker running the experiment on the current data and settings, and holds its results.

use std::cell::Cell;
use std::rc::Rc;

use kurbo::Size;
use leptos::prelude::*;
use leptos::task::spawn_local;

use super::data::Data;
use crate::document::Tab;
use crate::experiment::{Experimenter, Progress, Request, Results, Settings};
use crate::plot::experiment::captioned;
use crate::plot::{Palette, Scene};
use crate::ui::browser::worker::Worker;
use crate::ui::memo::memo;
use crate::ui::state::Store;

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    /// With this share of the distances known. The results, if any, are of earlier settings.
    Preparing(f64),
    Cutting,
    Done,
    Stopped,
    Failed(String),
}

impl Status {
    pub fn is_running(&self) -> bool {
        matches!(self, Self::Preparing(_) | Self::Cutting)
    }
}

/// A worker that has been given this data, and keeps its distances.
struct Session {
    data: Data,
    worker: Worker<Experimenter>,
    is_busy: Cell<bool>,
    /// Settings to start on as soon as the worker's current step ends.
    waiting: Cell<Option<Settings>>,
}

#[derive(Clone, Copy)]
pub struct Run {
    pub status: RwSignal<Status>,
    /// With the data that they are of.
    pub results: RwSignal<Option<(Data, Results)>>,
    /// The budget under the mouse, which goes before the one in the link.
    pub hovered: RwSignal<Option<usize>>,
    pub pointed: Signal<usize>,
    pub budgets: Signal<usize>,
    task: Signal<(Data, Settings)>,
    session: StoredValue<Option<Rc<Session>>, LocalStorage>,
}

impl Run {
    pub fn new(store: Store, data: Signal<Data>) -> Self {
        let budgets = memo(move || data.read().table.points.default_budget());
        let task = memo(move || {
            let view = store.view().get();
            // Only the built-in operators' planes are known to be valid cuts at this size.
            let cutters = view.minimisation.cutters.into_iter().filter(|id| !id.is_own()).collect();
            (
                data.get(),
                Settings { quantile: view.experiment.quantile, cutters, budgets: budgets.get() },
            )
        });
        let (hovered, chosen) = (RwSignal::new(None), store.select(|view| view.experiment.budget));
        let run = Self {
            status: RwSignal::new(Status::Preparing(0.0)),
            results: RwSignal::new(None),
            hovered,
            pointed: memo(move || hovered.get().unwrap_or(chosen.get()).min(budgets.get())),
            budgets,
            task,
            session: StoredValue::new_local(None),
        };
        let is_open = store.select(|view| view.tab == Tab::Experiment);
        Effect::new(move |started: Option<Option<(Data, Settings)>>| {
            let (started, wanted) = (started.flatten(), is_open.get().then(|| task.get()));
            if wanted.is_some() && wanted != started {
                run.start();
            }
            wanted.or(started)
        });
        run
    }

    pub fn start(self) {
        let (data, settings) = self.task.get_untracked();
        self.status.set(Status::Preparing(0.0));
        let (session, points) = match self.session.get_value() {
            Some(session) if session.data == data => (session, None),
            _ => {
                self.end(Status::Preparing(0.0));
                let (points, (is_busy, waiting)) = (data.table.points.clone(), Default::default());
                (Rc::new(Session { data, worker: Worker::spawn(), is_busy, waiting }), Some(points))
            }
        };
        self.session.set_value(Some(session.clone()));
        if session.is_busy.replace(true) {
            session.waiting.set(Some(settings));
        } else {
            spawn_local(self.drive(session, Request::Start(points, settings)));
        }
    }

    pub fn stop(self) {
        self.end(Status::Stopped);
    }

    /// Ends the worker, and keeps the results unless they are of earlier settings.
    fn end(self, status: Status) {
        if let Some(session) = self.session.write_value().take() {
            session.worker.stop();
        }
        if matches!(*self.status.read_untracked(), Status::Preparing(_)) {
            self.results.set(None);
        }
        self.status.set(status);
    }

    async fn drive(self, session: Rc<Session>, mut request: Request) {
        while self.status.read_untracked().is_running() {
            let response = session.worker.run(&request).await;
            if !self.session.get_value().is_some_and(|current| Rc::ptr_eq(&current, &session)) {
                return;
            }
            request = Request::Continue;
            match (response, session.waiting.take()) {
                (Err(error), _) => self.end(Status::Failed(error.to_string())),
                (Ok(_), Some(settings)) => request = Request::Start(None, settings),
                (Ok(progress), None) => self.record(&session.data, progress),
            }
        }
        session.is_busy.set(false);
    }

    fn record(self, data: &Data, progress: Progress) {
        match progress {
            Progress::Measuring(share) => return self.status.set(Status::Preparing(share)),
            Progress::Failed(cause) => return self.end(Status::Failed(cause)),
            Progress::Started(results) => self.results.set(Some((data.clone(), results))),
            Progress::Bounds(bounds) => self.results.update(|results| {
                let (_, results) = results.as_mut().expect("bounds follow a start");
                bounds.into_iter().for_each(|bound| results.record(bound));
            }),
        }
        let is_complete = untrack(|| self.with_results(Results::is_complete)) == Some(true);
        self.status.set(if is_complete { Status::Done } else { Status::Cutting });
    }

    /// A picture of the results as it is saved, with the name of their data and ε.
    pub fn saved(
        self,
        size: Size,
        palette: Palette,
        picture: impl Fn(Size, Palette) -> Option<Scene>,
    ) -> Option<Scene> {
        let results = self.results.read();
        let (data, results) = results.as_ref()?;
        let picture = |size| picture(size, palette).unwrap_or(Scene::panel(size));
        Some(captioned((&data.name, results), size, &palette, picture))
    }

    pub fn with_results<T>(self, read: impl FnOnce(&Results) -> T) -> Option<T> {
        self.results.read().as_ref().map(|(_, results)| read(results))
    }
}
