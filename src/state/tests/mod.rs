//! A browser with tabs, a history for each and one storage, and the state's tests in it.

mod claims;
mod cube;
mod dragging;
mod experiment;
mod exploring;
mod importing;
mod keeping;
mod laws;
mod lessons;
mod parameters;
mod scheduler;
mod sharing;
mod sheets;
mod typeset;
mod typing;
mod work;

use std::collections::HashMap;

use super::jobs::{WorkerId, first_services, second_services};
use super::scheduler::{News, Ticket};
use super::*;
use crate::analysis::Letter;
use crate::analysis::service::{Responder, answer_letters};
use crate::document::{Entry, Table};
use crate::extension::OperatorId;
use crate::formats::fragment;
use crate::formats::link::Link;
use crate::formats::stored::{Contents, Piece};
use crate::set_function::Subset;

const PAIR: &str = "v=1&g=0,1/2,3/2,4&at=1/2,1/3";
const TOUR: Source = Source::BuiltIn(crate::content::tour::BuiltIn::Tour);

struct Tab {
    state: State,
    history: Vec<Visit>,
    position: usize,
    workers: HashMap<WorkerId, Responder>,
    /// The requests that wait for `Browser::answer`, and the messages that wait for `Browser::wait`.
    asked: Vec<(WorkerId, Ticket, Letter)>,
    timers: Vec<Message>,
}

impl Tab {
    fn new(seed: u64, is_framed: bool, history: Vec<Visit>, position: usize) -> Self {
        let (workers, asked, timers) = Default::default();
        Self { state: State::new(seed, is_framed), history, position, workers, asked, timers }
    }
}

/// Messages go to the tab in front.
#[derive(Default)]
struct Browser {
    tabs: Vec<Tab>,
    front: usize,
    storage: Storage,
    is_full: bool,
    refuses_addresses: bool,
    is_framed: bool,
    /// Whether the other tabs have yet to hear of a change of the storage.
    is_slow: bool,
    /// Whether messages come a millisecond apart, and not a second.
    is_hurried: bool,
    downloads: Vec<String>,
    clock: u64,
}

fn row(position: usize) -> Field {
    Field::Row(Entry::Values, Subset::at(position))
}

fn values(table: &Table) -> String {
    table.function().values().iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
}

/// A stored function, or the answers on a sheet.
fn documents(piece: &Piece) -> Vec<Document> {
    match &piece.contents {
        Contents::Function { link, .. } => vec![Document::built_in(link)],
        Contents::Sheet { link, .. } => {
            let sheet = address::read_sheet(link, piece.id).unwrap();
            sheet.lesson.steps.iter().filter_map(|step| sheet.answer(step).cloned()).collect()
        }
        Contents::Lesson(_) => Vec::new(),
    }
}

impl Browser {
    fn at(fragment: &str) -> Self {
        let mut browser = Self::default();
        browser.open_tab(fragment);
        browser
    }

    fn open_tab(&mut self, fragment: &str) {
        let history = vec![Visit { fragment: fragment.into(), memo: None }];
        self.front = self.tabs.len();
        self.tabs.push(Tab::new(0, self.is_framed, history, 0));
        self.load();
    }

    fn close_tab(&mut self) {
        self.send(Message::Hide);
        self.tabs.remove(self.front);
        self.front = 0;
    }

    fn load(&mut self) {
        self.clock += 1;
        let tab = &mut self.tabs[self.front];
        *tab = Tab::new(self.clock, self.is_framed, tab.history.clone(), tab.position);
        self.send(Message::Start(self.storage.clone(), self.entry().clone()));
    }

    fn reload(&mut self) {
        self.send(Message::Hide);
        self.load();
    }

    fn entry(&self) -> &Visit {
        let Tab { history, position, .. } = &self.tabs[self.front];
        &history[*position]
    }

    fn add_entry(&mut self, visit: Visit) {
        let Tab { history, position, .. } = &mut self.tabs[self.front];
        *position += 1;
        history.splice(*position.., [visit]);
    }

    fn follow(&mut self, fragment: &str) {
        self.add_entry(Visit { fragment: fragment.into(), memo: None });
        self.send(Message::Visit(self.entry().clone()));
    }

    /// Back or Forward, if there is an entry there.
    fn go(&mut self, offset: isize) {
        let Tab { history, position, .. } = &mut self.tabs[self.front];
        if let Some(target) = position.checked_add_signed(offset).filter(|&to| to < history.len()) {
            *position = target;
            self.send(Message::Visit(self.entry().clone()));
        }
    }

    fn send(&mut self, message: Message) {
        self.clock += if self.is_hurried { 1 } else { 1000 };
        let (front, before) = (self.front, self.storage.clone());
        let effects = self.tabs[front].state.update(message, self.clock);
        let refusals: Vec<_> = effects.into_iter().filter_map(|effect| self.run(effect)).collect();
        refusals.into_iter().for_each(|refusal| self.send(refusal));
        if self.storage != before && !self.is_slow {
            for other in (0..self.tabs.len()).filter(|&tab| tab != front) {
                self.front = other;
                self.send(Message::Storage(self.storage.clone()));
            }
            self.front = front;
        }
    }

