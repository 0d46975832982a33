//! The one owner of what the user is doing. A `Message` goes in, and `Effect`s come out; time,
//! storage and the address are among them, so all of it runs natively.

mod address;
mod corners;
pub mod cube;
mod draft;
mod dragging;
mod edit;
pub mod experiment;
mod field;
mod goals;
mod history;
mod importing;
mod in_force;
pub mod jobs;
mod message;
mod notice;
mod opening;
mod outbox;
mod pacing;
mod parameters;
mod playing;
pub mod proving;
pub mod reading;
mod recent;
mod sampling;
mod saving;
pub mod scheduler;
mod sharing;
mod sheet;
mod typeset;
mod view;
mod work;
mod writing;

#[cfg(test)]
mod tests;

use fastrand::Rng;

use crate::document::{Document, Id, Picture};
use crate::extension::OperatorId;
use crate::set_function::Subset;
pub use address::Visit;
use draft::Typing;
pub use draft::{Draft, Objection};
use dragging::Pointer;
pub use edit::Edit;
use edit::Gesture;
pub use field::Field;
pub use goals::Mark;
pub use importing::ImportMessage;
pub use in_force::InForce;
use jobs::Jobs;
pub use message::{Dialog, Effect, Message, Storage};
pub use notice::{Notice, Offer};
use outbox::Outbox;
use pacing::Pacing;
pub use recent::{Kept, Kind, Recent, Standing, Write};
pub use sharing::Addition;
pub use sheet::{Sheet, Source};
pub use view::ViewChange;
use work::Work;
pub use writing::{LessonEdit, Writing};

/// Others may read the public fields, but get no `&mut` except through `update`.
pub struct State {
    /// The user's own. It waits while a lesson plays.
    work: Work,
    pub playing: Option<Sheet>,
    pub writing: Writing,
    pub recent: Recent,
    pub in_force: InForce,
    pub jobs: Jobs,

    typing: Option<Typing>,
    /// Why the last number that was given is not in force as it was given.
    remark: Option<Draft>,
    pointer: Pointer,
    /// The drag or the run of nudges whose edits are one step of Undo.
    gesture: Option<Gesture>,
    /// Whether that gesture began on a function with a formula, and has ended that.
    has_detached_formula: bool,
    /// Whether a slider or a corner is held.
    pub is_dragging_value: bool,
    /// Whether the probe is, on the map or the profile.
    pub is_dragging_probe: bool,

    pub notice: Option<Notice>,
    pub dialog: Option<Dialog>,
    pub is_presenting: bool,
    pub is_embedded: bool,
    /// Whether the user has asked for the whole page in place of a slide.
    pub shows_everything: bool,
    /// The step that is drawn behind the dialog, for a handout.
    rehearsal: Option<Sheet>,
    /// The theme that the user chose, if it is not the system's.
    pub is_dark: Option<bool>,
    /// Whether the locator and the probe's fields are unfolded.
    pub shows_place: bool,
    /// The picture on the stage, if it is visible.
    pub preferred: Picture,
    /// The operator whose name the pointer rests on.
    pub highlighted: Option<OperatorId>,
    /// The piece that the pointer rests on in "Why".
    pub pointed: Option<(OperatorId, usize)>,
    /// The corner that a drag or the arrow keys would move.
    pub corner: Option<Subset>,

    /// Those that the user has switched from their defaults, for as long as a dialog is open.
    switched_additions: Vec<Addition>,

    /// A frame's entries would land in the history of the page that holds it.
    is_framed: bool,
    pacing: Pacing,
    /// Whether the next address is a new entry, from which Back returns.
    has_navigated: bool,
    /// Milliseconds since 1970, as of the last message.
    pub now: u64,
    random: Rng,
    outbox: Outbox,
}

