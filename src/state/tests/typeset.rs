use super::*;
use crate::formats::markup;

fn shown_text(browser: &Browser) -> Option<String> {
    let State { jobs, playing, .. } = browser.state();
    Some(markup::html(&playing.as_ref()?.step().text, &*jobs.typesetting.typeset()?))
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
}

#[test]
fn the_tour_waits_for_no_worker() {
    assert!(shown_text(&Browser::at("tour=margin")).unwrap().contains("<mfrac>"));
}
