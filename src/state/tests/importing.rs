//! Texts on their way in.

use super::*;
use crate::document::Entry;
use crate::formats::import::Choices;
use crate::number::DecimalMark;
use crate::state::ImportMessage::{self, Accept, BringBack, Cancel, Type};

const REFUSED: &str = "a 1\nb two\nab 4";

fn send(browser: &mut Browser, message: ImportMessage) {
    browser.send(Message::Importing(message));
    browser.settle();
}

fn with_typed(text: &str) -> Browser {
    let mut browser = Browser::at(PAIR);
    browser.send(Message::Dialog(Some(Dialog::Import)));
    send(&mut browser, Type(text.into()));
    browser
}

fn shown(browser: &Browser) -> (Option<Dialog>, &str) {
    (browser.state().dialog, &browser.state().jobs.importing.pending.text)
}

#[test]
fn the_text_stays_in_the_form_until_it_is_imported() {
    let text = "a;1,200\nb;750\nab;2,500";
    let mut browser = with_typed(text);
    browser.receive(text);
    assert_eq!((shown(&browser), &*browser.g()), ((Some(Dialog::Preview), text), "0 1/2 3/2 4"));
    send(&mut browser, Cancel);
    assert_eq!(shown(&browser), (Some(Dialog::Import), text));
    browser.receive(text);
    send(&mut browser, Accept(Choices { mark: Some(DecimalMark::Point), ..Choices::default() }));
    assert_eq!((shown(&browser), &*browser.g()), ((None, ""), "0 1200 750 2500"));
}

#[test]
fn no_file_costs_the_text_in_the_form() {
    let figure = include_str!("../../../tests/data/formats/figure-1.tex");
    for file in [REFUSED, "a 1\nb 2\nab 4", "PK\0\0", figure] {
        let mut browser = with_typed("g(a) = ");
        browser.receive(file);
        browser.receive(file);
        browser.send(Message::Dialog(None));
        assert_eq!(shown(&browser), (None, "g(a) = "), "{file}");
    }
}

#[test]
fn a_file_that_was_mended_in_part_is_kept_beside_it() {
    let mut browser = with_typed("g(a) = ");
    browser.receive(REFUSED);
    assert_eq!(shown(&browser), (Some(Dialog::Preview), REFUSED));
    send(&mut browser, Type("a 1\nb".into()));
    send(&mut browser, Cancel);
    for text in ["a 1\nb", "g(a) = ", "a 1\nb"] {
        assert_eq!(shown(&browser), (Some(Dialog::Import), text));
        send(&mut browser, BringBack);
    }
}

#[test]
fn what_is_imported_is_the_text_as_last_typed() {
    let mut browser = Browser::at(PAIR);
    browser.receive(REFUSED);
    send(&mut browser, Type("a 1\nb 2\nab 4".into()));
    browser.send(Message::Importing(Type("a 1\nb 2\nab 45".into())));
    send(&mut browser, Accept(Choices::default()));
    assert_eq!(browser.g(), "0 1 2 45");
}

#[test]
fn texts_open_in_the_order_in_which_they_came() {
    let mut browser = Browser::at(PAIR);
    browser.send(Message::Receive { source: "A file".into(), bytes: "g(a) = 1".into() });
    browser.receive("g(a) = 2");
    assert_eq!(browser.g(), "0 2");
    browser.send(Message::Undo);
    assert_eq!(browser.g(), "0 1");
}

#[test]
fn a_polynomial_is_offered_as_the_formula() {
    let mut browser = Browser::at(PAIR);
    browser.receive("y = -2x2 - 4x1 + 3x1x2");
    assert_eq!((browser.state().dialog, &*browser.g()), (Some(Dialog::Preview), "0 1/2 3/2 4"));
    send(&mut browser, Accept(Choices::default()));
    let Document { table, view, .. } = browser.document();
    assert_eq!(
        (table.formula.as_deref(), view.entry),
        (Some("-2x2 - 4x1 + 3x1x2"), Entry::Formula)
    );
    assert_eq!(browser.g(), "0 -4 -2 -3");
}
