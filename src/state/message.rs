//! What goes into the state, and what comes out.

use std::collections::BTreeMap;
use std::time::Duration;

use super::experiment::ExperimentMessage;
use super::jobs::WorkerId;
use super::proving::Inquiry;
use super::scheduler::{News, Ticket};
use super::{
    Addition, Edit, Field, ImportMessage, LessonEdit, Notice, ScreenChange, Source, ViewChange,
    Visit, Write,
};
use crate::analysis::Letter;
use crate::document::{Camera, Id};
use crate::extension::OperatorId;
use crate::formats::import::Import;
use crate::formats::link::LinkedLesson;
use crate::geometry::Point;
use crate::set_function::SetFunction;

/// All that the browser's storage holds under the explorer's keys.
pub type Storage = BTreeMap<String, String>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Examples,
    Recent,
    Import,
    /// How the text to import is read.
    Preview,
    Export,
    Share,
    /// The QR code of Share's link, as large as the screen allows.
    Code,
    /// The same of the lesson or the view that is presented.
    CodeForAudience,
    Lesson,
    Names,
    Paper,
    Keys,
}

#[derive(Clone, Debug)]
pub enum Message {
    // From the browser.
    Start(Storage, Visit),
    /// Back, Forward, or another fragment.
    Visit(Visit),
    /// Another tab may have written.
    Storage(Storage),
    /// An `Effect::Store` failed. With it comes what the storage holds, if there is any.
    NotStored(Write, Option<Storage>),
    /// The page goes out of sight, perhaps for good.
    Hide,
    Worker(WorkerId, News),
    /// A dragged value may have stayed put since this revision.
    Rested(u64),
    /// An address that had to wait may be written.
    Tick,
    Proving(Inquiry),
    Experiment(ExperimentMessage),

    // Editing and looking.
    Type(Field, String),
    Leave(Field),
    Enter(Field),
    Escape(Field),
    /// Moves a number by this many round steps.
    Nudge(Field, i64),
    Edit(Edit),
    View(ViewChange),
    Turn(Camera),
    Undo,
    Redo,
    /// A pointer goes down, anywhere.
    Press,
    /// It has gone down on a slider or a corner that changes g.
    HoldValue,
    /// Or on a picture that moves the probe.
    HoldProbe,
    Release,
    /// Esc during a drag, or the browser has taken the pointer to scroll.
    AbandonDrag,

    // Going to other work.
    OpenExample {
        link: &'static str,
        hint: String,
    },
    /// A function that the page found, and where its pair differ.
    OpenFunction(SetFunction, Option<([OperatorId; 2], Point)>),
    OpenRandom,
    OpenRecent(Id),
    Forget(Id),
    PutBack(Id),
    /// Saves all stored work as one file.
    BackUp,
    /// A function or a lesson as a file or a text. `source` is what to call it.
    Receive {
        source: String,
        bytes: Vec<u8>,
    },
    Importing(ImportMessage),
    /// From a script.
    Load(Box<Import>),
    /// With what was left out of it.
    ImportLesson(LinkedLesson, Vec<String>),

    // Lessons.
    /// At this step, or the first.
    Play(Source, Option<Id>),
    Step(isize),
    /// By its index.
    GoToStep(usize),
    ResetStep,
    LeaveLesson,
    Lesson(LessonEdit),
    /// Draws a lesson's step behind the dialog, or stops doing so.
    Rehearse(Option<(LinkedLesson, Id)>),
    Present(bool),

    // The page around the work.
    Dialog(Option<Dialog>),
    Notify(Option<Notice>),
    AcceptOffer,
    /// Whether Share and Export add this to their link.
    Add(Addition, bool),
    Screen(ScreenChange),
}

impl Message {
    /// Whether it comes often, and seldom changes anything that is stored or in the address.
    pub(super) fn is_passing(&self) -> bool {
        match self {
            Self::Screen(change) => change.is_hover(),
            other => matches!(other, Self::Worker(..) | Self::Rested(_) | Self::Press),
        }
    }

    /// Whether the user has turned to something else. What can come from a timer, a worker or
    /// another tab must not put half a text in force.
    pub(super) fn ends_typing(&self) -> bool {
        !self.is_passing()
            && !matches!(
                self,
                Self::Start(..)
                    | Self::Storage(_)
                    | Self::NotStored(..)
                    | Self::Tick
                    | Self::AbandonDrag
                    | Self::Hide
                    | Self::Proving(Inquiry::Seen)
                    | Self::Type(..)
                    | Self::Leave(_)
                    | Self::Escape(_)
                    | Self::View(_)
                    | Self::Turn(_)
                    | Self::Undo
                    | Self::Redo
                    | Self::Release
                    | Self::Notify(_)
            )
    }
}

#[derive(Clone, Debug)]
pub enum Effect {
    /// Gives the current history entry this address.
    Address(Visit),
    /// Adds a history entry.
    Navigate(Visit),
    /// Leaves the address as it was typed, and notes this in its entry.
    Memo(String),
    Store(Write),
    /// Stores whether the theme is dark, or that the system chooses.
    Theme(Option<bool>),
    Download {
        name: &'static str,
        text: String,
    },
    FillScreen(bool),
    /// Starts the worker if need be. What comes of it returns as `Message::Worker`.
    Ask(WorkerId, Ticket, Letter),
    EndWorker(WorkerId),
    Later(Duration, Box<Message>),
}
