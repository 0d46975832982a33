use super::*;

/// A lesson with a step for each title, at the values 11, 12, …
fn with_lesson(titles: &[&str]) -> (Browser, Vec<Id>) {
    let mut browser = Browser::at(PAIR);
    for (title, value) in titles.iter().zip(11..) {
        browser.fill(row(3), &value.to_string());
        browser.send(Message::Lesson(LessonEdit::AddView));
        let step = browser.state().writing.lesson.ids().last().unwrap();
        browser.fill(Field::StepTitle(step), title);
        browser.send(Message::Dialog(None));
    }
    let ids = browser.state().writing.lesson.ids().collect();
    (browser, ids)
}

fn link_with_lesson(browser: &Browser) -> String {
    browser.state().link_with(|addition| addition == Addition::Lesson).to_string()
}

fn titles(browser: &Browser) -> Vec<&str> {
    browser.state().writing.lesson.steps.iter().map(|step| &*step.title).collect()
}

fn shown_title(browser: &Browser) -> Option<&str> {
    Some(&browser.state().playing.as_ref()?.step().title)
}

#[test]
fn the_view_in_the_address_is_the_one_that_opens() {
    let (mut browser, steps) = with_lesson(&["One"]);
    browser.fill(row(3), "20");
    let address = link_with_lesson(&browser);
    let check = |browser: &Browser| {
        assert_eq!((&*browser.g(), shown_title(browser)), ("0 1/2 3/2 20", None));
        assert!(browser.state().writing.has_bar());
    };
    browser.open_example("g=0,1");
    browser.fill(Field::StepTitle(steps[0]), "Changed");
    browser.go(-1);
    check(&browser);
    browser.reload();
    check(&browser);
    assert_eq!(titles(&browser), ["Changed"]);

    // Someone else, or the author with no storage.
    let mut elsewhere = Browser::at(&address);
    elsewhere.reload();
    check(&elsewhere);
    assert!(titles(&elsewhere) == ["One"] && elsewhere.storage.is_empty());
}

#[test]
fn a_link_to_another_version_of_a_lesson_opens_that_and_keeps_both() {
    let (mut office, steps) = with_lesson(&["One"]);
    let mut home = Browser { storage: office.storage.clone(), ..Browser::default() };
    office.fill(Field::StepTitle(steps[0]), "Newer");
    for _ in 0..2 {
        home.open_tab(&link_with_lesson(&office));
        assert_eq!(titles(&home), ["Newer"]);
        assert_eq!(home.pieces().iter().filter(|piece| Kind::of(piece) == Kind::Lesson).count(), 2);
    }
}

#[test]
fn a_released_link_to_a_whole_lesson_starts_it_for_all_but_its_author() {
    let (mut browser, _) = with_lesson(&["One"]);
    let id = browser.state().writing.id;
    let released = link_with_lesson(&browser).replace(&format!("writing={id}&"), "");
    assert_eq!(shown_title(&Browser::at(&released)), Some("One"));
    browser.open_tab(&released);
    assert!(shown_title(&browser).is_none() && browser.state().writing.has_bar());
}

#[test]
fn a_new_lesson_leaves_the_last_among_the_recent_work() {
    let (mut browser, _) = with_lesson(&["One"]);
    let old = browser.state().writing.id;
    browser.open_example("g=0,1");
    browser.send(Message::Lesson(LessonEdit::New));
    browser.send(Message::Lesson(LessonEdit::AddView));
    browser.go(-1);
    browser.go(1);
    browser.reload();
    assert_eq!(titles(&browser), [""]);
    browser.send(Message::OpenRecent(old));
    assert_eq!(titles(&browser), ["One"]);
}

