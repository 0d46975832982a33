//! The one owner of what the user is doing. A `Message` goes in, and `Effect`s come out; time,
//! storage and the address are among them, so all of it runs natively.

mod address;
mod corners;
pub mod cube;
mod draft;
mod drag;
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
mod screen;
mod sharing;
mod sheet;
mod typeset;
mod typing;
mod view;
mod work;
mod writing;

#[cfg(test)]
mod tests;

use fastrand::Rng;

use crate::document::{Document, Id};
pub use address::Visit;
pub use draft::{Draft, Objection};
use drag::Drag;
pub use edit::Edit;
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
use screen::Screen;
pub use screen::ScreenChange;
pub use sharing::Addition;
pub use sheet::{Sheet, Source};
use typing::Typing;
pub use view::ViewChange;
use work::Work;
pub use writing::{LessonEdit, Writing};

/// Others may read the public fields, but get no `&mut` except through `update`.
pub struct State {
    /// The user's own. It waits while a lesson plays.
    work: Work,
    pub playing: Option<Sheet>,
    /// The step that is drawn behind the dialog, for a handout.
    rehearsal: Option<Sheet>,
    pub writing: Writing,
    pub recent: Recent,
    pub in_force: InForce,
    pub jobs: Jobs,

    typing: Option<Typing>,
    /// Why the last number that was given is not in force as it was given.
    remark: Option<Draft>,
    pub drag: Drag,

    pub screen: Screen,
    pub notice: Option<Notice>,
    pub dialog: Option<Dialog>,
    /// Those that the user has switched from their defaults, for as long as a dialog is open.
    switched_additions: Vec<Addition>,

    pacing: Pacing,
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
            rehearsal: None,
            writing: Writing::new(Id::random(&mut random)),
            recent: Recent::default(),
            typing: None,
            remark: None,
            drag: Drag::default(),
            screen: Screen::default(),
            notice: None,
            dialog: None,
            switched_additions: Vec::new(),
            pacing: Pacing::new(is_framed),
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
        let shown = self.rehearsal.as_ref().or(self.playing.as_ref());
        self.jobs.typesetting.ask(shown.map(|sheet| &sheet.lesson));
        self.jobs.ask(&self.in_force, &mut self.outbox);

        // Storage waits for the end of a drag, and the address is written only now and then.
        let is_drag = !is_closing && (is_turn || self.drag.is_on());
        if has_changed || self.pacing.has_navigated() || !is_passing {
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
        self.pacing.want(self.address(), self.now, &mut self.outbox);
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
        self.in_force.is_dragging_value = self.drag.holds_value;
        if self.in_force.revision != revision {
            // A message about the function ends with it.
            self.notice = None;
            self.screen.pointed = None;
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
            Message::Edit(_) if self.drag.is_abandoned() => {}
            Message::Edit(edit) => self.edit(edit),
            Message::View(change) => self.change_view(change),
            Message::Turn(camera) => self.current_mut().document.camera = camera,
            Message::Undo => self.undo(),
            Message::Redo => self.redo(),
            Message::Press => self.drag.press(),
            Message::HoldValue => self.drag.holds_value = true,
            Message::HoldProbe => self.drag.holds_probe = true,
            Message::AbandonDrag => self.end_drag(Drag::abandon),
            Message::Release => self.end_drag(Drag::release),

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

            Message::Dialog(dialog) => self.show_dialog(dialog),
            Message::Notify(notice) => self.notice = notice,
            Message::AcceptOffer => self.accept_offer(),
            Message::Add(addition, is_added) => self.add(addition, is_added),
            Message::Screen(change) => self.screen.change(change, &mut self.outbox),
        }
    }

    fn end_drag(&mut self, end: fn(&mut Drag, &mut Work)) {
        self.remark
            .take_if(|remark| self.drag.holds_value && matches!(remark.field, Field::Row(..)));
        end(&mut self.drag, self.playing.as_mut().map_or(&mut self.work, |sheet| &mut sheet.work));
    }

    fn show_dialog(&mut self, dialog: Option<Dialog>) {
        self.rehearsal = None;
        self.dialog = dialog;
        if dialog.is_none() {
            self.switched_additions.clear();
        }
    }
}
