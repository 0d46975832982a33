use leptos::prelude::*;

use crate::content::TOUR;
use crate::document::{Camera, Change, Document, History, Table, View};
use crate::extension::OperatorId;
use crate::formats::import::{Import, snapped};
use crate::formats::link::Link;
use crate::set_function::{MAX_ELEMENTS, SetFunction};
use crate::ui::browser::storage;
use crate::ui::computed::Computed;

#[derive(Clone, Debug, PartialEq)]
pub enum Dialog {
    Examples,
    Import,
    /// A bare list, read in size order and in binary order.
    ChooseOrder(Box<[Import; 2]>),
    Export,
    Share,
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

#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub text: String,
    pub is_error: bool,
    pub offer: Option<Offer>,
}

/// The page's state, and every way to change it.
pub type Store = &'static StoreParts;

pub struct StoreParts {
    /// The document's two halves. Apart, a change of one does not stir the readers of the other.
    table_source: RwSignal<Table>,
    view_source: RwSignal<View>,
    pub table: Computed<Table>,
    /// The view without its camera, so that turning disturbs nothing else.
    pub view: Computed<View>,
    pub camera: Computed<Camera>,
    pub history: RwSignal<History>,
    /// Fires when the whole document is replaced, which makes half-typed text obsolete.
    pub replaced: Trigger,
    pub tour: RwSignal<Option<usize>>,
    pub notice: RwSignal<Option<Notice>>,
    pub dialog: RwSignal<Option<Dialog>>,
    pub is_presenting: RwSignal<bool>,
    pub is_embedded: RwSignal<bool>,
    /// The piece that the pointer rests on in "Why this value?".
    pub pointed: RwSignal<Option<(OperatorId, usize)>>,
    gesture: StoredValue<u64>,
    own_work: StoredValue<Option<(Document, History)>>,
    /// Where the user last was at each number of elements.
    places: StoredValue<[Option<View>; MAX_ELEMENTS]>,
}

impl StoreParts {
    pub fn new() -> Store {
        let Document { table, view } = Document::default();
        let (table_source, view_source) = (RwSignal::new(table), RwSignal::new(view));
        Box::leak(Box::new(Self {
            table_source,
            view_source,
            table: Computed::new(move || table_source.get()),
            view: Computed::new(move || {
                let mut view = view_source.get();
                view.camera = Camera::default();
                view
            }),
            camera: Computed::new(move || view_source.read().camera),
            history: RwSignal::default(),
            replaced: Trigger::new(),
            tour: RwSignal::default(),
            notice: RwSignal::default(),
            dialog: RwSignal::default(),
            is_presenting: RwSignal::default(),
            is_embedded: RwSignal::default(),
            pointed: RwSignal::default(),
            gesture: StoredValue::default(),
            own_work: StoredValue::default(),
            places: StoredValue::default(),
        }))
    }

    fn document(&'static self) -> Document {
        Document {
            table: self.table_source.get_untracked(),
            view: self.view_source.get_untracked(),
        }
    }

    fn set_document(&'static self, Document { table, view }: Document) {
        self.table_source.set(table);
        if view != self.view_source.get_untracked() {
            self.view_source.set(view);
        }
    }

    pub fn link(&'static self) -> Link {
        Link {
            document: Document { table: self.table_source.get(), view: self.view_source.get() },
            tour: self.tour.get(),
            is_embedded: self.is_embedded.get(),
        }
    }

