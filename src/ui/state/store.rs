use std::collections::HashMap;

use leptos::prelude::*;

use super::Player;
use crate::document::{Camera, Change, Document, History, Place, Table, View};
use crate::extension::{OperatorId, Operators};
use crate::formats::import::{Import, snapped};
use crate::formats::link::Link;
use crate::set_function::SetFunction;
use crate::ui::dialogs::Pending;
use crate::ui::memo::memo;

#[derive(Clone, Debug, PartialEq)]
pub enum Dialog {
    Examples,
    Import,
    /// An import that waits for the user's word.
    Preview(Box<Pending>),
    Export,
    Share,
    Lesson,
    Names,
    Paper,
    Keys,
}

/// What a notice offers to do.
#[derive(Clone, Debug, PartialEq)]
pub enum Offer {
    Resume(Box<Document>),
    Snap(SetFunction),
}

/// A message in the status line. The next change of the function or the operators ends it.
#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub text: String,
    pub is_error: bool,
    pub offer: Option<Offer>,
}

/// The work as it was at some moment.
#[derive(Clone)]
pub struct Checkpoint(pub(super) Document, pub(super) History);

/// The page's state, and every way to change it.
#[derive(Clone, Copy)]
pub struct Store {
    // The parts of the document. Apart, a change of one does not stir the readers of the others.
    table: RwSignal<Table>,
    operators: RwSignal<Operators>,
    view: RwSignal<View>,
    pub camera: RwSignal<Camera>,

    pub history: RwSignal<History>,
    /// Counts the changes of the function and the operators. A message about them notes the count,
    /// and is shown only while that stands.
    pub revision: RwSignal<u64>,
    /// Whether another document was opened since the address was written. Back returns from it.
    pub has_navigated: StoredValue<bool>,
    pub player: Player,
    pub notice: RwSignal<Option<Notice>>,
    pub dialog: RwSignal<Option<Dialog>>,
    pub is_presenting: RwSignal<bool>,
    pub is_embedded: RwSignal<bool>,
    /// The operator whose name the pointer rests on.
    pub highlighted: RwSignal<Option<OperatorId>>,
    /// The piece that the pointer rests on in "Why".
    pub pointed: RwSignal<Option<(OperatorId, usize)>>,
    /// Whether one of the table's sliders is held.
    pub is_dragging_value: RwSignal<bool>,
    gesture: StoredValue<u64>,
    /// Where the user last was at each number of elements.
    places: StoredValue<HashMap<usize, Place>>,
}

/// Sets a signal without waking its readers for nothing.
fn assign<T: PartialEq + Send + Sync + 'static>(signal: RwSignal<T>, value: T) {
    if *signal.read_untracked() != value {
        signal.set(value);
    }
}

impl Store {
    pub fn new() -> Self {
        let Document { table, operators, view, camera } = Document::default();
        Self {
            table: RwSignal::new(table),
            operators: RwSignal::new(operators),
            view: RwSignal::new(view),
            camera: RwSignal::new(camera),
            history: RwSignal::default(),
            revision: RwSignal::default(),
            has_navigated: StoredValue::default(),
            player: Player::default(),
            notice: RwSignal::default(),
            dialog: RwSignal::default(),
            is_presenting: RwSignal::default(),
            is_embedded: RwSignal::default(),
            highlighted: RwSignal::default(),
            pointed: RwSignal::default(),
            is_dragging_value: RwSignal::default(),
            gesture: StoredValue::default(),
            places: StoredValue::default(),
        }
    }

    pub fn table(self) -> Signal<Table> {
        self.table.into()
    }

    pub fn operators(self) -> Signal<Operators> {
        self.operators.into()
    }

    /// The view as the user set it. `Derived::select` has the one in force.
    pub fn view(self) -> Signal<View> {
        self.view.into()
    }

