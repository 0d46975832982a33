//! What is pasted, dropped or typed into Import, until it is opened.

use std::collections::VecDeque;
use std::fmt::Display;
use std::mem;

use super::reading::{Read, ToRead};
use super::scheduler::{Scheduler, Status};
use super::{Dialog, Notice, State};
use crate::document::Entry;
use crate::formats::figure::Record;
use crate::formats::import::{Choices, MAX_INPUT_BYTES};
use crate::formats::link::LinkedLesson;
use crate::formats::{backup, lesson};

#[derive(Clone, Debug)]
pub enum ImportMessage {
    Type(String),
    Choose(Choices),
    /// Imports the text with these choices, as soon as it is read.
    Accept(Choices),
    /// Leaves the preview.
    Cancel,
    /// Exchanges the text for one that it displaced.
    BringBack,
}

/// A text in the form or the preview.
#[derive(Default)]
pub struct Pending {
    /// A file's name or the like, unless the user has typed in it.
    source: Option<String>,
    pub text: String,
    pub choices: Choices,
}

impl Pending {
    pub fn source(&self) -> &str {
        self.source.as_deref().unwrap_or("The text")
    }

    /// Whether it holds more than can be pasted or dropped again.
    fn is_work(&self) -> bool {
        self.source.is_none() && !self.text.is_empty() || self.choices != Choices::default()
    }

    fn question(&self) -> ToRead {
        ToRead(self.text.as_bytes().into(), self.choices.clone())
    }
}

#[derive(Default)]
pub struct Importing {
    pub(super) scheduler: Scheduler<ToRead>,
    /// What has come and is not yet read, with what to call it.
    arrivals: VecDeque<(String, ToRead)>,
    pub pending: Pending,
    /// The work that refused arrivals have displaced.
    pub displaced: Vec<Pending>,
    /// What the preview shows. It stays until the next reading is there.
    pub shown: Option<Read>,
    is_accepted: bool,
    /// Whether Cancel in the preview returns to the form.
    is_from_form: bool,
}

impl Importing {
    pub(super) fn ask(&mut self, dialog: Option<Dialog>) {
        let previewed = (dialog == Some(Dialog::Preview)).then(|| self.pending.question());
        if previewed.is_none() {
            self.is_from_form = dialog == Some(Dialog::Import);
            self.is_accepted = false;
            self.shown = None;
            if !self.pending.is_work()
                && let Some(displaced) = self.displaced.pop()
            {
                self.pending = displaced;
            }
        }
        let arrivals = self.arrivals.iter().map(|(_, question)| question.clone());
        self.scheduler.want(arrivals.chain(previewed).collect());
    }

    /// The first arrival, once it is read. One that its worker has given up on is dropped.
    fn next_arrival(&mut self) -> Option<(String, Read)> {
        let filed = self.scheduler.get(&self.arrivals.front()?.1)?;
        if filed.status == Status::Open {
            return None;
        }
        let (source, _) = self.arrivals.pop_front()?;
        Some((source, filed.answer.clone()?))
    }

    fn displace(&mut self, pending: Pending) {
        let displaced = mem::replace(&mut self.pending, pending);
        if displaced.is_work() {
            self.displaced.push(displaced);
        }
    }
}

impl Notice {
    pub fn not_imported(source: &str, cause: impl Display) -> Self {
        Self::error(format!("{source} was not imported: {cause}. Your function is unchanged."))
    }
}

impl State {
    /// A backup and a figure are known by their bytes. All else is text, and goes to the reader.
    pub(super) fn receive(&mut self, source: String, bytes: &[u8]) {
        if let Some(backup) = backup::recognise(bytes) {
            match backup {
                Ok(backup) => self.restore(backup),
                Err(error) => self.refuse(&source, error),
            }
        } else if let Some(record) = Record::find(bytes) {
            match record {
                Ok(record) => self.open_figure(record.document),
                Err(error) => self.refuse(&source, error),
            }
        } else {
            let enough_to_refuse = &bytes[..bytes.len().min(MAX_INPUT_BYTES + 1)];
            let question = ToRead(enough_to_refuse.into(), Choices::default());
            self.jobs.importing.arrivals.push_back((source, question));
        }
    }

    pub(super) fn change_import(&mut self, message: ImportMessage) {
        let importing = &mut self.jobs.importing;
        importing.is_accepted = matches!(message, ImportMessage::Accept(_));
        match message {
            ImportMessage::Type(text) => {
                // Columns and gaps belong to the text as it was.
                let Choices { mark, numbers, is_exact, is_negated, .. } = importing.pending.choices;
                let kept = Choices { mark, numbers, is_exact, is_negated, ..Choices::default() };
                let is_previewed = self.dialog == Some(Dialog::Preview);
                let choices = if is_previewed { kept } else { Choices::default() };
                importing.pending = Pending { source: None, text, choices };
            }
            ImportMessage::Choose(choices) | ImportMessage::Accept(choices) => {
                importing.pending.choices = choices;
            }
            ImportMessage::Cancel => self.dialog = importing.is_from_form.then_some(Dialog::Import),
            ImportMessage::BringBack if importing.displaced.is_empty() => {}
            ImportMessage::BringBack => {
                let oldest = importing.displaced.remove(0);
                importing.displace(oldest);
            }
        }
    }

    /// Acts on what the reader has answered.
    pub(super) fn take_readings(&mut self) {
        while let Some((source, read)) = self.jobs.importing.next_arrival() {
            self.commit_typing();
            self.save();
            self.arrive(source, read);
        }
        let importing = &mut self.jobs.importing;
        if self.dialog != Some(Dialog::Preview) {
            return;
        }
        let Some(read) = importing.scheduler.answer(&importing.pending.question()) else { return };
        importing.shown = Some(read.clone());
        if mem::take(&mut importing.is_accepted)
            && let Some(import) = read.as_ref().ok().and_then(|it| it.reading.offered()).cloned()
        {
            importing.pending = Pending::default();
            let has_formula = import.formula.is_some();
            self.import(import);
            if has_formula {
                self.current_mut().document.view.entry = Entry::Formula;
            }
        }
    }

    /// Opens a lesson or a function at once, and previews any other text.
    fn arrive(&mut self, source: String, read: Read) {
        let decoded = match &read {
            Ok(decoded) => decoded,
            Err(error) => return self.refuse(&source, error),
        };
        if let Some(import) = lesson::recognise(&decoded.text) {
            let linked = import.and_then(|it| Ok((LinkedLesson::new(it.lesson)?, it.omissions)));
            return match linked {
                Ok((lesson, omissions)) => self.import_lesson(lesson, &omissions),
                Err(error) => self.refuse(&source, error),
            };
        }
        let importing = &mut self.jobs.importing;
        let is_pending = decoded.text == importing.pending.text;
        if let Ok(import) = &decoded.reading.outcome {
            if is_pending {
                importing.pending = Pending::default();
            }
            return self.import(import.clone());
        }
        if !is_pending {
            let text = decoded.text.clone();
            importing.displace(Pending { source: Some(source), text, choices: Choices::default() });
        }
        importing.is_accepted = false;
        importing.shown = Some(read);
        self.show_dialog(Some(Dialog::Preview));
    }

    fn refuse(&mut self, source: &str, cause: impl Display) {
        self.outbox.notify(Notice::not_imported(source, cause));
    }
}