impl State {
    /// The state before `Message::Start`. `seed` must differ from tab to tab.
    pub fn new(seed: u64, is_framed: bool) -> Self {
        let mut random = Rng::with_seed(seed);
        let document = Document::built_in(address::BARE);
        Self {
            in_force: InForce::new(document.clone()),
            jobs: Jobs::default(),
            work: Work::new(Id::random(&mut random), document),
            playing: None,
            writing: Writing::new(Id::random(&mut random)),
            recent: Recent::default(),
            typing: None,
            remark: None,
            gesture: None,
            has_detached_formula: false,
            is_dragging_value: false,
            is_dragging_probe: false,
            notice: None,
            dialog: None,
            is_presenting: false,
            is_embedded: false,
            shows_everything: false,
            rehearsal: None,
            is_dark: None,
            shows_place: false,
            preferred: Picture::Surfaces,
            highlighted: None,
            pointed: None,
            corner: None,
            switched_additions: Vec::new(),
            is_framed,
            pacing: Pacing::default(),
            pointer: Pointer::Up,
            has_navigated: false,
            now: 0,
            random,
            outbox: Outbox::default(),
        }
    }

    /// The document on the screen.
    pub fn document(&self) -> &Document {
        match &self.rehearsal {
            Some(rehearsal) => &rehearsal.step().document,
            None => self.previewed(),
        }
    }

    /// The step on the screen.
    pub fn shown_step(&self) -> Option<&Sheet> {
        self.rehearsal.as_ref().or(self.playing.as_ref())
    }

    /// The work that edits go to.
    fn current(&self) -> &Work {
        self.playing.as_ref().map_or(&self.work, |playing| &playing.work)
    }

    fn current_mut(&mut self) -> &mut Work {
        self.playing.as_mut().map_or(&mut self.work, |playing| &mut playing.work)
    }

    fn new_id(&mut self) -> Id {
        Id::random(&mut self.random)
    }

    pub fn update(&mut self, message: Message, now: u64) -> Vec<Effect> {
        self.now = now;
        let is_closing = matches!(message, Message::Hide);
        let is_tick = matches!(message, Message::Tick);
        let is_turn = matches!(message, Message::Turn(_));
        let is_passing = message.is_passing();
        if message.ends_typing() {
            self.commit_typing();
            // The message may go to other work.
            if !matches!(message, Message::Edit(_) | Message::HoldValue) {
                self.save();
            }
        }
        self.handle(message);
        self.take_readings();
        self.end_building();
        self.refresh_drafts();
        let has_changed = self.put_in_force();
        let sheet = self.playing.as_ref().filter(|_| self.rehearsal.is_none());
        let goals = sheet.map_or_else(Vec::new, |sheet| goals::questions(sheet, &self.in_force));
        self.jobs.cube.ask(&self.in_force, goals, &mut self.outbox);
        self.jobs.typesetting.ask(self.playing.as_ref().map(|playing| &playing.lesson));
        self.jobs.ask(&self.in_force, &mut self.outbox);

        // Storage waits for the end of a drag, and the address is written only now and then.
        let is_drag = !is_closing && (is_turn || self.is_dragging() || self.is_moving());
        if has_changed || self.has_navigated || !is_passing {
            if !is_drag {
                self.save();
            }
            if is_drag && !is_tick {
                self.pacing.postpone(&mut self.outbox);
            } else {
                self.write_address(is_closing);
            }
        }
        let Outbox { effects, notice } = std::mem::take(&mut self.outbox);
        self.notice = notice.or(self.notice.take());
        effects
    }

    /// A link stays in the address as it came, broken or not, until the first change.
    fn write_address(&mut self, is_closing: bool) {
        let is_new_entry =
            std::mem::take(&mut self.has_navigated) && !self.is_framed && !self.is_embedded;
        self.pacing.want(self.address(), is_new_entry, self.now, &mut self.outbox);
        self.pacing.write(self.now, is_closing, &mut self.outbox);
    }

