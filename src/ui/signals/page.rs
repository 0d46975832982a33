use std::collections::HashMap;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::document::{Camera, Document, Table, View};
use crate::extension::Operators;
use crate::state::jobs::WorkerId;
use crate::state::scheduler::News;
use crate::state::{Dialog, Draft, Edit, Effect, Message, Notice, State, ViewChange, Visit};
use crate::ui::browser::worker::Worker;
use crate::ui::browser::{address, files, host, is_framed, listen_first, storage};
use crate::ui::memo::{Polled, memo, shared};

/// The page's hold on the state: a way to send it messages, and signals to read it by.
#[derive(Clone, Copy)]
pub struct Page {
    state: StoredValue<State>,
    watched: StoredValue<Polled>,
    parts: StoredValue<Parts>,
    workers: StoredValue<HashMap<WorkerId, Rc<Worker>>, LocalStorage>,
}

/// Copies of the parts that many read, so that a change of one does not stir the others' readers.
struct Parts {
    table: Part<Table>,
    operators: Part<Operators>,
    view: Part<View>,
    view_in_force: Part<View>,
    camera: Part<Camera>,
    drafts: Part<Vec<Draft>>,
}

struct Part<T: Send + Sync + 'static> {
    source: RwSignal<T>,
    /// Made once: outside a memo or an effect, each new `Signal` would last as long as the page.
    signal: Signal<T>,
}

impl<T: Clone + PartialEq + Send + Sync + 'static> Part<T> {
    fn new(value: T) -> Self {
        let source = RwSignal::new(value);
        Self { source, signal: source.into() }
    }

    /// Wakes no reader for nothing.
    fn assign(&self, value: &T) {
        if *self.source.read_untracked() != *value {
            self.source.set(value.clone());
        }
    }
}

/// Gives the message that tells of a failure.
fn save_text(name: &str, text: &str) -> Option<Message> {
    let error = files::text(text).and_then(|file| files::save(name, &file)).err()?;
    let text = format!("{name} could not be saved: {}.", host::describe(&error));
    Some(Message::Notify(Some(Notice::error(text))))
}

impl Page {
    pub fn start() -> Self {
        let state = State::new(js_sys::Math::random().to_bits(), is_framed());
        let Document { table, operators, view, camera } = state.document().clone();
        let parts = Parts {
            table: Part::new(table),
            operators: Part::new(operators),
            view: Part::new(view),
            view_in_force: Part::new(state.in_force.view.clone()),
            camera: Part::new(camera),
            drafts: Part::new(Vec::new()),
        };
        let page = Self {
            state: StoredValue::new(state),
            watched: StoredValue::default(),
            parts: StoredValue::new(parts),
            workers: StoredValue::new_local(HashMap::new()),
        };
        let mut visit = address::current();
        if visit.fragment.is_empty() {
            visit.fragment = host::saved_fragment().unwrap_or_default();
        }
        page.send(Message::Start(storage::read_all().unwrap_or_default(), visit));
        page.listen();
        page
    }

    fn listen(self) {
        let on = |name, message: fn() -> Message| {
            window_event_listener_untyped(name, move |_| self.send(message()));
        };
        on("popstate", || Message::Visit(address::current()));
        // A tab that was frozen has missed the other tabs' events.
        for name in ["storage", "focus", "pageshow"] {
            on(name, || Message::Storage(storage::read_all().unwrap_or_default()));
        }
        for name in ["blur", "pagehide", "visibilitychange"] {
            on(name, || Message::Hide);
        }
        // The target's own handler may already begin the next gesture.
        listen_first("pointerdown", move |_| self.send(Message::Press));
        on("pointercancel", || Message::AbandonDrag);
        for name in ["pointerup", "pointercancel"] {
            on(name, || Message::Release);
        }
    }

    pub fn send(self, message: Message) {
        let effects = self.state.write_value().update(message, js_sys::Date::now() as u64);
        self.peek(|state| {
            let Document { table, operators, view, camera } = state.document();
            let parts = self.parts.read_value();
            parts.table.assign(table);
            parts.operators.assign(operators);
            parts.view.assign(view);
            parts.view_in_force.assign(&state.in_force.view);
            parts.camera.assign(camera);
            parts.drafts.assign(&state.drafts());
        });
        self.watched.write_value().poll();
        let refusals: Vec<_> = effects.into_iter().filter_map(|effect| self.run(effect)).collect();
        refusals.into_iter().for_each(|refusal| self.send(refusal));
    }