    /// A part of the view, for those that need not hear of the rest.
    pub fn select<T: PartialEq + Send + Sync + 'static>(
        &'static self,
        part: impl Fn(&View) -> T + Send + Sync + 'static,
    ) -> Computed<T> {
        Computed::new(move || part(&self.view.read()))
    }

    pub fn update_view(&'static self, change: impl FnOnce(&mut View)) {
        change(&mut self.view_source.write());
    }

    /// Edits from here to the next call are undone together.
    pub fn begin_gesture(&'static self) {
        *self.gesture.write_value() += 1;
    }

    /// Changes the table as part of the current gesture.
    pub fn edit(&'static self, table: Table) {
        let before = self.document();
        if table == before.table {
            return;
        }
        let (old_size, size) = (before.table.size(), table.size());
        self.places.write_value()[old_size - 1] = Some(before.view.clone());
        let place = self.places.read_value()[size - 1].clone();
        if table.function() != before.table.function() {
            self.notice.set(None);
        }
        let mut after = before.clone();
        after.set_table(table);
        if let Some(place) = place {
            after.view.take_place_of(&place);
        }
        self.history.write().record(before, Change::Edit { gesture: self.gesture.get_value() });
        self.set_document(after);
    }

    /// Changes the table in a step of its own.
    pub fn edit_once(&'static self, change: impl FnOnce(&Table) -> Table) {
        self.begin_gesture();
        self.edit(change(&self.table.get_untracked()));
        self.begin_gesture();
    }

    /// Opens another document, in one step that can be undone.
    pub fn replace(&'static self, document: Document) {
        self.end_tour();
        self.history.write().record(self.document(), Change::Replacement);
        self.show(document);
    }

    /// Like `replace`, but starting from the current document.
    pub fn replace_with(&'static self, change: impl FnOnce(&mut Document)) {
        let mut document = self.document();
        change(&mut document);
        self.replace(document);
    }

    /// Opens a document and leaves the history alone.
    pub fn show(&'static self, document: Document) {
        self.set_document(document);
        self.notice.set(None);
        self.pointed.set(None);
        self.replaced.notify();
    }

    pub fn import(&'static self, import: Import) {
        let offer = snapped(import.function()).map(Offer::Snap);
        let mut sentences =
            vec![format!("Imported a function of {}.", import.elements().join(", "))];
        sentences.extend(import.notes().iter().cloned());
        sentences.extend(
            offer.is_some().then(|| {
                "Some long decimals look like fractions; they are kept as written.".into()
            }),
        );
        self.replace_with(|document| {
            document.set_table(import.into());
            document.view.reset_for_new_function();
        });
        self.dialog.set(None);
        self.notice.set(Some(Notice { text: sentences.join(" "), is_error: false, offer }));
    }

    pub fn undo(&'static self) {
        self.travel(History::undo);
    }

    pub fn redo(&'static self) {
        self.travel(History::redo);
    }

    fn travel(&'static self, step: fn(&mut History, &mut Document)) {
        let mut document = self.document();
        step(&mut self.history.write(), &mut document);
        self.begin_gesture();
        self.show(document);
    }

    pub fn tell(&'static self, text: impl Into<String>) {
        self.notice.set(Some(Notice { text: text.into(), is_error: false, offer: None }));
    }

    pub fn complain(&'static self, text: impl Into<String>) {
        self.notice.set(Some(Notice { text: text.into(), is_error: true, offer: None }));
    }

    /// Shows a step of the tour in the given state, and sets the user's own work aside.
    pub fn enter_tour(&'static self, step: usize, document: Document) {
        if self.tour.get_untracked().is_none() {
            self.own_work.set_value(Some((self.document(), self.history.get_untracked())));
        }
        self.tour.set(Some(step));
        self.history.set(History::default());
        self.show(document);
    }

    /// Goes to a step of the tour. Past the last one, the tour ends.
    pub fn go_to_step(&'static self, step: usize) {
        match TOUR.get(step) {
            Some(state) => self.enter_tour(step, state.document()),
            None => self.end_tour(),
        }
    }

    pub fn end_tour(&'static self) {
        if self.tour.get_untracked().is_some() {
            // After a reload within the tour, only the browser's storage still has the work.
            let stored = || (storage::last_work().unwrap_or_default(), History::default());
            let (document, history) = self.own_work.write_value().take().unwrap_or_else(stored);
            self.tour.set(None);
            self.history.set(history);
            self.show(document);
        }
    }
}