    fn run(&mut self, effect: Effect) -> Option<Message> {
        let Tab { history, position, workers, asked, timers, .. } = &mut self.tabs[self.front];
        match effect {
            Effect::Address(_) | Effect::Navigate(_) if self.refuses_addresses => {}
            Effect::Address(address) => history[*position] = address,
            Effect::Navigate(address) => self.add_entry(address),
            Effect::Memo(memo) => history[*position].memo = Some(memo),
            Effect::Store(write) => return self.store(write),
            Effect::Download { text, .. } => self.downloads.push(text),
            Effect::Theme(_) | Effect::FillScreen(_) => {}
            Effect::Ask(worker, ticket, letter) => asked.push((worker, ticket, letter)),
            Effect::EndWorker(worker) => {
                workers.remove(&worker);
                asked.retain(|(other, ..)| *other != worker);
            }
            Effect::Later(_, message) => timers.push(*message),
        }
        None
    }

    fn store(&mut self, write: Write) -> Option<Message> {
        let found = self.storage.get(&write.key).map(String::as_str);
        if write.is_overtaken(found) || self.is_full && write.text.is_some() {
            return Some(Message::NotStored(write, Some(self.storage.clone())));
        }
        self.storage.retain(|key, _| *key != write.key && Some(key) != write.replaced.as_ref());
        self.storage.extend(write.text.map(|text| (write.key, text)));
        None
    }

    /// Lets the real service answer the oldest request, and says whether there was one.
    fn answer(&mut self) -> bool {
        let Tab { workers, asked, .. } = &mut self.tabs[self.front];
        if asked.is_empty() {
            return false;
        }
        let (id, ticket, letter) = asked.remove(0);
        let services = if letter.is_apart { second_services } else { first_services };
        let worker = workers.entry(id).or_insert_with(|| answer_letters(services()));
        let response = worker(&letter.bytes).unwrap();
        self.send(Message::Worker(id, News::Responded(ticket, response)));
        true
    }

    /// Lets the timers that are set run out.
    fn wait(&mut self) {
        for message in std::mem::take(&mut self.tabs[self.front].timers) {
            self.send(message);
        }
    }

    /// Until the workers have nothing left to do.
    fn settle(&mut self) {
        self.wait();
        while self.answer() {}
    }

    fn state(&self) -> &State {
        &self.tabs[self.front].state
    }

    fn document(&self) -> &Document {
        self.state().document()
    }

    fn g(&self) -> String {
        values(&self.document().table)
    }

    fn notice(&self) -> &str {
        self.state().notice.as_ref().map_or("", |notice| &notice.text)
    }

    /// What a field shows, and its objection.
    fn field(&self, field: Field) -> (String, String) {
        let state = self.state();
        let draft = state.drafts().into_iter().find(|draft| draft.field == field);
        let (text, objection) = draft.map_or((None, None), |draft| (draft.text, draft.objection));
        let text = text.or_else(|| field.text(state.document(), &state.writing.lesson));
        (text.unwrap(), objection.map_or(String::new(), |objection| objection.cause))
    }

    /// Replaces a field's text, key by key.
    fn type_keys(&mut self, field: Field, text: &str) {
        for (start, key) in text.char_indices() {
            self.send(Message::Type(field, text[..start + key.len_utf8()].into()));
        }
    }

    fn fill(&mut self, field: Field, text: &str) {
        self.type_keys(field, text);
        self.send(Message::Leave(field));
    }

    fn edit(&mut self, edit: Edit) {
        self.send(Message::Edit(edit));
    }

    fn look(&mut self, change: ViewChange) {
        self.send(Message::View(change));
    }

    fn pieces(&self) -> Vec<Piece> {
        self.storage.iter().filter_map(|(key, text)| Piece::read(key, text)).collect()
    }

    /// The values of every stored function, sorted.
    fn stored(&self) -> Vec<String> {
        let function = |piece: Piece| match piece.contents {
            Contents::Function { link, .. } => Some(values(&Document::built_in(&link).table)),
            _ => None,
        };
        let mut stored: Vec<_> = self.pieces().into_iter().filter_map(function).collect();
        stored.sort();
        stored
    }

    /// The values of the answers on each stored sheet, sorted.
    fn sheets(&self) -> Vec<Vec<String>> {
        let sheets = self
            .pieces()
            .into_iter()
            .filter(|piece| matches!(piece.contents, Contents::Sheet { .. }));
        let mut all: Vec<Vec<_>> = sheets
            .map(|piece| documents(&piece).iter().map(|answer| values(&answer.table)).collect())
            .collect();
        all.sort();
        all
    }

    /// Brings a file or a text to the page.
    fn receive(&mut self, text: &str) {
        self.send(Message::Receive { source: "A file".into(), bytes: text.into() });
        self.settle();
    }

    fn open_example(&mut self, link: &'static str) {
        self.send(Message::OpenExample { link, hint: "An example.".into() });
    }

    fn invent(&mut self) -> OperatorId {
        let id = self.document().operators.free_slot().unwrap();
        self.edit(Edit::Invent(crate::content::STARTERS[0].clone().into()));
        id
    }
}
