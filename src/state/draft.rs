//! Typing. A valid draft is previewed, and leaving its field commits it as one step. An invalid one
//! changes nothing.

use std::fmt::Display;
use std::ops::Range;

use super::field::Applied;
use super::history::Direction;
use super::typing::Typing;
use super::{Dialog, Field, State};
use crate::document::{Document, EditError, Table};
use crate::formats::import::excerpt;
use crate::formats::stored::Overlong;
use crate::formula::{FormulaError, ParameterError};
use crate::number::NumberError;

/// Why a text is not in force as it stands.
#[derive(Clone, Debug, PartialEq)]
pub struct Objection {
    /// A clause, with no capital and no full stop.
    pub cause: String,
    /// The characters to blame.
    pub span: Option<Range<usize>>,
    /// An unknown letter that can be made a parameter.
    pub new_parameter: Option<String>,
}

impl Objection {
    pub fn new(cause: impl Display) -> Self {
        Self { cause: cause.to_string(), span: None, new_parameter: None }
    }

    /// Offers a slider for an unknown letter, or says why it can have none.
    pub(super) fn with_offer(error: FormulaError, table: &Table) -> Self {
        let mut objection = Self::from(error.clone());
        if let Some(letter) = error.unknown_letter() {
            match table.parameters.check_name(letter, &table.names) {
                Ok(()) => objection.new_parameter = Some(letter.into()),
                Err(ParameterError::Malformed) => {}
                Err(ParameterError::Element(_)) => {
                    objection.cause +=
                        ". It is the name of an element not in use: choose more elements";
                }
                Err(reason) => objection.cause += &format!(". It cannot get a slider: {reason}"),
            }
        }
        objection
    }
}

impl From<FormulaError> for Objection {
    fn from(error: FormulaError) -> Self {
        Self { span: Some(error.span.clone()), ..Self::new(error) }
    }
}

impl From<EditError> for Objection {
    fn from(error: EditError) -> Self {
        Self::new(error)
    }
}

/// What a field shows beyond the text in force.
#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    pub field: Field,
    /// Without one, the field shows the text in force.
    pub text: Option<String>,
    pub objection: Option<Objection>,
    /// Whether a refused text takes effect once the elements fit it. Another edit of the function
    /// ends that, or it would be overwritten unasked.
    pub(super) follows_elements: bool,
}

impl Draft {
    pub(super) fn new(field: Field, text: String) -> Self {
        Self { field, text: Some(text), objection: None, follows_elements: true }
    }

    pub(super) fn remark(field: Field, objection: Objection) -> Self {
        Self { field, text: None, objection: Some(objection), follows_elements: false }
    }
}

impl State {
    /// Every field that shows more than its text in force. The first for a field counts.
    pub fn drafts(&self) -> Vec<Draft> {
        let typing = self.typing.as_ref().map(Typing::draft);
        let waiting =
            self.remark.iter().chain(&self.current().refused).chain(&self.writing.refused);
        typing.into_iter().chain(waiting.cloned()).collect()
    }

    pub fn is_typing(&self) -> bool {
        self.typing.is_some()
    }

    pub fn is_typing_refused(&self) -> bool {
        self.typing.as_ref().is_some_and(|typing| typing.outcome.is_err())
    }

    /// The texts that are not in force and must not be lost, the one that is being typed included.
    pub(super) fn refused_texts(&self) -> Vec<Draft> {
        let mut drafts = self.drafts();
        let mut seen = Vec::new();
        drafts.retain(|draft| {
            let is_first = !seen.contains(&draft.field);
            seen.push(draft.field);
            is_first && draft.field.keeps_refused() && draft.objection.is_some()
        });
        drafts
    }

    /// The current work's document, with a valid draft in force.
    pub(super) fn previewed(&self) -> &Document {
        self.typing.as_ref().and_then(Typing::previewed).unwrap_or(&self.current().document)
    }

    pub(super) fn typed_field(&self) -> Option<Field> {
        self.typing.as_ref().map(|typing| typing.field)
    }

    pub(super) fn refused_mut(&mut self, field: Field) -> &mut Vec<Draft> {
        if field.is_of_lesson() {
            &mut self.writing.refused
        } else {
            &mut self.current_mut().refused
        }
    }

    fn in_force(&self, field: Field) -> Option<String> {
        field.text(&self.current().document, &self.writing.lesson)
    }

    /// The field's refused text, or else the one in force.
    fn text_at_rest(&mut self, field: Field) -> Option<String> {
        let refused = self.refused_mut(field).iter().find(|draft| draft.field == field);
        refused.and_then(|draft| draft.text.clone()).or_else(|| self.in_force(field))
    }

    fn attempt(&self, field: Field, text: &str) -> Result<Option<Applied>, Objection> {
        if self.in_force(field).is_none_or(|in_force| in_force == text) {
            Ok(None)
        } else if field.is_of_lesson() {
            field.write(text, &self.writing.lesson).map(|_| None)
        } else {
            field.apply(text, &self.current().document).map(Some)
        }
    }

    /// The next edit is a step of its own.
    pub(super) fn end_gesture(&mut self) {
        self.drag.gesture = None;
        self.remark = None;
    }

    pub(super) fn type_text(&mut self, field: Field, text: String) {
        if self.typed_field() != Some(field) {
            self.commit_typing();
        }
        self.end_gesture();
        if let Some(typing) = &mut self.typing {
            typing.retype(text);
        } else if let Some(old) = self.text_at_rest(field) {
            self.typing = Some(Typing::new(field, old, text));
        }
    }

