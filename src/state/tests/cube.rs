use super::*;
use crate::analysis::{Answer, Relation};
use crate::extension::built_in::MAX;
use crate::formula::Side;
use crate::state::cube::compare;

fn relation(browser: &Browser) -> Option<Relation> {
    let State { jobs, in_force, .. } = browser.state();
    match jobs.cube.answer(compare(in_force.document.view.pair), in_force)? {
        Answer::Verdict(verdict) => Some(verdict.relation()),
        _ => None,
    }
}

#[test]
fn a_verdict_is_shown_only_for_its_own_function() {
    let mut browser = Browser::at("");
    browser.settle();
    assert_eq!(relation(&browser), Some(Relation::Crossing));
    browser.follow("g=0,1");
    browser.fill(row(1), "2");
    assert!(browser.answer() && relation(&browser).is_none());
    browser.settle();
    assert_eq!(relation(&browser), Some(Relation::Equal));
}

#[test]
fn a_dragged_value_is_asked_about_once_it_rests() {
    let mut browser = Browser::at(PAIR);
    browser.settle();
    browser.send(Message::HoldValue);
    browser.edit(Edit::Slide(Entry::Values, Subset::at(3), 9.into()));
    assert!(!browser.answer());
    browser.settle();
    assert!(relation(&browser).is_some());
}

#[test]
fn a_rule_that_is_being_mended_is_withheld_from_the_maximum_too() {
    let mut browser = Browser::at("g=0,1,1,3&own1=g(V);0&max=S,U1");
    let own = browser.document().operators.own()[0].id;
    browser.fill(Field::Rule(own, Side::Inside), "g(V)+h(A-");
    assert!(browser.state().in_force.broken_rule(&[MAX]).is_some());
}

#[test]
fn choosing_a_corner_goes_to_a_slice_through_it_and_asks_for_its_reason() {
    let (mut browser, corner) = (Browser::at(""), Subset::at(0b0100));
    browser.look(ViewChange::Corner(corner));
    browser.settle();
    let State { jobs, in_force, .. } = browser.state();
    let view = &in_force.view;
    assert_eq!(view.place.segment().corners().map(|[from, _]| from), Some(corner));
    assert_eq!(*view.place.probe(), corner.corner(4));
    let question = crate::analysis::Question::Neighbourhood(view.pair, corner);
    let Some(Answer::Neighbourhood(found)) = jobs.cube.answer(question, in_force) else { panic!() };
    assert_eq!(found.near.relation, Relation::Above);
}
