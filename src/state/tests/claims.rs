use super::*;
use crate::analysis::proof::{Class, Elements, Statement};
use crate::extension::built_in::{J2, M, S};

fn elements(browser: &Browser) -> Elements {
    browser.document().claim().elements
}

#[test]
fn a_new_claim_is_about_every_size_and_an_old_link_about_four() {
    let mut browser = Browser::at("");
    browser.send(Message::OpenExample { link: "g=0,0,0,1", hint: String::new() });
    browser.reload();
    assert_eq!(elements(&browser), Elements::ALL);

    let mut browser = Browser::at(PAIR);
    assert_eq!(elements(&browser), Elements::TABLE);
    browser.send(Message::View(ViewChange::Prove(Statement::Extension(M), Class::Increasing)));
    assert!(browser.entry().fragment.contains("&class=increasing&upto=all"));
}

#[test]
fn back_returns_from_a_proof_that_was_opened_from_another_tab() {
    let mut browser = Browser::at(PAIR);
    let before = browser.document().clone();
    for operator in [M, S] {
        browser.look(ViewChange::Prove(Statement::Extension(operator), Class::Supermodular));
    }
    browser.go(-1);
    assert_eq!(browser.document(), &before);
}

#[test]
fn the_theorem_to_export_is_of_whichever_order_holds() {
    let theorem = |pair| {
        let browser = Browser::at(&format!("v=1&compare={pair}&upto=all"));
        browser.document().theorem().map(|proof| proof.claim.statement)
    };
    let holds = Some(Statement::Dominance([J2, S]));
    assert_eq!(["J2,S", "S,J2", "S,M"].map(theorem), [holds, holds, None]);
}