    pub(super) fn leave(&mut self, field: Field) {
        if self.typed_field() == Some(field) {
            self.commit_typing();
        }
        self.drag.gesture.take_if(|gesture| gesture.is_nudge_of(field));
    }

    /// Also puts a waiting text in force, if it has become valid.
    pub(super) fn enter(&mut self, field: Field) {
        if field.keeps_refused()
            && let Some(text) = self.text_at_rest(field)
        {
            self.commit(field, text);
        }
    }

    pub(super) fn escape(&mut self, field: Field) {
        self.remark = None;
        if self.typing.take_if(|typing| typing.field == field).is_none() {
            let overlong = self.writing.overlong();
            self.refused_mut(field).retain(|draft| draft.field != field);
            self.save_overlong(&overlong);
        }
    }

    /// A lesson's texts that are too long are stored with it, so that it can be left and taken up.
    fn save_overlong(&mut self, before: &[Overlong]) {
        if self.writing.overlong() != before {
            self.save_lesson();
        }
    }

    pub(super) fn commit_typing(&mut self) {
        if let Some(Typing { field, text, .. }) = self.typing.take() {
            self.commit(field, text);
        }
    }

    pub(super) fn commit(&mut self, field: Field, text: String) {
        let overlong = self.writing.overlong();
        self.refused_mut(field).retain(|draft| draft.field != field);
        match self.attempt(field, &text) {
            Ok(Some((document, remark))) => {
                self.change(document, None);
                self.remark = remark.map(|remark| Draft::remark(field, Objection::new(remark)));
                if matches!(field, Field::ElementName(_)) {
                    self.retry_formula();
                }
            }
            Ok(None) if field.is_of_lesson() => {
                if let Ok(lesson) = field.write(&text, &self.writing.lesson) {
                    self.change_lesson(lesson);
                }
            }
            Ok(None) => {}
            Err(_) if field.keeps_refused() => {
                self.refused_mut(field).push(Draft::new(field, text))
            }
            Err(mut objection) => {
                // The number in force comes back, and must not seem to be the one that is meant.
                if objection == Objection::new(NumberError::Malformed) {
                    objection.cause = format!("“{}” is not a number", excerpt(&text));
                }
                self.remark = Some(Draft::remark(field, objection));
            }
        }
        self.save_overlong(&overlong);
    }

    /// Puts a refused formula in force if the elements now fit it, as part of the last step.
    pub(super) fn retry_formula(&mut self) {
        let work = self.current_mut();
        let is_due = |draft: &&Draft| draft.field == Field::Formula && draft.follows_elements;
        if let Some(text) = work.refused.iter().find(is_due).and_then(|draft| draft.text.as_ref())
            && let Ok((document, _)) = Field::Formula.apply(text, &work.document)
        {
            work.change(document, true);
        }
    }

    /// Tries each draft on what is in force now.
    pub(super) fn refresh_drafts(&mut self) {
        if let Some(mut typing) = self.typing.take()
            && self.in_force(typing.field).is_some()
        {
            typing.outcome = self.attempt(typing.field, &typing.text);
            self.typing = Some(typing);
        }
        let refreshed = |state: &Self, draft: &Draft| {
            let text = draft.text.as_ref()?;
            match state.in_force(draft.field) {
                Some(in_force) if in_force != *text => {}
                // Undo may bring its step back.
                None if draft.field.is_of_lesson() => return Some(draft.clone()),
                _ => return None,
            }
            let objection = state.attempt(draft.field, text).err();
            let waiting = || Objection::new("it would work now: press Enter in it");
            Some(Draft { objection: Some(objection.unwrap_or_else(waiting)), ..draft.clone() })
        };
        let [of_work, of_lesson] = [&self.current().refused, &self.writing.refused]
            .map(|drafts| drafts.iter().filter_map(|draft| refreshed(self, draft)).collect());
        self.current_mut().refused = of_work;
        self.writing.refused = of_lesson;
    }

    pub fn can_undo(&self) -> bool {
        self.can_go(Direction::Back)
    }

    pub fn can_redo(&self) -> bool {
        self.can_go(Direction::Forward)
    }

    fn can_go(&self, direction: Direction) -> bool {
        let in_history = if self.dialog == Some(Dialog::Lesson) {
            self.writing.history.can_go(direction)
        } else {
            self.current().can_go(direction)
        };
        match &self.typing {
            Some(typing) if typing.can_go(direction) => true,
            Some(typing) => in_history && !typing.can_go(Direction::Back),
            None => in_history,
        }
    }

    pub(super) fn undo(&mut self) {
        self.go(Direction::Back);
    }

    pub(super) fn redo(&mut self) {
        self.go(Direction::Forward);
    }

    /// Goes through the words that are being typed, then through the lesson's or the work's steps.
    fn go(&mut self, direction: Direction) {
        if !self.can_go(direction) {
            return;
        }
        let has_gone = self.typing.as_mut().is_some_and(|typing| typing.go(direction));
        if has_gone {
            return;
        }
        self.typing = None;
        self.end_gesture();
        if self.dialog == Some(Dialog::Lesson) {
            self.go_in_lesson(direction);
        } else {
            self.current_mut().go(direction);
        }
    }
}
