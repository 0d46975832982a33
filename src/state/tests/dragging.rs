use super::*;
use crate::number::Rational;

const FORMULA: &str = "g=0,0,0,0&params=p:1:0:3&formula=p*a*b";

fn edits(value: i64) -> [Edit; 4] {
    let value = Rational::from(value);
    [
        Edit::MoveCorner(Subset::at(3), value.clone()),
        Edit::Slide(Entry::Values, Subset::at(3), value.clone()),
        Edit::SlideParameter(0, value.clone()),
        Edit::Gamma(value),
    ]
}

#[test]
fn a_drag_that_is_abandoned_or_ends_where_it_began_leaves_no_trace() {
    for (away, back) in edits(2).into_iter().zip(edits(1)) {
        for ending in
            [vec![Message::AbandonDrag, Message::Edit(away.clone())], vec![Message::Edit(back)]]
        {
            let mut browser = Browser::at(FORMULA);
            browser.fill(row(1), "7");
            browser.send(Message::Undo);
            let before = (browser.document().clone(), browser.storage.clone());
            browser.send(Message::Press);
            browser.edit(away.clone());
            ending.into_iter().for_each(|message| browser.send(message));
            browser.send(Message::Release);
            assert_eq!((browser.document().clone(), browser.storage.clone()), before);
            assert!(!browser.state().can_undo());
            browser.send(Message::Redo);
            assert_eq!(browser.g(), "0 7 0 1");
        }
    }
}

#[test]
fn a_drag_is_stored_at_its_end() {
    let mut browser = Browser::at(PAIR);
    browser.send(Message::Press);
    browser.edit(Edit::MoveCorner(Subset::at(3), 9.into()));
    browser.wait();
    assert!(browser.storage.is_empty() && browser.entry().fragment.contains("3/2,9"));
    browser.send(Message::Release);
    assert_eq!(browser.stored(), ["0 1/2 3/2 9"]);
}

#[test]
fn a_remark_keeps_its_line_until_the_drag_ends() {
    let mut browser = Browser::at("g=0,1,1,5");
    browser.fill(row(1), "x");
    browser.send(Message::HoldValue);
    browser.edit(Edit::Slide(Entry::Values, Subset::at(3), 9.into()));
    assert_eq!(browser.field(row(1)).1, "“x” is not a number");
    browser.send(Message::Release);
    assert_eq!(browser.field(row(1)).1, "");
}
