use super::*;
use crate::analysis::Service;
use crate::document::Along;
use crate::document::sweep::Sweep;
use crate::state::sampling::Sampler;
use crate::state::scheduler::Question;
use crate::testing::{number, point};

fn drag(browser: &mut Browser, corner: usize, values: &[&str]) {
    browser.send(Message::HoldValue);
    browser.send(Message::Press);
    for value in values {
        browser.edit(Edit::MoveCorner(Subset::at(corner), number(value)));
    }
    browser.send(Message::Release);
}

#[test]
fn a_corner_moves_in_one_step_of_undo_and_says_that_the_formula_is_detached() {
    let mut browser = Browser::at("g=0,0,0,0&formula=a*b");
    drag(&mut browser, 3, &["1"]);
    assert!(browser.document().table.formula.is_some());
    drag(&mut browser, 3, &["1.5", "2", "3"]);
    assert_eq!(browser.g(), "0 0 0 3");
    assert!(browser.notice().contains("detached the formula"));
    browser.send(Message::Undo);
    assert_eq!(browser.document().table.formula.as_deref(), Some("a*b"));
}

#[test]
fn a_drag_is_stored_at_its_end_and_not_at_each_move() {
    let mut browser = Browser::at(PAIR);
    browser.send(Message::HoldValue);
    for value in ["5", "6", "7"] {
        browser.edit(Edit::MoveCorner(Subset::at(3), number(value)));
    }
    assert!(browser.stored().is_empty());
    browser.send(Message::Release);
    assert_eq!(browser.stored(), ["0 1/2 3/2 7"]);
}

#[test]
fn esc_takes_back_the_drag_and_nothing_before_it() {
    let mut browser = Browser::at("g=0,0,0,0&formula=a*b");
    browser.fill(Field::Formula, "2*a*b");
    for values in [&["5", "6"][..], &[]] {
        browser.send(Message::Press);
        browser.send(Message::HoldValue);
        values.iter().for_each(|to| browser.edit(Edit::MoveCorner(Subset::at(3), number(to))));
        browser.send(Message::AbandonDrag);
        assert!(!browser.state().drag.is_on());
        browser.send(Message::Release);
        assert_eq!(browser.document().table.formula.as_deref(), Some("2*a*b"));
        assert_eq!((browser.stored(), browser.notice()), (vec!["0 0 0 2".into()], ""));
    }
}

#[test]
fn a_corner_obeys_the_lock_and_moves_its_whole_size() {
    let mut browser = Browser::at("g=0,1,2,5&entry=size&lock=1");
    drag(&mut browser, 2, &["2.5"]);
    assert_eq!(browser.g(), "0 3/2 5/2 5");
    drag(&mut browser, 2, &["9"]);
    assert_eq!(browser.g(), "0 2 3 5");
    assert!(browser.notice().contains("to keep g supermodular"));
    browser.edit(Edit::NudgeCorner(Subset::at(3), 1));
    drag(&mut browser, 0, &["1"]);
    assert_eq!(browser.g(), "0 2 3 11/2");
}

#[test]
fn the_chart_and_the_comparison_survive_a_reload_and_the_chart_goes_with_its_parameter() {
    let mut browser = Browser::at(PAIR);
    browser.fill(Field::Formula, "p*a*b");
    browser.edit(Edit::AddParameter(Field::Formula));
    browser.look(ViewChange::Sweep(Some(Along::named("p"))));
    browser.look(ViewChange::Contrast(Some(point("1/3 1/4"))));
    let (link, view) = (fragment::write(browser.document()), browser.document().view.clone());
    assert_eq!(Browser::at(&link).document().view, view);
    assert!(view.has_contrast && link.contains("sweep=p"));
    browser.send(Message::Undo);
    assert_eq!(browser.document().view.sweep, None);
}

#[test]
fn a_worker_gives_the_samples_of_a_family_of_operators() {
    let link = "g=0,0,0,1,0,1,1,3&params=p:1/2:0:1&own1=g(i)%2Bp*h(A);g(i)&compare=U1,M&sweep=p";
    let (sweep, mut samples) = (Sweep::of(&Document::built_in(link)).unwrap(), None);
    loop {
        let batch = Sampler.respond(sweep.request(samples.as_ref(), None));
        if sweep.file(&mut samples, batch) {
            break;
        }
    }
    assert_eq!(samples.unwrap(), sweep.run());
}