    /// Says whether the document on the screen has changed.
    fn put_in_force(&mut self) -> bool {
        let (revision, has_changed) =
            (self.in_force.revision, *self.document() != self.in_force.document);
        if has_changed {
            self.in_force.show(self.document().clone());
        }
        self.in_force.withhold(self.refused_texts());
        self.in_force.dialog = self.dialog;
        self.in_force.is_dragging_value = self.is_dragging_value;
        if self.in_force.revision != revision {
            // A message about the function ends with it.
            self.notice = None;
            self.pointed = None;
        }
        has_changed
    }

    fn handle(&mut self, message: Message) {
        match message {
            Message::Start(storage, visit) => self.start(&storage, &visit),
            Message::Visit(visit) => self.visit(&visit),
            Message::Storage(storage) => self.receive_storage(&storage),
            Message::NotStored(write, storage) => self.not_stored(write, storage),
            Message::Tick => self.pacing.tick(),
            Message::Hide => self.hide(),
            Message::Worker(worker, news) => {
                self.jobs.hear(worker, news);
                self.deliver_found();
                self.deliver_points();
            }
            Message::Proving(inquiry) => self.inquire(inquiry),
            Message::Experiment(message) => self.experiment(message),
            Message::Rested(revision) => self.jobs.cube.rest(revision),

            Message::Type(field, text) => self.type_text(field, text),
            Message::Leave(field) => self.leave(field),
            Message::Enter(field) => self.enter(field),
            Message::Escape(field) => self.escape(field),
            Message::Nudge(field, steps) => self.nudge(field, steps),
            Message::Edit(_) if self.pointer == Pointer::Abandoned => {}
            Message::Edit(edit) => self.edit(edit),
            Message::View(change) => self.change_view(change),
            Message::Turn(camera) => self.current_mut().document.camera = camera,
            Message::Undo => self.undo(),
            Message::Redo => self.redo(),
            Message::Press => self.press(),
            Message::HoldValue => self.is_dragging_value = true,
            Message::HoldProbe => self.is_dragging_probe = true,
            Message::AbandonDrag => self.abandon_drag(),
            Message::Release => self.release(),

            Message::OpenExample { link, hint } => self.open_example(link, hint),
            Message::OpenFunction(g, witness) => self.open_function(g, witness),
            Message::OpenRandom => self.open_random(),
            Message::OpenRecent(id) => self.open_recent(id),
            Message::Forget(id) => self.forget(id),
            Message::PutBack(id) => self.put_back(id),
            Message::BackUp => self.back_up(),
            Message::Receive { source, bytes } => self.receive(source, &bytes),
            Message::Importing(message) => self.change_import(message),
            Message::Load(import) => self.load(*import),
            Message::ImportLesson(lesson, omissions) => self.import_lesson(lesson, &omissions),

            Message::Play(source, step) => self.play(source, step),
            Message::Step(offset) => self.step(offset),
            Message::GoToStep(index) => self.go_to_step(index),
            Message::ResetStep => self.reset_step(),
            Message::LeaveLesson => self.leave_lesson_for_own_work(),
            Message::Lesson(edit) => self.edit_lesson(edit),
            Message::Rehearse(step) => self.rehearse(step),
            Message::Present(is_on) => self.present(is_on),
            Message::ToggleControls => self.shows_everything ^= true,

            Message::Dialog(dialog) => self.show_dialog(dialog),
            Message::Notify(notice) => self.notice = notice,
            Message::AcceptOffer => self.accept_offer(),
            Message::Add(addition, is_added) => self.add(addition, is_added),
            Message::Theme(is_dark) => {
                self.is_dark = is_dark;
                self.outbox.push(Effect::Theme(is_dark));
            }
            Message::ShowPlace(is_shown) => self.shows_place = is_shown,
            Message::Prefer(picture) => self.preferred = picture,
            Message::Highlight(operator) => self.highlighted = operator,
            Message::Point(piece) => self.pointed = piece,
            Message::Corner(corner) => self.corner = corner,
        }
    }

    fn show_dialog(&mut self, dialog: Option<Dialog>) {
        self.rehearsal = None;
        self.dialog = dialog;
        if dialog.is_none() {
            self.switched_additions.clear();
        }
    }
}
