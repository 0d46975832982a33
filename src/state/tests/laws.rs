//! What holds after every message of a random sequence.

use std::panic::{AssertUnwindSafe, catch_unwind};

use fastrand::Rng;

use super::*;
use crate::content::STARTERS;
use crate::document::{Choice, Layout, Tab};
use crate::extension::built_in::{J1, S};
use crate::formats::link::Bookmark;
use crate::formula::{Setting, Side};
use crate::number::Rational;
use crate::testing::{random_function, random_point};

const SEQUENCES: u64 = 2_000;
const LENGTH: usize = 16;

const LINKS: [&str; 6] = [
    PAIR,
    "g=0,1&params=p:1:0:3&formula=a/p&own1=p*k;0",
    "g=0,0,0,1,0,1,1,3&lock=1",
    "g=0,1&own1=g(V);0",
    "tour=slack",
    "?",
];
const TEXTS: [&str; 13] =
    ["p*q", "7", "-2/3", "0.25", "", "1/0", "a*b", "c+1", "abz(", "g(i)", "Max", "two words", "b"];

fn any<T: Choice>(random: &mut Rng) -> T {
    random.choice(T::CHOICES).unwrap().0
}

fn any_step(state: &State, random: &mut Rng) -> Id {
    random.choice(state.writing.lesson.ids().collect::<Vec<_>>()).unwrap_or_default()
}

fn any_own(state: &State, random: &mut Rng) -> OperatorId {
    let own = random.choice(state.document().operators.own());
    own.map_or(OperatorId::own().next().unwrap(), |own| own.id)
}

/// Some of these are not on the page, as can happen when an event comes late.
fn any_field(state: &State, random: &mut Rng) -> Field {
    let size = state.document().table.size();
    match random.u8(..11) {
        0 => Field::Probe(random.usize(..=size)),
        1 | 2 => Field::Formula,
        3 => Field::ElementName(random.usize(..size)),
        4 => Field::OperatorName(any_own(state, random)),
        5 => Field::Rule(any_own(state, random), Side::Inside),
        6 => Field::StepText(any_step(state, random)),
        7 => Field::Parameter(0, random.choice([Setting::Value, Setting::Most]).unwrap()),
        _ => Field::Row(any(random), Subset::at(random.usize(..=1 << size))),
    }
}

fn any_message(state: &State, random: &mut Rng) -> Message {
    let size = state.document().table.size();
    let field = state.typed_field().unwrap_or_else(|| any_field(state, random));
    let piece = random.choice(state.recent.pieces().map(|piece| piece.id).collect::<Vec<_>>());
    let step = any_step(state, random);
    match random.u8(..41) {
        0..=5 => Message::Type(field, random.choice(TEXTS).unwrap().into()),
        6..=8 => Message::Leave(field),
        9 => Message::Enter(field),
        10 => Message::Escape(field),
        11 => Message::Nudge(any_field(state, random), 1),
        12 | 13 => Message::Edit(Edit::Resize(random.usize(1..=4))),
        14 => Message::Edit(Edit::Slide(any(random), Subset::at(1), random.i64(-3..3).into())),
        15 if random.bool() => Message::Edit(Edit::NudgeCorner(Subset::at(random.usize(..16)), 1)),
        15 => Message::Edit(Edit::Gamma(Rational::new(random.u8(1..9), 4))),
        16 => Message::Edit(Edit::Invent(random.choice(&*STARTERS).unwrap().clone().into())),
        17 => Message::Edit(Edit::Remove(any_own(state, random))),
        18 | 19 => Message::View(match random.u8(..8) {
            0 => ViewChange::Tab(any::<Tab>(random)),
            1 => ViewChange::Layout(any::<Layout>(random)),
            2 => ViewChange::MoveProbe(random_point(size, random)),
            3 => ViewChange::Compare([J1, S]),
            4 => ViewChange::Explain(Some(S)),
            5 => ViewChange::Planes(random.bool().then_some(1)),
            6 => ViewChange::Budget(1),
            _ => ViewChange::Lock(random.bool()),
        }),
        20 | 21 => Message::Undo,
        22 => Message::Redo,
        23 => Message::OpenExample { link: "g=0,1,1,3", hint: String::new() },
        24 => Message::OpenFunction(random_function(size, random), None),
        25 => Message::Receive { source: String::new(), bytes: "g(a)=1, g(b)=2, g(ab)=9".into() },
        26 => Message::OpenRecent(piece.unwrap_or_default()),
        27 if random.bool() => Message::Forget(piece.unwrap_or_default()),
        28 => Message::Play(if random.bool() { TOUR } else { Source::Own }, Some(step)),
        29 => Message::Step(if random.bool() { 1 } else { -1 }),
        30 => Message::LeaveLesson,
        31 => Message::ResetStep,
        32 | 33 => Message::Lesson(LessonEdit::AddView),
        34 => Message::Lesson(match random.u8(..5) {
            0 => LessonEdit::Move(step, -1),
            1 => LessonEdit::Delete(step),
            2 => LessonEdit::TakeView(step),
            3 => LessonEdit::New,
            _ => LessonEdit::PutAway,
        }),
        35 => Message::AcceptOffer,
        36 => Message::Present(random.bool()),
        37 if random.bool() => Message::PutBack(
            random.choice(state.recent.all()).map_or_else(Id::default, |kept| kept.piece.id),
        ),
        37 => Message::Release,
        38 => Message::Edit(match random.u8(..4) {
            0 => Edit::SlideParameter(0, random.i64(0..3).into()),
            1 => Edit::RemoveParameter("p".into()),
            _ => Edit::AddParameter(field),
        }),
        _ => Message::Dialog(None),
    }
}

