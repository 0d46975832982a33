use super::*;
use crate::formats::markup;

fn shown_text(browser: &Browser) -> Option<String> {
    let state = browser.state();
    Some(markup::html(&state.shown_step()?.step().text, &*state.jobs.typesetting.typeset()?))
}

#[test]
fn a_lesson_is_set_once_for_all_its_steps() {
    let lesson = r#"{"format":2,"steps":[{"link":"","text":"$q$"},{"link":"","text":"$$z$$"}]}"#;
    let mut browser = Browser::at(&format!("step=1&lesson={lesson}"));
    assert_eq!(shown_text(&browser), None);
    browser.settle();
    assert_eq!(shown_text(&browser).unwrap(), "<math><mi>q</mi></math>");
    browser.send(Message::Step(1));
    assert!(shown_text(&browser).unwrap().contains("<mi>z</mi>"));

    // A handout rehearses a lesson that does not play.
    let lesson = browser.state().shown_step().unwrap().lesson.clone();
    let (mut author, step) = (Browser::at(PAIR), lesson.steps[0].id);
    author.send(Message::Dialog(Some(Dialog::Lesson)));
    author.send(Message::Rehearse(Some((lesson, step))));
    author.settle();
    assert_eq!(shown_text(&author).unwrap(), "<math><mi>q</mi></math>");
}

#[test]
fn the_tour_waits_for_no_worker() {
    assert!(shown_text(&Browser::at("tour=margin")).unwrap().contains("<mfrac>"));
}
