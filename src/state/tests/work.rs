use super::*;
use crate::document::Tab::Order;
use crate::extension::built_in::{M, S};

const MINE: &str = "0 1/2 3/2 11";

fn with_own_work() -> Browser {
    let mut browser = Browser::at(PAIR);
    browser.fill(row(3), "11");
    browser
}

#[test]
fn the_last_work_is_offered_again_after_the_tour() {
    let mut browser = with_own_work();
    browser.close_tab();
    browser.open_tab("");
    assert_eq!(browser.notice(), "Your last work is still here.");
    browser.send(Message::Play(TOUR, None));
    browser.fill(row(1), "-3");
    browser.send(Message::LeaveLesson);
    browser.send(Message::AcceptOffer);
    assert_eq!(browser.g(), MINE);
    assert_eq!((browser.stored(), browser.sheets().len()), (vec![MINE.into()], 1));
}

#[test]
fn looking_writes_nothing_and_an_edit_makes_a_piece_of_its_own() {
    let mut browser = with_own_work();
    let stored = browser.storage.clone();
    browser.follow("g=0,1,2,7");
    browser.look(ViewChange::Tab(Order));
    browser.open_example("g=0,1,1,2");
    browser.send(Message::Play(TOUR, None));
    browser.send(Message::Step(1));
    browser.send(Message::LeaveLesson);
    assert_eq!(browser.storage, stored);
    browser.fill(row(3), "5");
    browser.fill(row(3), "6");
    assert_eq!(browser.stored(), ["0 1 1 6", MINE]);
}

#[test]
fn undo_and_back_return_to_the_same_piece() {
    let mut browser = with_own_work();
    browser.open_example("g=0,1,1,2");
    browser.fill(row(3), "5");
    browser.go(-1);
    assert_eq!(browser.g(), MINE);
    browser.fill(row(3), "12");
    browser.go(1);
    assert_eq!(browser.g(), "0 1 1 5");
    browser.send(Message::Undo);
    browser.fill(row(3), "13");
    assert_eq!(browser.stored(), ["0 1 1 5", "0 1/2 3/2 13"]);
}

#[test]
fn two_tabs_on_one_piece_keep_both_their_versions() {
    let mut browser = with_own_work();
    browser.open_tab("");
    browser.send(Message::AcceptOffer);
    browser.fill(row(3), "12");
    browser.front = 0;
    browser.fill(row(3), "13");
    assert_eq!(browser.stored(), ["0 1/2 3/2 12", "0 1/2 3/2 13"]);
}

#[test]
fn what_is_being_typed_outlasts_its_tab() {
    let mut browser = Browser::at(PAIR);
    browser.type_keys(row(3), "11");
    browser.close_tab();
    assert_eq!(browser.stored(), [MINE]);
}

#[test]
fn an_operator_comes_along_to_every_example() {
    let papers = crate::content::RESULTS.iter().flat_map(|(_, results)| results.iter());
    let examples = crate::content::EXAMPLES.iter().map(|example| example.link);
    let mut browser = Browser::at(PAIR);
    let id = browser.invent();
    for link in examples.chain(papers.map(|result| result.link)) {
        browser.open_example(link);
        let Document { table, operators, view, .. } = browser.document();
        assert_eq!((table, operators.symbol(id)), (&Document::built_in(link).table, "Price"));
        assert!(view.shown.contains(&id));
    }
}

#[test]
fn a_reload_during_the_tour_keeps_this_tabs_work() {
    let mut browser = with_own_work();
    browser.send(Message::Play(TOUR, None));
    browser.open_tab("g=0,1");
    browser.fill(row(1), "2");
    browser.front = 0;
    browser.reload();
    browser.send(Message::LeaveLesson);
    assert_eq!(browser.g(), MINE);
}

#[test]
fn what_the_last_release_stored_opens_whole() {
    let link = include_str!("../../../tests/data/formats/links-1.txt").lines().last().unwrap();
    let link = fragment::write(&link.parse::<Link>().unwrap().document);
    let lesson = include_str!("../../../tests/data/formats/lesson-1.json");
    let mut browser = Browser::default();
    for (key, text) in [
        ("last-work", &*link),
        ("lesson", lesson),
        ("opened-lesson", &lesson.replace("Week 3", "Week 2")),
    ] {
        browser.storage.insert(format!("convex-extensions:{key}"), text.into());
    }
    browser.open_tab("");
    assert_eq!(browser.state().recent.pieces().count(), 3);
    assert_eq!(crate::formats::lesson::pretty(&browser.state().writing.lesson), lesson);
    browser.send(Message::AcceptOffer);
    assert_eq!(fragment::write(browser.document()), link);
    browser.fill(row(1), "77");
    browser.fill(Field::LessonTitle, "Week 4");
    assert_eq!(browser.pieces().iter().filter(|piece| piece.edited.is_some()).count(), 2);
    assert_eq!(browser.storage.len(), 3);
}