/// The function and the operators, whatever the view and the style of number.
fn work(document: &Document) -> String {
    let mut bare = Document::new(document.table.clone());
    bare.table.follow(Some(crate::number::Notation::Fractions));
    fragment::write(&Document { operators: document.operators.clone(), ..bare })
}

/// Each function and lesson in a piece.
fn contents(piece: &Piece) -> Vec<String> {
    match &piece.contents {
        Contents::Lesson(stored) => vec![crate::formats::lesson::compact(&stored.lesson)],
        _ => documents(piece).iter().map(work).collect(),
    }
}

/// All that a reload must bring back.
fn appearance(state: &State) -> (String, String, Vec<(Field, Option<String>)>) {
    let mut refused: Vec<_> =
        state.refused_texts().into_iter().map(|draft| (draft.field, draft.text)).collect();
    // With no storage, steps are known by the link alone, which has no ids.
    refused.retain(|(field, _)| !field.is_of_lesson());
    refused.sort_by_key(|draft| format!("{draft:?}"));
    let waiting =
        state.playing.as_ref().map_or(String::new(), |_| fragment::write(&state.work.document));
    let mut link = state.link_with(|_| true);
    // A lesson that was refused goes on under another id, beside its stored version.
    if let Some(Bookmark::Beside(id, _)) = &mut link.bookmark {
        *id = Id::default();
    }
    (link.to_string(), waiting, refused)
}

fn started(storage: &Storage, visit: Visit) -> State {
    let mut state = State::new(u64::MAX, false);
    state.update(Message::Start(storage.clone(), visit), 0);
    state
}

/// What an action may do to the work that was stored before it.
#[derive(Clone, Copy, PartialEq)]
enum Licence {
    /// It only goes elsewhere, so all stays.
    Look,
    /// It may change what this tab has in hand, but only as this tab last saw it.
    Change,
    /// And what it changes is stored at once.
    Edit,
    Delete,
}

impl Licence {
    fn of(message: &Message) -> Self {
        match message {
            Message::Edit(_) | Message::Leave(_) | Message::Nudge(..) => Self::Edit,
            Message::Forget(_) => Self::Delete,
            _ => Self::Change,
        }
    }
}

fn lose_nothing(browser: &mut Browser, licence: Licence, action: impl FnOnce(&mut Browser)) {
    let (stored, state) = (browser.pieces(), browser.state());
    let before = work(&state.current().document);
    let in_hand = [
        Some(state.work.identity.id),
        Some(state.writing.id),
        state.playing.as_ref().map(Sheet::id),
    ];
    let seen: Vec<_> =
        in_hand.into_iter().filter_map(|id| state.recent.get(id?).cloned()).collect();
    // Leaving a page puts its draft in force, and there may be room by now for what was refused.
    let is_pending = state.is_typing() || state.recent.has_failed();
    let has_failed = state.recent.has_failed();
    action(browser);

    let (state, after) = (browser.state(), work(&browser.state().current().document));
    let is_as_set =
        state.playing.as_ref().is_some_and(|sheet| sheet.answer(sheet.step()).is_none());
    if licence == Licence::Edit && after != before && !state.is_typing() && !is_as_set {
        assert!(
            state.recent.pieces().any(|piece| contents(piece).contains(&after)),
            "an edit is not listed"
        );
        let is_stored = browser.pieces().iter().any(|piece| contents(piece).contains(&after));
        assert!(is_stored || browser.is_full, "an edit is not stored");
    }
    let now = browser.pieces();
    for old in stored {
        let is_kept = now.iter().any(|new| new.id == old.id && contents(new) == contents(&old));
        let is_in_hand = seen
            .iter()
            .any(|own| own.id == old.id && (has_failed || contents(own) == contents(&old)));
        let may_change = match licence {
            Licence::Look => is_in_hand && is_pending,
            Licence::Change | Licence::Edit => is_in_hand,
            Licence::Delete => true,
        };
        assert!(is_kept || may_change, "a piece was overwritten: {}", old.text());
    }
}

fn check_reload_and_sharing(browser: &Browser) {
    let state = browser.state();
    let reloaded = started(&browser.storage, browser.entry().clone());
    // A tab that has yet to hear of another's change of its lesson finds that on a reload.
    if !browser.is_slow {
        assert_eq!(appearance(&reloaded), appearance(state), "a reload");
    }
    assert_eq!(fragment::write(reloaded.document()), fragment::write(state.document()), "a reload");

    let link = state.link().to_string();
    let theirs = started(&Storage::new(), Visit { fragment: link.clone(), memo: None });
    assert_eq!(theirs.document(), &theirs.document().as_shown(), "what is shared is shown");
    assert_eq!((theirs.link().to_string(), theirs.notice), (link, None), "what is shared");
}