    fn run(self, effect: Effect) -> Option<Message> {
        match effect {
            Effect::Address(Visit { fragment, memo }) => {
                address::write(Some(fragment), memo, false)
            }
            Effect::Navigate(Visit { fragment, memo }) => {
                address::write(Some(fragment), memo, true)
            }
            Effect::Memo(memo) => address::write(None, Some(memo), false),
            Effect::Store(write) => {
                if !storage::write(&write) {
                    return Some(Message::NotStored(write, storage::read_all()));
                }
            }
            Effect::Theme(is_dark) => storage::set_theme(is_dark),
            Effect::Download { name, text } => return save_text(name, &text),
            Effect::FillScreen(is_on) => host::fill_screen(is_on),
            Effect::Ask(id, ticket, letter) => {
                let response =
                    self.workers.write_value().entry(id).or_default().clone().run(letter);
                spawn_local(async move {
                    let news = match response.await {
                        Ok(bytes) => News::Responded(ticket, bytes),
                        Err(error) => News::Died(ticket, host::describe(&error)),
                    };
                    self.send(Message::Worker(id, news));
                });
            }
            Effect::EndWorker(id) => {
                if let Some(worker) = self.workers.write_value().remove(&id) {
                    worker.stop();
                }
            }
            Effect::Later(delay, message) => set_timeout(move || self.send(*message), delay),
        }
        None
    }

    pub fn edit(self, edit: Edit) {
        self.send(Message::Edit(edit));
    }

    pub fn change_view(self, change: ViewChange) {
        self.send(Message::View(change));
    }

    pub fn open(self, dialog: Dialog) {
        self.send(Message::Dialog(Some(dialog)));
    }

    pub fn tell_error(self, text: impl Into<String>) {
        self.send(Message::Notify(Some(Notice::error(text))));
    }

    pub fn save(self, name: &str, text: &str) {
        save_text(name, text).into_iter().for_each(|failure| self.send(failure));
    }

    /// Waits until `ready` gives something, for as long as `dialog` is open.
    pub async fn wait_in<T>(
        self,
        dialog: Dialog,
        ready: impl Fn() -> Option<T>,
    ) -> Result<T, &'static str> {
        loop {
            host::pause(Duration::from_millis(40)).await;
            if self.peek(|state| state.dialog) != Some(dialog) {
                return Err("the dialog was closed before it was ready");
            }
            if let Some(outcome) = untrack(&ready) {
                return Ok(outcome);
            }
        }
    }

    /// A part of the state as it is now, for an event's handler.
    pub fn peek<T>(self, part: impl FnOnce(&State) -> T) -> T {
        part(&self.state.read_value())
    }

    /// A part of the state, for those that need not hear of the rest. `part` must read no signal.
    pub fn watch<T>(self, part: impl Fn(&State) -> T + Send + Sync + 'static) -> Signal<T>
    where
        T: Clone + PartialEq + Send + Sync + 'static,
    {
        self.watched.write_value().memo(move || self.peek(&part))
    }

    /// A memo of signals that change only with the state. It is compared at each message, so that its
    /// readers are not woken to find it unchanged.
    pub fn isolate<T>(self, compute: impl Fn() -> T + Send + Sync + 'static) -> Signal<T>
    where
        T: Clone + PartialEq + Send + Sync + 'static,
    {
        self.watch(move |_| untrack(&compute))
    }

    /// A part that is too large to compare at each message, read anew whenever `revision` changes.
    pub fn follow<R, T>(
        self,
        revision: fn(&State) -> R,
        part: impl Fn(&State) -> T + Send + Sync + 'static,
    ) -> Signal<Arc<T>>
    where
        R: Clone + PartialEq + Send + Sync + 'static,
        T: Send + Sync + 'static,
    {
        let revision = self.watch(revision);
        shared(move || {
            revision.track();
            self.peek(&part)
        })
    }

    /// The same as `watch`, for a part of the view.
    pub fn select<T>(self, part: impl Fn(&View) -> T + Send + Sync + 'static) -> Signal<T>
    where
        T: Clone + PartialEq + Send + Sync + 'static,
    {
        let view = self.view();
        memo(move || part(&view.read()))
    }

    pub fn table(self) -> Signal<Table> {
        self.parts.read_value().table.signal
    }

    pub fn operators(self) -> Signal<Operators> {
        self.parts.read_value().operators.signal
    }

    /// The view as the user set it. `Derived::select` has the one in force.
    pub fn view(self) -> Signal<View> {
        self.parts.read_value().view.signal
    }

    pub(super) fn view_in_force(self) -> Signal<View> {
        self.parts.read_value().view_in_force.signal
    }

    pub fn camera(self) -> Signal<Camera> {
        self.parts.read_value().camera.signal
    }

    pub fn drafts(self) -> Signal<Vec<Draft>> {
        self.parts.read_value().drafts.signal
    }
}