#[test]
fn undo_in_a_text_takes_the_last_words_and_redo_brings_them_back() {
    let (mut browser, steps) = with_lesson(&["One"]);
    let field = Field::StepText(steps[0]);
    browser.send(Message::Dialog(Some(Dialog::Lesson)));
    browser.type_keys(field, "Raise the last value");
    browser.send(Message::Undo);
    assert_eq!(browser.field(field).0, "Raise the last");
    browser.send(Message::Redo);
    browser.send(Message::Leave(field));
    browser.send(Message::Undo);
    assert_eq!(browser.field(field).0, "");
    browser.send(Message::Redo);
    assert_eq!(browser.field(field).0, "Raise the last value");
}

#[test]
fn a_step_that_is_moved_is_followed() {
    let (mut browser, steps) = with_lesson(&["One", "Two", "Three"]);
    browser.send(Message::Play(Source::Own, Some(steps[2])));
    browser.fill(row(3), "30");
    for _ in 0..3 {
        browser.send(Message::Lesson(LessonEdit::Move(steps[2], -1)));
    }
    browser.reload();
    assert_eq!(titles(&browser), ["Three", "One", "Two"]);
    assert_eq!((shown_title(&browser), &*browser.g()), (Some("Three"), "0 1/2 3/2 30"));
    browser.send(Message::Lesson(LessonEdit::Delete(steps[2])));
    assert_eq!(shown_title(&browser), Some("One"));
    assert!(browser.sheets().contains(&vec!["0 1/2 3/2 30".into()]));
}

#[test]
fn typing_follows_its_step_whatever_another_tab_deletes() {
    for (deleted, left) in [(0, vec!["Second"]), (1, vec!["One", "Second"])] {
        let (mut browser, steps) = with_lesson(&["One", "Two"]);
        browser.type_keys(Field::StepTitle(steps[1]), "Sec");
        browser.open_tab("");
        browser.send(Message::Lesson(LessonEdit::Delete(steps[deleted])));
        browser.front = 0;
        browser.fill(Field::StepTitle(steps[1]), "Second");
        browser.front = 1;
        assert_eq!(titles(&browser), left);
    }
}

#[test]
fn a_text_that_is_too_long_waits_to_be_cut() {
    let (mut browser, steps) = with_lesson(&["One"]);
    let (field, text) = (Field::StepText(steps[0]), "x".repeat(1100));
    browser.send(Message::Type(field, text.clone()));
    browser.send(Message::Dialog(None));
    browser.reload();
    assert_eq!(
        browser.field(field),
        (text, "this is 100 over the limit of 1000 characters".into())
    );
}

#[test]
fn a_text_that_is_too_long_outlasts_a_new_lesson_a_closed_tab_and_its_steps_deletion() {
    let (mut browser, steps) = with_lesson(&["One", "Two"]);
    let (id, field, text) =
        (browser.state().writing.id, Field::StepText(steps[0]), "x".repeat(1100));
    browser.send(Message::Type(field, text.clone()));
    browser.send(Message::Lesson(LessonEdit::New));
    browser.close_tab();
    browser.open_tab("");
    browser.send(Message::OpenRecent(id));
    browser.send(Message::Lesson(LessonEdit::Delete(steps[0])));
    browser.send(Message::Undo);
    assert_eq!(browser.field(field).0, text);
}

#[test]
fn an_authors_try_out_is_not_what_the_class_sees() {
    let (mut browser, steps) = with_lesson(&["One", "Two"]);
    browser.send(Message::Play(Source::Own, None));
    browser.fill(row(3), "2");
    browser.send(Message::Step(1));
    assert!(!browser.entry().fragment.contains("answers="));
    browser.send(Message::Present(true));
    browser.send(Message::Step(-1));
    assert_eq!((&*browser.g(), browser.sheets().len()), ("0 1/2 3/2 11", 1));

    browser.send(Message::Present(false));
    browser.fill(row(3), "3");
    browser.send(Message::Step(1));
    browser.send(Message::Lesson(LessonEdit::TakeView(steps[0])));
    browser.send(Message::Step(-1));
    assert_eq!((&*browser.g(), browser.sheets().len()), ("0 1/2 3/2 12", 2));
}

