use itertools::Itertools;

use super::*;
use crate::analysis::proof::{Class, Elements, Statement};
use crate::content::proof::Finding;
use crate::document::ClaimSettings;
use crate::document::Tab::{Minimise, Order};
use crate::extension::built_in::{J2, M, S};
use crate::formula::Side;
use crate::state::proving::{Inquiry, Proving, RIVALS, SearchForm};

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

const PRICED: &str = "v=1&g=0,0,0,1&own1=g(V)-g(V-i);g(i)&compare=U1,M";

fn inquire(browser: &mut Browser, inquiry: Inquiry) {
    browser.send(Message::Proving(inquiry));
    browser.settle();
}

fn proving(browser: &Browser) -> &Proving {
    &browser.state().jobs.proving
}

fn own(browser: &Browser) -> OperatorId {
    browser.document().operators.own()[0].id
}

fn summary(browser: &Browser) -> String {
    proving(browser).claim.explanation.as_ref().unwrap().summary().to_string()
}

fn search_status(browser: &Browser) -> String {
    proving(browser).finder.report().sentence.unwrap_or_default()
}

fn ordered(browser: &mut Browser) -> Vec<OperatorId> {
    browser.look(ViewChange::Tab(Order));
    browser.settle();
    proving(browser).theory.theorems.clone().unwrap().ids
}

#[test]
fn nothing_is_claimed_of_a_rule_that_is_being_mended() {
    let mut browser = Browser::at(&format!("{PRICED}&tab=search"));
    let (id, form) = (own(&browser), SearchForm { size: 1, ..SearchForm::default() });
    inquire(&mut browser, Inquiry::Describe(form));
    inquire(&mut browser, Inquiry::Find);
    assert!(summary(&browser).starts_with("Proved") && search_status(&browser).contains("theorem"));

    browser.fill(Field::Rule(id, Side::Inside), "g(V)-g(V-i)+h(A-");
    assert_eq!(search_status(&browser), "");
    inquire(&mut browser, Inquiry::Find);
    assert!(summary(&browser).starts_with("Refused. In the slope of U1"));
    assert!(search_status(&browser).starts_with("In the slope of U1"));
    assert!(!ordered(&mut browser).contains(&id));

    browser.look(ViewChange::Explain(Some(id)));
    browser.settle();
    let extension = proving(&browser).findings.of(Statement::Extension(id), Class::Supermodular);
    assert_eq!(extension.finding, Finding::Withheld);
}

#[test]
fn another_counterexample_is_another_for_a_rule_with_a_parameter() {
    let link = "v=1&params=p:1/2:0:1&own1=g(i)%2Bp*k;g(i)&compare=S,U1&tab=search";
    let mut browser = Browser::at(link);
    browser.settle();
    let functions = [(); 3].map(|()| {
        let shown = proving(&browser).claim.explanation.clone().unwrap();
        inquire(&mut browser, Inquiry::Another);
        shown.counterexample.as_ref().unwrap().function().unwrap()
    });
    assert!(functions.iter().all_unique());
}

#[test]
fn an_invented_operator_stays_listed_whatever_is_compared() {
    let mut browser = Browser::at(&format!("{PRICED}&tab=order"));
    let id = own(&browser);
    inquire(&mut browser, Inquiry::Open(Statement::Dominance([J2, S]), Class::Supermodular));
    assert!(summary(&browser).starts_with("Proved. J₂ ≥ S"));
    assert!(ordered(&mut browser).contains(&id));
    assert_eq!(proving(&browser).theory.of(Statement::Dominance([id, M])).finding, Finding::Proved);
    browser.look(ViewChange::Tab(Minimise));
    assert!(browser.state().jobs.cube.shown.contains(&crate::analysis::Question::Minima(id)));
}

#[test]
fn a_higher_operator_that_is_no_extension_is_named() {
    let tangent = "own1=g(A)-g(A-i);g(A%2Bi)-g(A)&compare=U1,M&tab=search";
    for (upto, is_named) in [("all", true), ("1", false)] {
        let mut browser = Browser::at(&format!("v=1&{tangent}&upto={upto}"));
        browser.settle();
        assert_eq!(proving(&browser).false_winner.is_some(), is_named);
    }
}

#[test]
fn the_workbench_sets_the_gentler_slope_against_the_maximum_in_the_chosen_class() {
    let rules = "own1=min(g(i)%2Bh(A),g(V)-g(V-i));g(i)";
    let mut browser = Browser::at(&format!("v=1&g=0,0,0,1&{rules}&compare=U1,M&why=U1"));
    let id = own(&browser);
    let signs = |browser: &mut Browser| {
        browser.settle();
        let class = browser.document().view.claim.class;
        let above = RIVALS.map(|rival| Statement::Dominance([id, rival]));
        let statements = [Statement::Extension(id)].into_iter().chain(above);
        statements.map(|it| proving(browser).findings.of(it, class).finding.sign()).join("")
    };
    assert_eq!(signs(&mut browser), "✓✓✓✓✗✗");
    let settings = ClaimSettings { class: Class::Increasing, ..browser.document().view.claim };
    browser.look(ViewChange::Claim(settings));
    assert!(signs(&mut browser).starts_with('✗'));
}

#[test]
fn what_a_search_finds_is_loaded_only_for_a_user_who_is_waiting() {
    let mut browser = Browser::at(&format!("{PAIR}&tab=search"));
    inquire(&mut browser, Inquiry::Find);
    assert!(search_status(&browser).starts_with("Found one"));
    assert_eq!(browser.document().table.size(), 3);
    browser.send(Message::Undo);
    assert_eq!(search_status(&browser), "");

    browser.send(Message::Proving(Inquiry::Find));
    browser.fill(row(3), "7");
    browser.settle();
    assert!(proving(&browser).finder.report().can_load && browser.document().table.size() == 2);
    inquire(&mut browser, Inquiry::LoadFound);
    assert_eq!(browser.document().table.size(), 3);
}
