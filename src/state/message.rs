//! What goes into the state, and what comes out.

use std::collections::BTreeMap;
use std::time::Duration;

use super::jobs::WorkerId;
use super::scheduler::{News, Ticket};
use super::{Address, Edit, Field, LessonEdit, Notice, Source, ViewChange, Visit};
use crate::analysis::Letter;
use crate::document::{Camera, Id, Picture};
use crate::extension::OperatorId;
use crate::formats::import::Import;
use crate::formats::link::LinkedLesson;
use crate::geometry::Point;
use crate::set_function::{SetFunction, Subset};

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
    /// A QR code, as large as the screen allows.
    Code,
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
    /// The `Effect::Store` with this key failed.
    StorageRefused(String),
    /// The page goes out of sight, perhaps for good.
    Hide,
    Worker(WorkerId, News),
    /// A dragged value may have stayed put since this revision.
    Rested(u64),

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
    /// Esc, while a corner is held.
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
    /// A function or a lesson as a file or a text. `source` is what to call it.
    Receive {
        source: String,
        bytes: Vec<u8>,
    },
    TypeImport(String),
    CancelPreview,
    Import(Box<Import>),
    /// With what was left out of it.
    ImportLesson(LinkedLesson, Vec<String>),

    // Lessons.
    /// At this step, or the first.
    Play(Source, Option<Id>),
    Step(isize),
    ResetStep,
    LeaveLesson,
    Lesson(LessonEdit),
    /// Draws a lesson's step behind the dialog, or stops doing so.
    Rehearse(Option<(LinkedLesson, Id)>),
    Present(bool),
    ToggleControls,

    // The page around the work.
    Dialog(Option<Dialog>),
    Notify(Option<Notice>),
    AcceptOffer,
    /// Whether it is dark. `None` follows the system.
    Theme(Option<bool>),
    ShowPlace(bool),
    Prefer(Picture),
    Highlight(Option<OperatorId>),
    Point(Option<(OperatorId, usize)>),
    Corner(Option<Subset>),
}

impl Message {
    /// Whether the user has turned to something else. What can come from a timer, a worker or
    /// another tab must not put half a text in force.
    pub(super) fn ends_typing(&self) -> bool {
        !matches!(
            self,
            Self::Start(..)
                | Self::Storage(_)
                | Self::StorageRefused(_)
                | Self::Hide
                | Self::Worker(..)
                | Self::Rested(_)
                | Self::Type(..)
                | Self::Leave(_)
                | Self::Escape(_)
                | Self::View(_)
                | Self::Turn(_)
                | Self::Undo
                | Self::Redo
                | Self::Press
                | Self::Release
                | Self::Notify(_)
                | Self::Highlight(_)
                | Self::Point(_)
                | Self::Corner(_)
        )
    }
}

#[derive(Clone, Debug)]
pub enum Effect {
    /// Gives the current history entry this address.
    Address(Box<Address>),
    /// Adds a history entry.
    Navigate(Box<Address>),
    /// Leaves the address as it was typed, and notes this in its entry.
    Memo(String),
    /// Stores a text. Only if that works are the keys in `replaced` removed.
    Store {
        key: String,
        text: String,
        replaced: Vec<String>,
    },
    Remove(String),
    FillScreen(bool),
    /// Starts the worker if need be. What comes of it returns as `Message::Worker`.
    Ask(WorkerId, Ticket, Letter),
    EndWorker(WorkerId),
    Later(Duration, Box<Message>),
}