#[test]
fn a_lesson_is_known_to_be_only_in_the_browser_until_it_is_copied() {
    let (mut browser, steps) = with_lesson(&["One"]);
    let is_copied = |browser: &Browser| {
        let State { recent, writing, .. } = browser.state();
        recent.lesson(writing.id).unwrap().is_copied
    };
    for copy in [Message::BackUp, Message::Lesson(LessonEdit::Copied)] {
        assert!(!is_copied(&browser));
        browser.send(copy);
        browser.reload();
        assert!(is_copied(&browser));
        browser.fill(Field::StepText(steps[0]), &browser.clock.to_string());
    }
}

#[test]
fn work_and_lesson_outlast_the_tour_another_lesson_a_link_and_a_reload() {
    let week =
        r#"{"format": 1, "steps": [{"link": "g=0,1,2,7"}, {"title": "B", "link": "g=0,1,2,8"}]}"#;
    let (mut browser, _) = with_lesson(&["Mine"]);
    browser.send(Message::Play(TOUR, None));
    browser.receive(week);
    browser.send(Message::Step(1));
    browser.fill(row(3), "5");
    browser.send(Message::Step(-1));
    browser.send(Message::Step(1));
    browser.reload();
    assert_eq!((shown_title(&browser), &*browser.g()), (Some("B"), "0 1 2 5"));
    browser.send(Message::ResetStep);
    assert_eq!(browser.g(), "0 1 2 8");
    browser.send(Message::LeaveLesson);
    assert_eq!(browser.g(), "0 1/2 3/2 11");
    browser.follow("g=0,4");
    assert!(titles(&browser) == ["Mine"] && browser.state().writing.opened.is_some());
}

#[test]
fn a_handout_leaves_the_page_as_it_was() {
    let (mut browser, steps) = with_lesson(&["One", "Two"]);
    let (entry, stored) = (browser.entry().clone(), browser.storage.clone());
    browser.send(Message::Rehearse(Some((browser.state().writing.lesson.clone(), steps[0]))));
    assert_eq!(browser.g(), "0 1/2 3/2 11");
    browser.send(Message::Dialog(None));
    assert_eq!(
        (&*browser.g(), browser.entry(), &browser.storage),
        ("0 1/2 3/2 12", &entry, &stored)
    );
}

#[test]
fn an_answer_outlasts_its_lesson_and_opens_from_its_link() {
    let mut browser = Browser::at("tour=goal");
    browser.fill(row(3), "-3");
    let copied = Browser::at(&browser.state().link().to_string());
    assert_eq!((shown_title(&copied), copied.g()), (shown_title(&browser), browser.g()));
    browser.send(Message::Step(1));
    browser.send(Message::LeaveLesson);
    browser.send(Message::AcceptOffer);
    browser.send(Message::Step(-1));
    assert_eq!(browser.g(), "0 -1 -2 -3");
}

#[test]
fn a_goal_has_one_relation() {
    use crate::document::{Choice, Goal};
    let (mut browser, steps) = with_lesson(&["One"]);
    for key in ["supermodular", "equal", "crossing"] {
        let part = Goal::all().find(|part| part.key() == key).unwrap();
        browser.send(Message::Lesson(LessonEdit::Goal(steps[0], part, true)));
    }
    browser.reload();
    let goal = &browser.state().writing.lesson.steps[0].goal;
    assert_eq!(
        goal.iter().map(|part| part.key()).collect::<Vec<_>>(),
        ["supermodular", "crossing"]
    );
}

#[test]
fn every_steps_answer_survives_a_reload() {
    let mut browser = Browser::at("tour=goal");
    for value in ["-3", "-4"] {
        browser.fill(row(3), value);
        browser.send(Message::Step(1));
    }
    browser.send(Message::Step(-1));
    browser.reload();
    for (offset, g) in [(-1, "0 -1 -2 -3"), (1, "0 -1 -2 -4"), (-1, "0 -1 -2 -3")] {
        browser.send(Message::Step(offset));
        assert_eq!(browser.g(), g);
    }
    browser.send(Message::LeaveLesson);
    assert_eq!(browser.document(), Browser::at("").document());
}
