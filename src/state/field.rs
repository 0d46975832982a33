//! Every field of the page: the text in force, and what another text would change.

use serde::{Deserialize, Serialize};

use super::Objection;
use super::edit::set_row;
use crate::document::lesson::{MAX_TEXT, MAX_TITLE};
use crate::document::{Document, Entry, Id, Lesson, Table};
use crate::extension::OperatorId;
use crate::formats::link::LinkedLesson;
use crate::formats::markup;
use crate::formula::{Setting, Side, Slopes, SlopesError};
use crate::number::{Notation, Rational};
use crate::set_function::Subset;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Field {
    /// A row of the table.
    #[serde(skip)]
    Row(Entry, Subset),
    /// A coordinate of the probe.
    Probe(usize),
    Formula,
    /// A number of the parameter at this index.
    #[serde(skip)]
    Parameter(usize, Setting),
    ElementName(usize),
    OperatorName(OperatorId),
    Rule(OperatorId, Side),
    LessonTitle,
    StepTitle(Id),
    StepText(Id),
    StepHint(Id),
}

/// A document with a text in force, and why that is not quite what the text says.
pub type Applied = (Document, Option<String>);

impl Field {
    pub fn is_of_lesson(self) -> bool {
        self.place_in_lesson().is_some()
    }

    /// The step and the part of a lesson that it holds, as stored work names them.
    pub(super) fn place_in_lesson(self) -> Option<(Option<Id>, &'static str)> {
        match self {
            Self::LessonTitle => Some((None, "title")),
            Self::StepTitle(id) => Some((Some(id), "title")),
            Self::StepText(id) => Some((Some(id), "text")),
            Self::StepHint(id) => Some((Some(id), "hint")),
            _ => None,
        }
    }

    pub(super) fn in_lesson(step: Option<Id>, part: &str) -> Option<Self> {
        let Some(id) = step else { return Some(Self::LessonTitle) };
        let fields = [Self::StepTitle(id), Self::StepText(id), Self::StepHint(id)];
        fields.into_iter().find(|field| field.place_in_lesson() == Some((step, part)))
    }

    /// Whether a refused text stays in the field once that is left. A number or a name is soon
    /// typed again.
    pub fn keeps_refused(self) -> bool {
        self.is_of_lesson() || matches!(self, Self::Formula | Self::Rule(..))
    }

    /// The number in force, if it is a number's field and has one.
    pub fn number(self, Document { table, view, .. }: &Document) -> Option<Rational> {
        match self {
            Self::Row(entry, row) => {
                Table::numbers(&table.function(), entry).get(row.position())?.clone()
            }
            Self::Probe(element) => view.place.probe().get(element).cloned(),
            Self::Parameter(index, setting) => {
                Some(table.parameters.get(index)?.get(setting).clone())
            }
            _ => None,
        }
    }

    /// The text in force. Nothing if the field is gone with its element, its operator or its step.
    pub fn text(self, document: &Document, lesson: &Lesson) -> Option<String> {
        let Document { table, operators, .. } = document;
        let own = |id: OperatorId| operators.own().iter().find(|own| own.id == id);
        match self {
            Self::Row(_, row) if row.is_empty() || row.position() >= 1 << table.size() => None,
            Self::Row(..) => Some(match self.number(document) {
                Some(number) => table.notation().exact(&number),
                None => String::new(),
            }),
            Self::Probe(_) | Self::Parameter(..) => {
                Some(table.notation().exact(&self.number(document)?))
            }
            Self::Formula => Some(table.formula.clone().unwrap_or_default()),
            Self::ElementName(element) => table.names.first(table.size()).get(element).cloned(),
            Self::OperatorName(id) => Some(own(id)?.symbol.clone()),
            Self::Rule(id, side) => Some(own(id)?.slopes()?.text(side).into()),
            Self::LessonTitle => Some(lesson.title.clone()),
            Self::StepTitle(id) => Some(lesson.step(id)?.title.clone()),
            Self::StepText(id) => Some(lesson.step(id)?.text.clone()),
            Self::StepHint(id) => Some(lesson.step(id)?.hint.clone()),
        }
    }

