//! Only its maker deletes a thing.

use super::*;
use crate::formats::import::read;

fn with_functions(values: std::ops::Range<u32>) -> Browser {
    let mut browser = Browser::at(PAIR);
    for value in values {
        browser.follow("g=0,1");
        browser.fill(row(1), &value.to_string());
    }
    browser
}

fn load(browser: &mut Browser, value: u32) {
    let import = read(format!("g(a)={value}").as_bytes(), None).unwrap();
    browser.send(Message::Load(import.into()));
}

#[test]
fn no_piece_makes_room_for_another() {
    let expected: Vec<_> = (100..150).map(|value| format!("0 {value}")).collect();
    assert_eq!(with_functions(100..150).stored(), expected);
}

#[test]
fn every_piece_that_is_removed_can_be_put_back() {
    let mut browser = with_functions(2..5);
    let (ids, stored): (Vec<_>, _) =
        (browser.pieces().iter().map(|piece| piece.id).collect(), browser.storage.clone());
    ids.iter().for_each(|&id| browser.send(Message::Forget(id)));
    assert!(browser.storage.is_empty());
    browser.send(Message::Storage(Storage::new()));
    ids.iter().for_each(|&id| browser.send(Message::PutBack(id)));
    assert_eq!(browser.storage, stored);
}

#[test]
fn what_a_script_loads_is_stored_only_once_it_is_edited() {
    let mut browser = Browser { is_framed: true, ..Browser::default() };
    browser.open_tab("");
    (1..30).for_each(|value| load(&mut browser, value));
    assert_eq!((browser.storage.len(), browser.tabs[0].history.len()), (0, 1));
    browser.fill(row(1), "77");
    assert_eq!(browser.stored(), ["0 77"]);
}

#[test]
fn a_flood_of_new_entries_does_not_hold_up_the_next_edit() {
    let mut browser = Browser::at("");
    browser.is_hurried = true;
    (1..250).for_each(|value| load(&mut browser, value));
    browser.fill(row(1), "777");
    assert!(browser.tabs[0].history.len() < 25);
    browser.is_hurried = false;
    browser.wait();
    assert!(browser.entry().fragment.starts_with("v=1&g=0,777&"));
}

#[test]
fn full_storage_is_announced_with_a_backup_and_takes_the_work_once_there_is_room() {
    let mut browser = with_functions(2..3);
    let old = browser.pieces()[0].id;
    browser.follow("g=0,1");
    browser.is_full = true;
    for value in ["10", "11"] {
        browser.fill(row(1), value);
        assert!(browser.notice().contains("storage is full"));
    }
    browser.send(Message::AcceptOffer);
    assert!(browser.downloads[0].contains("g=0,11&"));
    browser.is_full = false;
    browser.send(Message::Forget(old));
    assert_eq!(browser.stored(), ["0 11"]);
}

#[test]
fn a_tab_that_hears_late_overwrites_nothing() {
    let mut browser = with_functions(2..3);
    browser.open_tab("");
    browser.send(Message::AcceptOffer);
    browser.is_slow = true;
    browser.fill(row(1), "3");
    browser.front = 0;
    browser.fill(row(1), "4");
    browser.fill(row(1), "5");
    assert_eq!(browser.stored(), ["0 3", "0 5"]);
}

#[test]
fn a_backup_restores_what_is_missing_and_replaces_nothing() {
    let mut browser = with_functions(2..4);
    browser.send(Message::Lesson(LessonEdit::AddView));
    browser.send(Message::BackUp);
    let backup = browser.downloads.pop().unwrap();
    let mut cleared = Browser::at("");
    cleared.receive(&backup);
    assert_eq!(cleared.storage, browser.storage);

    browser.fill(row(1), "9");
    for _ in 0..2 {
        browser.receive(&backup);
        assert_eq!(
            (browser.stored().join(", "), browser.pieces().len()),
            ("0 2, 0 3, 0 9".into(), 4)
        );
    }
    browser.receive(&backup[..backup.len() / 2]);
    assert!(browser.notice().contains("cut short"));
}

#[test]
fn the_sample_of_a_backup_opens_whole() {
    let sample = include_str!("../../../tests/data/formats/backup-1.json");
    let mut browser = Browser::at("");
    browser.receive(sample);
    assert_eq!(
        (browser.stored(), browser.sheets()),
        (vec!["0 1/2 3/2 11".into()], vec![vec!["0 1 2 3".into()]])
    );
    browser.send(Message::BackUp);
    assert_eq!(browser.downloads, [sample]);
}
