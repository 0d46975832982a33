use super::*;
use crate::extension::built_in::{M, S};
use crate::formula::Side;
use crate::number::{Notation, Rational};
use crate::set_function::Property;
use crate::testing::number;

const THREE: &str = "g=0,0,0,1,0,1,1,3";

#[test]
fn a_number_that_is_deleted_key_by_key_comes_back() {
    let mut browser = Browser::at("v=1");
    for text in ["2/3", "/3", "3", ""] {
        browser.send(Message::Type(row(3), text.into()));
    }
    browser.send(Message::Leave(row(3)));
    let (text, objection) = browser.field(row(3));
    assert!(text == "−2/3" && objection.starts_with("a number is needed"));
    assert_eq!(*browser.document(), Document::default());
    assert!(!browser.state().can_undo() && browser.storage.is_empty());
}

#[test]
fn a_valid_draft_is_previewed_and_escape_drops_it() {
    let mut browser = Browser::at(PAIR);
    browser.type_keys(row(3), "7");
    assert_eq!(browser.g(), "0 1/2 3/2 7");
    assert!(browser.entry().fragment.contains("g=0,1/2,3/2,7"));
    browser.send(Message::Escape(row(3)));
    assert_eq!((browser.g(), browser.field(row(3)).0), ("0 1/2 3/2 4".into(), "4".into()));
    assert!(!browser.state().can_undo() && browser.storage.is_empty());
}

#[test]
fn a_field_that_is_left_shows_the_value_in_force() {
    let mut browser = Browser::at(&format!("{PAIR}&lock=1"));
    browser.fill(row(1), "10");
    assert_eq!(browser.field(row(1)), ("5/2".into(), "held at 5/2, to keep g supermodular".into()));
    browser.fill(row(3), "20");
    assert_eq!(browser.field(row(1)), ("5/2".into(), String::new()));

    let mut browser = Browser::at(PAIR);
    browser.fill(row(1), "12/0");
    assert_eq!(browser.field(row(1)), ("1/2".into(), "the denominator is zero".into()));
    browser.fill(Field::Probe(0), "0.12934e9");
    assert_eq!(*browser.document(), Document::built_in(PAIR));
}

#[test]
fn a_rule_with_an_error_stays_and_nothing_is_claimed_of_it() {
    let mut browser = Browser::at(THREE);
    let id = browser.invent();
    let (field, before) = (Field::Rule(id, Side::Inside), browser.document().clone());
    let text = "g(V)-g(V-i)-(h(A)-h(A-i)/2";
    browser.fill(field, text);
    browser.reload();
    assert_eq!((browser.document(), &*browser.field(field).0), (&before, text));
    assert!(browser.state().in_force.broken_rule(&[id]).unwrap().contains("at character"));
    assert_eq!(browser.state().in_force.broken_rule(&[S, M]), None);
    browser.send(Message::Escape(field));
    assert_eq!(browser.state().in_force.broken_rule(&[id]), None);
}

#[test]
fn a_formula_for_more_elements_waits_for_them() {
    let (mut browser, text) = (Browser::at(THREE), "abs(a-b)+abs(b-c)+abs(c-d)+abs(d-a)");
    browser.fill(Field::Formula, text);
    browser.edit(Edit::Gamma(number("1/2")));
    browser.look(ViewChange::Entry(Entry::Mobius));
    assert_eq!(
        (browser.g(), browser.field(Field::Formula).0),
        ("0 0 0 1 0 1 1 3".into(), text.into())
    );
    browser.edit(Edit::Resize(4));
    assert_eq!(browser.field(Field::Formula), (text.into(), String::new()));
    assert!(browser.g().starts_with("0 2 2 2 2 4"));
    browser.send(Message::Undo);
    assert_eq!(
        (browser.g(), browser.field(Field::Formula).0),
        ("0 0 0 1 0 1 1 3".into(), text.into())
    );
}

#[test]
fn a_waiting_formula_does_not_overwrite_values_that_were_edited_since() {
    let mut browser = Browser::at(PAIR);
    browser.fill(Field::Formula, "c");
    browser.fill(row(3), "9");
    browser.edit(Edit::Resize(3));
    assert_eq!(browser.g(), "0 1/2 3/2 9 0 1/2 3/2 9");
    assert!(browser.field(Field::Formula).1.contains("Enter"));
    browser.send(Message::Enter(Field::Formula));
    assert_eq!(browser.g(), "0 0 0 0 1 1 1 1");
}

#[test]
fn no_prefix_of_a_refused_text_stays_in_force() {
    let mut browser = Browser::at(PAIR);
    let id = browser.invent();
    let before = browser.document().clone();
    browser.fill(Field::Formula, "abz(a-b)");
    browser.fill(Field::OperatorName(id), "Max");
    assert_eq!(browser.field(Field::OperatorName(id)).0, "Price");
    browser.fill(Field::ElementName(0), "a name that is far longer than forty characters");
    assert_eq!(*browser.document(), before);
}

#[test]
fn a_formula_follows_the_elements() {
    let mut browser = Browser::at(THREE);
    browser.fill(Field::Formula, "a*b+5*c");
    browser.edit(Edit::Resize(2));
    let (text, objection) = browser.field(Field::Formula);
    assert!(text == "a*b+5*c" && objection.contains("“c”"), "{objection}");
    browser.edit(Edit::Resize(3));
    assert_eq!(browser.document().table.formula.as_deref(), Some("a*b+5*c"));
    browser.fill(Field::ElementName(0), "bread");
    assert_eq!(browser.field(Field::Formula), ("bread*b+5*c".into(), String::new()));
    assert_eq!(browser.g(), "0 0 0 1 5 5 5 6");
}

