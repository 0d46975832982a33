//! What leaves holds what is shown.

use super::*;
use crate::formats::figure::{FigureKind, FigureOptions, Record};

const SECRETS: [&str; 4] = ["555", "hidden", "777", "zip="];

fn with_secrets() -> Browser {
    let mut browser = Browser::at("g=0,1,2,7&spare=555,1,1,1&names=x,y,hidden,w&own1=777;0");
    browser.send(Message::Lesson(LessonEdit::AddView));
    browser.send(Message::Dialog(None));
    browser.fill(row(3), "8");
    browser
}

fn secrets_in(text: &str) -> Vec<&'static str> {
    SECRETS.into_iter().filter(|secret| text.contains(secret)).collect()
}

#[test]
fn no_address_link_step_or_figure_holds_what_is_not_shown() {
    let browser = with_secrets();
    let (state, document) = (browser.state(), browser.document().clone());
    let record =
        Record { kind: Some(FigureKind::Map), options: FigureOptions::default(), document };
    for text in [
        browser.entry().fragment.clone(),
        state.shared_link().to_string(),
        state.link_for_audience(),
        crate::formats::lesson::pretty(&state.writing.lesson),
        record.to_string(),
    ] {
        assert!(secrets_in(&text).is_empty(), "{text}");
    }
}

#[test]
fn a_reload_restores_the_rest_even_with_no_storage() {
    let mut browser = with_secrets();
    browser.is_full = true;
    browser.fill(Field::LessonTitle, "Exam");
    let before = browser.document().clone();
    browser.storage.clear();
    browser.reload();
    assert_eq!((browser.document(), browser.state().writing.lesson.title()), (&before, "Exam"));
}

#[test]
fn the_user_may_add_the_rest_to_one_link() {
    let mut browser = with_secrets();
    browser.send(Message::Dialog(Some(Dialog::Share)));
    for (addition, _) in browser.state().additions() {
        browser.send(Message::Add(addition, true));
    }
    browser.send(Message::Dialog(Some(Dialog::Code)));
    assert_eq!(secrets_in(&browser.state().shared_link().to_string()), SECRETS);
    browser.send(Message::Dialog(None));
    assert_eq!(browser.state().shared_link(), browser.state().link());
}