    /// A part of the view, for those that need not hear of the rest.
    pub fn select<T>(self, part: impl Fn(&View) -> T + Send + Sync + 'static) -> Signal<T>
    where
        T: Clone + PartialEq + Send + Sync + 'static,
    {
        let view = self.view;
        memo(move || part(&view.read()))
    }

    pub fn document(self) -> Document {
        Document {
            table: self.table.get(),
            operators: self.operators.get(),
            view: self.view.get(),
            camera: self.camera.get(),
        }
    }

    pub fn link(self) -> Link {
        Link {
            document: self.document(),
            bookmark: self.player.bookmark(),
            is_embedded: self.is_embedded.get(),
            is_presenting: self.is_presenting.get(),
        }
    }

    pub fn update_view(self, change: impl FnOnce(&mut View)) {
        let mut view = self.view.get_untracked();
        change(&mut view);
        assign(self.view, view);
    }

    /// Opens a document and leaves the history alone.
    pub fn show(self, Document { table, operators, view, camera }: Document) {
        assign(self.table, table);
        assign(self.operators, operators);
        assign(self.view, view);
        assign(self.camera, camera);
        assign(self.notice, None);
        assign(self.pointed, None);
        *self.revision.write() += 1;
    }

    /// Edits from here to the next call are undone together.
    pub fn begin_gesture(self) {
        *self.gesture.write_value() += 1;
    }

    /// Changes the document as part of the current gesture.
    fn edit_document(self, change: impl FnOnce(&mut Document)) {
        let before = untrack(|| self.document());
        let mut after = before.clone();
        change(&mut after);
        if after != before {
            self.history.write().record(before, Change::Edit { gesture: self.gesture.get_value() });
            self.show(after);
        }
    }

    pub fn edit(self, table: Table) {
        self.edit_document(|document| {
            let (mut places, size) = (self.places.write_value(), table.size());
            places.insert(document.view.size(), document.view.place.clone());
            document.set_table(table);
            if let Some(place) = places.get(&size) {
                document.view.place = place.clone();
            }
        });
    }

    /// Changes the table in a step of its own.
    pub fn edit_once(self, change: impl FnOnce(&Table) -> Table) {
        self.begin_gesture();
        self.edit(change(&self.table.get_untracked()));
        self.begin_gesture();
    }

    pub fn edit_operators(self, change: impl FnOnce(&mut Operators)) {
        self.edit_document(|document| change(&mut document.operators));
    }

    /// Opens another document, in one step that can be undone.
    pub fn replace(self, document: Document) {
        self.leave_lesson();
        self.replace_with(|current| *current = document);
    }

    /// Changes any parts of the document, in one step that brings the view back when it is undone.
    pub fn replace_with(self, change: impl FnOnce(&mut Document)) {
        let mut document = untrack(|| self.document());
        self.history.write().record(document.clone(), Change::Replacement);
        change(&mut document);
        self.has_navigated.set_value(true);
        self.show(document);
    }

    pub fn import(self, import: Import) {
        let offer = snapped(import.function()).map(Offer::Snap);
        let mut sentences =
            vec![format!("Imported a function of {}.", import.elements().join(", "))];
        sentences.extend(import.notes().iter().cloned());
        if offer.is_some() {
            sentences
                .push("Some long decimals look like fractions; they are kept as written.".into());
        }
        self.leave_lesson();
        self.replace_with(|document| document.load(import.into()));
        self.dialog.set(None);
        self.notice.set(Some(Notice { text: sentences.join(" "), is_error: false, offer }));
    }

    pub fn undo(self) {
        self.travel(History::undo);
    }

    pub fn redo(self) {
        self.travel(History::redo);
    }

    fn travel(self, step: fn(&mut History, &mut Document)) {
        let mut document = untrack(|| self.document());
        step(&mut self.history.write(), &mut document);
        self.begin_gesture();
        self.show(document);
    }

    pub fn checkpoint(self) -> Checkpoint {
        Checkpoint(untrack(|| self.document()), self.history.get_untracked())
    }

    /// Goes back to a checkpoint, as if nothing had happened since.
    pub fn restore(self, Checkpoint(document, history): Checkpoint) {
        self.history.set(history);
        self.show(document);
    }

    pub fn tell(self, text: impl Into<String>) {
        self.notice.set(Some(Notice { text: text.into(), is_error: false, offer: None }));
    }

    pub fn tell_error(self, text: impl Into<String>) {
        self.notice.set(Some(Notice { text: text.into(), is_error: true, offer: None }));
    }
}