#[test]
fn retyping_the_probe_changes_nothing() {
    let mut browser = Browser::at("v=1");
    browser.fill(Field::Probe(0), "8/10");
    assert_eq!(*browser.document(), Document::default());
}

#[test]
fn a_typed_number_sets_the_style_of_all_and_a_reload_keeps_it() {
    let mut browser = Browser::at("v=1");
    let texts = |browser: &Browser| {
        [row(1), row(2), row(3), Field::Probe(1)].map(|field| browser.field(field).0)
    };
    browser.fill(Field::Probe(0), "0.8");
    assert!(browser.stored().is_empty());
    browser.fill(row(1), "0.75");
    browser.reload();
    assert_eq!(texts(&browser), ["0.75", "−0.5", "−2/3", "0.8"]);
    browser.fill(row(3), "49/20");
    browser.reload();
    assert_eq!(texts(&browser), ["3/4", "−1/2", "49/20", "4/5"]);
}

#[test]
fn values_out_of_sight_do_not_choose_the_notation() {
    let mut browser = Browser::at("v=1");
    browser.edit(Edit::Resize(2));
    for (position, text) in [(1, "0.37"), (2, "1.25"), (3, "4.113")] {
        browser.fill(row(position), text);
    }
    browser.reload();
    assert_eq!(browser.document().table.notation(), Notation::Decimals);
    assert_eq!(browser.field(row(2)).0, "1.25");
}

#[test]
fn a_mixed_row_is_nudged_from_what_is_there_and_a_run_of_nudges_is_one_step() {
    let (mut browser, field) = (Browser::at(PAIR), Field::Row(Entry::BySize, Subset::at(1)));
    browser.send(Message::Nudge(field, 1));
    assert_eq!(browser.g(), "0 1 2 4");
    browser.send(Message::Nudge(field, 1));
    browser.send(Message::Undo);
    assert_eq!(browser.g(), "0 1/2 3/2 4");
}

#[test]
fn the_lock_holds_when_an_element_returns() {
    let mut browser = Browser::at("lock=1");
    browser.edit(Edit::Resize(2));
    browser.fill(row(3), "9");
    browser.edit(Edit::Resize(3));
    assert!(Property::Supermodular.holds(&browser.document().table.function()));
    assert!(browser.notice().contains("lock"));
}

#[test]
fn a_drag_is_one_step_whatever_the_focus_does_and_leaves_the_camera_alone() {
    let mut browser = Browser::at(PAIR);
    let drag = |browser: &mut Browser, to: i64| {
        browser.send(Message::HoldValue);
        browser.send(Message::Press);
        for value in 5..=to {
            browser.edit(Edit::Slide(Entry::Values, Subset::at(3), Rational::from(value)));
            browser.send(Message::Leave(row(3)));
        }
        browser.send(Message::Release);
    };
    drag(&mut browser, 8);
    assert_eq!(browser.stored(), ["0 1/2 3/2 8"]);
    drag(&mut browser, 6);
    let camera = browser.document().camera.turned(10.0, 0.0);
    browser.send(Message::Turn(camera));
    for expected in ["0 1/2 3/2 8", "0 1/2 3/2 4"] {
        browser.send(Message::Undo);
        assert_eq!((&*browser.g(), browser.document().camera), (expected, camera));
    }
    assert!(!browser.state().can_undo());
}

#[test]
fn undo_takes_gamma_back_and_ends_the_notice_of_an_example() {
    let mut browser = Browser::at(PAIR);
    browser.edit(Edit::Gamma(number("1/2")));
    browser.open_example("g=0,1,1,2");
    assert_eq!(browser.notice(), "An example.");
    browser.send(Message::Undo);
    assert_eq!((browser.notice(), &browser.document().operators.gamma_scale), ("", &number("1/2")));
    browser.send(Message::Undo);
    assert_eq!(*browser.document(), Document::built_in(PAIR));
}

#[test]
fn changing_the_number_of_elements_and_back_loses_nothing_even_over_a_reload() {
    let mut browser = Browser::at("v=1");
    [1, 3, 2].into_iter().for_each(|size| browser.edit(Edit::Resize(size)));
    assert_eq!(browser.g(), "0 -1/2 -1/2 -2/3");
    browser.reload();
    browser.edit(Edit::Resize(4));
    assert_eq!(browser.document().table, Document::default().table);
}

#[test]
fn a_formula_that_lacks_an_element_says_so() {
    let mut browser = Browser::at("g=0,1,1,2&formula=a%2Bb");
    browser.edit(Edit::Resize(1));
    let (text, cause) = browser.field(Field::Formula);
    assert_eq!(text, "a+b");
    assert!(cause.ends_with("choose more elements"), "{cause}");
}

#[test]
fn a_mistyped_number_is_named_once_its_field_has_dropped_it() {
    let mut browser = Browser::at("g=0,5");
    browser.fill(row(1), "1//2");
    assert_eq!(browser.field(row(1)), ("5".into(), "“1//2” is not a number".into()));
}