fn check_undo_and_redo(browser: &mut Browser, random: &mut Rng) {
    let whole = |browser: &Browser| {
        let state = browser.state();
        (work(state.document()), state.document().view.clone(), state.writing.lesson.clone())
    };
    if browser.state().can_undo() {
        let before = whole(browser);
        browser.send(Message::Undo);
        browser.send(Message::Redo);
        assert_eq!(whole(browser), before, "Undo, then Redo");
    }
    browser.send(Message::Dialog(None));
    let before = work(browser.document());
    browser.edit(any_move(random.u8(..), random));
    if work(browser.document()) != before && browser.state().can_undo() {
        browser.send(Message::Undo);
    }
    assert_eq!(work(browser.document()), before, "an edit, then Undo");
}

/// A move of the thing that `kind` chooses.
fn any_move(kind: u8, random: &mut Rng) -> Edit {
    let value = Rational::new(random.u8(1..9), 3);
    match kind % 4 {
        0 => Edit::MoveCorner(Subset::at(1), value),
        1 => Edit::Slide(Entry::Values, Subset::at(1), value),
        2 => Edit::SlideParameter(0, value),
        _ => Edit::Gamma(value),
    }
}

fn start_drag(browser: &mut Browser, random: &mut Rng) {
    browser.send(Message::Press);
    if random.bool() {
        browser.send(Message::HoldValue);
    }
    let kind = random.u8(..);
    for _ in 0..3 {
        browser.edit(any_move(kind, random));
        browser.wait();
    }
}

fn check_abandoned_drag(browser: &mut Browser, random: &mut Rng) {
    browser.send(Message::Dialog(None));
    let before = traces(browser);
    start_drag(browser, random);
    browser.send(Message::AbandonDrag);
    browser.send(Message::Release);
    assert_eq!(traces(browser), before, "an abandoned drag");
}

/// All that something abandoned could leave behind.
fn traces(browser: &Browser) -> impl PartialEq + std::fmt::Debug + use<> {
    let state = browser.state();
    let mut listed: Vec<_> = state.recent.pieces().flat_map(contents).collect();
    listed.sort();
    (appearance(state), listed, state.can_undo(), state.can_redo())
}

fn check_abandoned_draft(browser: &mut Browser, random: &mut Rng) {
    let field = any_field(browser.state(), random);
    let has_draft = browser.state().drafts().iter().any(|draft| draft.field == field);
    // A tab that finds itself overtaken stores its version beside the other.
    if !browser.state().is_typing() && !has_draft && !browser.is_slow {
        let before = traces(browser);
        browser.type_keys(field, random.choice(TEXTS).unwrap());
        browser.send(Message::Escape(field));
        assert_eq!(traces(browser), before, "an abandoned draft");
    }
}

/// Plays one sequence, and notes each action in `log`.
fn play(seed: u64, log: &mut Vec<String>) {
    let random = &mut Rng::with_seed(seed);
    let mut browser = Browser::at(random.choice(LINKS).unwrap());
    log.push(format!("seed {seed}, from {}", browser.entry().fragment));
    browser.open_tab("");
    for _ in 0..LENGTH {
        let action = random.u8(..28);
        log.push(format!("tab {} action {action}", browser.front));
        match action {
            0 | 1 => browser.front = 1 - browser.front,
            2 => lose_nothing(&mut browser, Licence::Look, Browser::reload),
            3 => lose_nothing(&mut browser, Licence::Look, |browser| browser.go(-1)),
            4 => lose_nothing(&mut browser, Licence::Look, |browser| browser.go(1)),
            5 => {
                let link = random.choice(LINKS).unwrap();
                lose_nothing(&mut browser, Licence::Look, |browser| browser.follow(link));
            }
            6 => browser.is_full = random.bool(),
            7 => check_undo_and_redo(&mut browser, random),
            8 => check_abandoned_draft(&mut browser, random),
            9 => check_abandoned_drag(&mut browser, random),
            10 => lose_nothing(&mut browser, Licence::Edit, |browser| {
                start_drag(browser, random);
                browser.send(Message::Release);
            }),
            11 if !browser.is_slow => browser.is_slow = true,
            11 => {
                browser.is_slow = false;
                for _ in 0..2 {
                    browser.front = 1 - browser.front;
                    browser.send(Message::Storage(browser.storage.clone()));
                }
            }
            _ => {
                let message = any_message(browser.state(), random);
                *log.last_mut().unwrap() = format!("{message:?}").chars().take(60).collect();
                lose_nothing(&mut browser, Licence::of(&message), |browser| browser.send(message));
            }
        }
        check_reload_and_sharing(&browser);
    }
}

#[test]
fn the_laws_hold_after_every_message() {
    let failure = |seed| {
        let mut log = Vec::new();
        catch_unwind(AssertUnwindSafe(|| play(seed, &mut log))).is_err().then(|| log.join("; "))
    };
    let failures: Vec<_> = (0..SEQUENCES).filter_map(failure).take(10).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
