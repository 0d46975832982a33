//! Going to other work: an example, a function that was found, an import, or a recent piece.

use itertools::Itertools;

use super::work::Identity;
use super::{Dialog, Notice, Offer, Source, State};
use crate::document::{Document, Id, Tab, Table};
use crate::extension::OperatorId;
use crate::formats::fragment;
use crate::formats::import::Import;
use crate::formats::link::LinkedLesson;
use crate::formats::stored::Contents;
use crate::geometry::Point;
use crate::set_function::floats::snapped;
use crate::set_function::{SetFunction, random_supermodular};

impl State {
    /// Puts another piece of work in the place of the current one. Undo and Back return from it.
    fn open(&mut self, identity: Identity, document: Document) {
        self.current_mut().open(identity, document);
        if let Some(sheet) = &mut self.playing {
            sheet.identity_mut().is_edited = true;
        }
        self.end_gesture();
        self.notice = None;
        self.pacing.navigate();
    }

    /// Another function comes with the user's operators, and the rules that they are mending.
    fn open_with_operators(&mut self, document: Document) {
        let mut rules = self.current().refused.clone();
        rules.retain(|draft| matches!(draft.field, super::Field::Rule(..)));
        let identity = Identity::new(self.new_id());
        self.open(identity, document);
        self.current_mut().refused = rules;
    }

    fn open_table(&mut self, table: Table) {
        let mut document = self.current().document.clone();
        document.load(table);
        self.open_with_operators(document);
    }

    pub(super) fn open_example(&mut self, link: &str, hint: String) {
        self.leave_lesson();
        let (mut example, own) = (Document::built_in(link), &self.work.document);
        example.take_own_operators(own);
        for definition in own.operators.own() {
            example.view.show(definition.id, own.view.shown.contains(&definition.id));
        }
        example.view.claim.elements = own.view.claim.elements;
        if example.view.tab != Tab::Experiment {
            example.view.experiment = own.view.experiment.clone();
        }
        self.open_with_operators(example);
        self.dialog = None;
        self.outbox.tell(hint);
    }

    pub(super) fn open_function(
        &mut self,
        g: SetFunction,
        witness: Option<([OperatorId; 2], Point)>,
    ) {
        self.open_table(Table::new(g));
        if let Some((pair, point)) = witness {
            let view = &mut self.current_mut().document.view;
            view.compare(pair);
            view.place.visit(point);
        }
    }

    pub(super) fn open_figure(&mut self, document: Document) {
        self.leave_lesson();
        let identity = Identity::new(self.new_id());
        self.open(identity, document);
        self.dialog = None;
        self.outbox.tell("Opened the view that this figure was made from.");
    }

    pub(super) fn open_random(&mut self) {
        let mut document = self.current().document.clone();
        let g = random_supermodular(document.table.size(), &mut self.random);
        document.table = document.table.with_function(&g);
        self.open_with_operators(document);
    }

    pub(super) fn open_recent(&mut self, id: Id) {
        match self.recent.get(id).map(|piece| piece.contents.clone()) {
            Some(Contents::Function { link, .. }) => match fragment::read_view(&link) {
                Ok((document, _)) => {
                    self.leave_lesson();
                    self.open(Identity { saved: Some(link), ..Identity::new(id) }, document);
                    self.dialog = None;
                }
                Err(error) => {
                    self.outbox.notify(Notice::error(format!("It cannot be opened: {error}.")))
                }
            },
            Some(Contents::Sheet { .. }) => self.open_sheet(id),
            Some(Contents::Lesson(_)) => {
                self.take_up_lesson(id);
                self.dialog = Some(Dialog::Lesson);
            }
            None => self.outbox.notify(Notice::error("That work has been removed in another tab.")),
        }
    }

    /// What the user brings is their work. In an exercise, it is their answer.
    pub(super) fn import(&mut self, import: Import) {
        if self.playing.as_ref().is_some_and(|sheet| sheet.step().goal.is_empty()) {
            self.leave_lesson();
        }
        self.show_import(import);
        self.identity_mut().is_edited = true;
        self.dialog = None;
    }

    /// What a script brings is only looked at.
    pub(super) fn load(&mut self, import: Import) {
        self.leave_lesson();
        self.show_import(import);
    }

    fn show_import(&mut self, import: Import) {
        let snapped = snapped(import.function());
        let mut sentences =
            vec![format!("Imported a function of {}.", import.elements().join(", "))];
        sentences.extend(import.notes().iter().cloned());
        if snapped.is_some() {
            sentences
                .push("Some long decimals look like fractions; they are kept as written.".into());
        }
        self.open_table(import.into());
        let table = &self.current().document.table;
        let offer = snapped.map(|g| Offer::Snap(table.with_function(&g).into()));
        self.outbox.notify(Notice { offer, ..Notice::new(sentences.join(" ")) });
    }

    pub(super) fn import_lesson(&mut self, lesson: LinkedLesson, omissions: &[String]) {
        self.play(Source::Other(lesson), None);
        if !omissions.is_empty() {
            let first = omissions.iter().take(3).join("; ");
            let others = match omissions.len() {
                ..=3 => String::new(),
                count => format!("; and {} more", count - 3),
            };
            self.outbox.notify(Notice::error(format!(
                "A part of this lesson was left out: {first}{others}."
            )));
        }
    }

    /// For a page that shows nothing of the user's own.
    pub(super) fn offer_last_work(&mut self) {
        let Document { table, operators, .. } = &self.work.document;
        let is_blank = table.function() == Document::default().table.function()
            && operators.own().is_empty()
            && self.work.identity.saved.is_none();
        if is_blank
            && !self.screen.is_embedded
            && let Some(id) = self.recent.last_work()
        {
            self.outbox.offer("Your last work is still here.", Offer::Resume(id));
        }
    }
}