    /// `document` must have this field.
    pub(super) fn apply(self, text: &str, document: &Document) -> Result<Applied, Objection> {
        let mut changed = document.clone();
        let Document { table, operators, view, .. } = &mut changed;
        match self {
            Self::Row(entry, row) => {
                let number: Rational = text.parse().map_err(Objection::new)?;
                let remark = set_row(&mut changed, entry, row, |_| number.clone())?;
                changed.table.follow(Notation::of_text(text));
                return Ok((changed, remark));
            }
            Self::Probe(element) => {
                let number: Rational = text.parse().map_err(Objection::new)?;
                let domain = view.place.domain();
                if !domain.holds(&number) {
                    return Err(Objection::new(format!("a coordinate lies {}", domain.range())));
                }
                let mut probe = view.place.probe().clone();
                probe.0[element] = number;
                if probe != *view.place.probe() {
                    view.place.move_probe(probe);
                }
                table.follow(Notation::of_text(text));
            }
            Self::Formula if text.trim().is_empty() => table.formula = None,
            Self::Formula => {
                *table =
                    table.with_formula(text).map_err(|error| Objection::with_offer(error, table))?
            }
            Self::Parameter(index, setting) => {
                let number = text.parse().map_err(Objection::new)?;
                changed = document.with_setting(index, setting, number).map_err(Objection::new)?;
                changed.table.follow(Notation::of_text(text));
            }
            Self::ElementName(element) => {
                let mut names = table.names.first(table.size()).to_vec();
                names[element] = text.into();
                let names = table.names.renamed(&names).map_err(Objection::new)?;
                table.parameters.check_elements(&names).map_err(Objection::new)?;
                *table = table.renamed(names);
            }
            Self::OperatorName(id) => {
                let slopes = operators[id].slopes().expect("an own operator has slopes").clone();
                operators.define(id, text, slopes).map_err(Objection::new)?;
            }
            Self::Rule(id, side) => {
                let (old, name) = (operators[id].slopes(), operators[id].symbol.clone());
                let old = old.expect("an own operator has slopes");
                let texts = Side::BOTH.map(|own| if own == side { text } else { old.text(own) });
                let slopes = Slopes::with_parameters(texts, &table.parameters).map_err(
                    |error| match error {
                        SlopesError::Rule(_, error) => Objection::with_offer(error, table),
                        other => Objection::new(other),
                    },
                )?;
                operators.define(id, &name, slopes).map_err(Objection::new)?;
            }
            Self::LessonTitle | Self::StepTitle(_) | Self::StepText(_) | Self::StepHint(_) => {}
        }
        Ok((changed, None))
    }

    pub(super) fn write(self, text: &str, lesson: &Lesson) -> Result<LinkedLesson, Objection> {
        let mut lesson = lesson.clone();
        let slot = match self {
            Self::LessonTitle => Some((&mut lesson.title, MAX_TITLE)),
            Self::StepTitle(id) => lesson.step_mut(id).map(|step| (&mut step.title, MAX_TITLE)),
            Self::StepText(id) => lesson.step_mut(id).map(|step| (&mut step.text, MAX_TEXT)),
            Self::StepHint(id) => lesson.step_mut(id).map(|step| (&mut step.hint, MAX_TEXT)),
            _ => None,
        };
        let length = if matches!(self, Self::StepText(_) | Self::StepHint(_)) {
            markup::length(text)
        } else {
            text.chars().count()
        };
        if let Some((slot, limit)) = slot {
            if let excess @ 1.. = length.saturating_sub(limit) {
                let cause = format!("this is {excess} over the limit of {limit} characters");
                return Err(Objection::new(cause));
            }
            *slot = text.into();
        }
        LinkedLesson::new(lesson).map_err(Objection::new)
    }
}