#[test]
fn if_the_browser_refuses_the_address_a_reload_offers_the_work() {
    let mut browser = Browser::at(PAIR);
    browser.refuses_addresses = true;
    browser.fill(row(3), "11");
    browser.reload();
    assert_eq!(browser.g(), "0 1/2 3/2 4");
    browser.send(Message::AcceptOffer);
    assert_eq!(browser.g(), MINE);
}

#[test]
fn a_link_that_is_not_understood_says_so_and_stays_in_the_address() {
    let browser = Browser::at("section-2");
    assert!(browser.notice().contains("nothing in “section-2”"));
    assert_eq!(browser.entry().fragment, "section-2");

    let browser = Browser::at("v=1&g=0,1,2,7&tab=minimize&compare=s,m");
    assert!(browser.notice().contains("in “compare”") && browser.notice().contains("in “tab”"));
    assert_eq!(browser.g(), "0 1 2 7");
}

#[test]
fn a_link_that_is_cut_inside_its_formula_offers_its_values() {
    assert_eq!(Browser::at("v=1&g=0,1,5,6&formula=a%2B5%2Ab").notice(), "");
    let mut browser = Browser::at("v=1&g=0,1,5,6&formula=a");
    assert_eq!(browser.g(), "0 1 0 1");
    assert!(browser.notice().contains("disagree"));
    browser.send(Message::AcceptOffer);
    assert_eq!((&*browser.g(), &browser.document().table.formula), ("0 1 5 6", &None));
}

#[test]
fn building_plane_by_plane_gives_the_drawn_operators_back() {
    for end in [ViewChange::Planes(None), ViewChange::Explain(None)] {
        let mut browser = Browser::at("why=S");
        browser.look(ViewChange::Planes(Some(1)));
        browser.look(ViewChange::Planes(Some(2)));
        assert_eq!(browser.document().view.shown, [S]);
        browser.look(end);
        assert_eq!(browser.document().view.shown, [S, M]);
    }
}

#[test]
fn a_figure_opens_its_view_and_the_work_before_it_is_kept() {
    let figure = include_bytes!("../../../tests/data/formats/figure-1.tex");
    let receive = |bytes: &[u8]| Message::Receive { source: "map.tex".into(), bytes: bytes.into() };
    let mut browser = Browser::at(PAIR);
    browser.send(receive(&figure[..120]));
    assert!(browser.notice().contains("record is cut short"), "{}", browser.notice());
    assert_eq!(browser.g(), "0 1/2 3/2 4");
    browser.send(receive(&[&figure[..], &vec![b' '; 1_000_000]].concat()));
    assert_eq!(browser.g(), "0 -2");
    browser.send(Message::Undo);
    assert_eq!(browser.g(), "0 1/2 3/2 4");
}

#[test]
fn the_extras_of_the_3d_view_are_in_the_address() {
    use crate::document::Extra::{Floor, HiddenEdges, Stripes};
    let mut browser = Browser::at(PAIR);
    for (extra, is_drawn) in
        [(Stripes, true), (HiddenEdges, true), (Floor, true), (HiddenEdges, false)]
    {
        browser.look(ViewChange::Extra(extra, is_drawn));
    }
    assert!(browser.entry().fragment.ends_with("extras=floor,stripes"));
    browser.reload();
    assert_eq!(browser.document().view.extras, [Floor, Stripes]);
}

#[test]
fn a_link_says_that_it_lacks_the_users_data_and_the_tour_has_its_own() {
    let mut browser = Browser::at("tab=experiment");
    browser.look(ViewChange::OwnData(true));
    let link = browser.state().link();
    assert!(crate::content::sharing::what_is_shared(&link).contains("stays in this tab"));
    assert!(Browser::at(&link.to_string()).document().view.shows_own_data());
    browser.follow("tour=experiment");
    assert!(!browser.document().view.shows_own_data());
}

#[test]
fn only_the_bare_address_opens_by_size() {
    let mut browser = Browser::at("");
    browser.look(ViewChange::Tab(Order));
    assert!(browser.entry().fragment.contains("entry=size"));
    assert_eq!(Browser::at("v=1").document().view.entry, Entry::Values);
}
