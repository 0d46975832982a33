use super::*;
use crate::content::goal::is_met;
use crate::extension::built_in::{C, M};

const WEEK: &str = r#"{"format": 2, "title": "Week 3", "steps": [
    {"link": "g=0,1,2,7", "goal": ["modular"]},
    {"link": "g=0,1,2,8", "text": "A rest."},
    {"link": "g=0,-1/2,-1/2,-2/3,-1/2,-2/3,-2/3,-1/2,-1/2,-2/3,-2/3,-1/2,-2/3,-1/2,-1/2,0", "goal": ["above"]},
    {"link": "g=0,1,2,9&compare=M,S", "goal": ["equal"]}]}"#;

fn with_answers() -> Browser {
    let mut browser = Browser::at("");
    browser.receive(WEEK);
    browser.fill(row(3), "3");
    browser.send(Message::GoToStep(2));
    browser.fill(row(15), "1/10");
    browser.send(Message::GoToStep(3));
    browser.fill(row(3), "3");
    browser
}

fn marks(browser: &mut Browser) -> Vec<Option<bool>> {
    browser.settle();
    browser.state().marks().iter().map(|mark| mark.is_met).collect()
}

fn is_goal_met(browser: &mut Browser) -> bool {
    browser.settle();
    is_met(&browser.state().goal().unwrap()).unwrap()
}

const MARKS: [Option<bool>; 3] = [Some(true), Some(false), Some(true)];

#[test]
fn one_link_hands_in_the_whole_sheet() {
    let sample = include_str!("../../../tests/data/formats/answers-1.txt").trim();
    for link in [&with_answers().state().shared_link().to_string(), sample] {
        let mut marker = Browser::at(link);
        assert_eq!(marks(&mut marker), MARKS);
        marker.send(Message::GoToStep(1));
        marker.reload();
        marker.send(Message::Present(true));
        marker.send(Message::Step(-1));
        assert_eq!((&*marker.g(), marks(&mut marker)), ("0 1 2 3", MARKS.into()));
        assert!(marker.storage.is_empty());
    }
}

#[test]
fn answers_that_are_cut_short_say_so() {
    let link = with_answers().state().shared_link().to_string();
    let start = link.find("answers=").unwrap() + 20;
    let browser = Browser::at(&[&link[..start], &link[start + 9..]].concat());
    assert!(browser.notice().contains("answers are damaged"), "{}", browser.notice());
}

#[test]
fn a_student_who_returns_is_offered_their_answers_even_to_a_mended_lesson() {
    for (lesson, sheets) in [(WEEK.to_string(), 1), (WEEK.replace("A rest.", "A pause."), 2)] {
        let mut browser = with_answers();
        browser.close_tab();
        browser.open_tab("");
        browser.receive(&lesson);
        assert_eq!(browser.notice(), "Your answers to this lesson are still here.");
        browser.send(Message::AcceptOffer);
        assert_eq!(marks(&mut browser), MARKS);
        browser.reload();
        browser.fill(row(3), "4");
        assert_eq!(browser.sheets().len(), sheets);
    }
}

#[test]
fn a_student_who_passed_the_offer_by_can_join_their_sheets() {
    let mut browser = with_answers();
    browser.open_tab("");
    browser.receive(WEEK);
    browser.fill(row(3), "4");
    browser.send(Message::Step(1));
    browser.send(Message::AcceptOffer);
    assert_eq!(marks(&mut browser), [Some(false), Some(false), Some(true)]);
    assert!(browser.sheets().iter().all(|sheet| sheet.len() == 3));
}

#[test]
fn a_stored_try_out_is_not_presented() {
    let mut browser = with_answers();
    browser.send(Message::OpenRecent(browser.pieces()[0].id));
    browser.send(Message::Present(true));
    assert_eq!(browser.g(), "0 1 2 9");
}

#[test]
fn a_goal_is_about_its_steps_own_pair_and_elements() {
    let mut browser = Browser::at("");
    browser.receive(WEEK);
    browser.edit(Edit::Resize(1));
    assert!(!is_goal_met(&mut browser));
    browser.send(Message::GoToStep(2));
    browser.look(ViewChange::Compare([C, M]));
    assert!(!is_goal_met(&mut browser));
    assert_eq!(browser.state().playing.as_ref().unwrap().step().goal_in_words(), "S dominates Mγ");
}

#[test]
fn pasted_values_answer_an_exercise() {
    let mut browser = Browser::at("");
    browser.receive(WEEK);
    browser.receive("g(a)=1, g(b)=2, g(ab)=3");
    assert!(is_goal_met(&mut browser));
    assert_eq!(browser.sheets(), [["0 1 2 3"]]);
    browser.send(Message::Undo);
    assert!(browser.storage.is_empty());
}

#[test]
fn an_answer_that_an_earlier_version_stored_opens() {
    let mut browser = Browser::default();
    let text = r#"{"format":1,"edited":5,"link":"v=1&g=0,1,2,3","step":"Week 3, step 1"}"#;
    browser.storage.insert("convex-extensions:work:7".into(), text.into());
    browser.open_tab("");
    browser.send(Message::OpenRecent(Id::of_position(7)));
    assert_eq!(browser.g(), "0 1 2 3");
}
