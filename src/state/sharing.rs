//! What leaves as a link holds what is shown. The user may add the rest.

use super::{Source, State};
use crate::content::sharing::unseen;
use crate::document::Document;
use crate::formats::link::{Bookmark, Link};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Addition {
    /// Hidden elements, and operators that are not drawn.
    Unseen,
    /// The lesson that is being written.
    Lesson,
    /// Those to the lesson's other steps.
    Answers,
}

impl State {
    /// A reader's answers are their sheet, which is on show. An author's may be the solutions.
    fn adds_by_default(&self, addition: Addition) -> bool {
        let is_reader = self.playing.as_ref().is_some_and(|playing| playing.source != Source::Own);
        addition == Addition::Answers && is_reader
    }

    pub fn adds(&self, addition: Addition) -> bool {
        self.adds_by_default(addition) != self.switched_additions.contains(&addition)
    }

    pub(super) fn add(&mut self, addition: Addition, is_added: bool) {
        self.switched_additions.retain(|other| *other != addition);
        if is_added != self.adds_by_default(addition) {
            self.switched_additions.push(addition);
        }
    }

    /// Those that would make a difference, with their labels.
    pub fn additions(&self) -> Vec<(Addition, String)> {
        let Link { document, bookmark, answers, .. } = self.link_with(|_| true);
        let has_lesson = matches!(bookmark, Some(Bookmark::Beside(..)));
        let labels = [
            (
                Addition::Unseen,
                unseen(&document).map(|all| format!("Add what is not shown: {all}")),
            ),
            (Addition::Lesson, has_lesson.then(|| "Offer your lesson beside this view".into())),
            (
                Addition::Answers,
                answers.first().map(|_| "Add your answers to the other steps".into()),
            ),
        ];
        labels.into_iter().filter_map(|(addition, label)| Some((addition, label?))).collect()
    }

    /// The link in the address.
    pub fn link(&self) -> Link {
        self.link_with(|addition| self.adds_by_default(addition))
    }

    /// What Share and Export hand on.
    pub fn shared_link(&self) -> Link {
        self.link_with(|addition| self.adds(addition))
    }

    /// For a class to scan: the lesson at this step as it was written, or else the view.
    pub fn link_for_audience(&self) -> String {
        match &self.playing {
            Some(playing) => playing.bookmark().fragment(),
            None => Link::from(self.previewed().as_shown()).to_string(),
        }
    }

    pub(super) fn link_with(&self, adds: impl Fn(Addition) -> bool) -> Link {
        let reduce = if adds(Addition::Unseen) { Document::clone } else { Document::as_shown };
        let mut link = Link {
            is_embedded: self.screen.is_embedded,
            is_presenting: self.screen.is_presenting,
            ..Link::from(reduce(self.previewed()))
        };
        if let Some(playing) = &self.playing {
            link.bookmark = Some(playing.bookmark());
            if adds(Addition::Answers) {
                link.answers = playing.other_answers(reduce);
            }
        } else if self.writing.has_bar() && adds(Addition::Lesson) {
            link.bookmark = Some(self.writing.bookmark());
        }
        link
    }
}
