//! Pictures that follow others share what they can, and are still the pictures of their document.

use std::sync::Arc;

use super::SIZE;
use crate::document::Document;
use crate::extension::Extensions;
use crate::extension::built_in::M;
use crate::plot::{Attention, Pictures};
use crate::testing::for_random_cases;

fn after<'a>(last: impl Into<Option<&'a Pictures>>, link: &str, attention: Attention) -> Pictures {
    let document = Document::built_in(link);
    let extensions = Extensions::new(document.problem()).into();
    Pictures::after(last.into(), document, extensions, attention)
}

#[test]
fn a_change_prepares_again_only_the_pictures_that_it_touches() {
    let first = Pictures::of_link("v=1");
    first.scenes(SIZE);
    let kept = |link, attention| {
        let next = after(&first, link, attention);
        [
            Arc::ptr_eq(&first.space(), &next.space()),
            Arc::ptr_eq(&first.map(), &next.map()),
            Arc::ptr_eq(&first.profile(), &next.profile()),
        ]
    };
    let none = Attention::default();
    assert_eq!(kept("at=4/5,4/5,1/3,1/3&tab=order", none), [true; 3]);
    assert_eq!(kept("at=1/3,1/3,4/5,4/5", none), [true, true, false]);
    assert_eq!(kept("layout=gap", none), [false, true, true]);
    assert_eq!(kept("v=1", Attention { highlighted: Some(M), ..none }), [false, true, true]);
    assert_eq!(kept("v=1", Attention { holds_scales: true, ..none }), [true; 3]);
    assert_eq!(kept("gamma=1/2", none), [false; 3]);
}

#[test]
fn the_pictures_do_not_depend_on_those_before_them() {
    let keys = [
        "g=0,0,0,1,0,1,2,5",
        "names=x,y,z",
        "compare=J1,C",
        "show=S,J2,ML",
        "show=S,J2",
        "level=1",
        "layout=apart",
        "layout=solids",
        "layout=loss",
        "map=highest",
        "extras=floor",
        "line=s",
        "at=1/3,1/2,1",
        "why=S&planes=3",
        "tab=minimise&budget=1&steps=1:2",
    ];
    for_random_cases(40, |_, random| {
        let mut key = || random.choice(keys).unwrap();
        let common = format!("g=0,0,0,1,0,1,1,3&{}&{}", key(), key());
        let [first, second] = [key(), key()].map(|key| format!("{common}&{key}"));
        let last = Pictures::of_link(&first);
        last.scenes(SIZE);
        let [followed, fresh] =
            [Some(&last), None].map(|last| after(last, &second, Attention::default()));
        assert!(followed.scenes(SIZE) == fresh.scenes(SIZE), "{first}, then {second}");
    });
}

#[test]
fn the_scales_hold_until_the_value_is_released() {
    let scales = |pictures: &Pictures| {
        (pictures.space().heights().cloned(), pictures.profile().heights.clone())
    };
    let first = Pictures::of_link("g=0,1,1,4");
    let before = scales(&first);
    let held = Attention { holds_scales: true, ..Attention::default() };
    // No frame was painted for the first move.
    let moved = after(&after(&first, "g=0,1,1,7/2", held), "g=0,1,1,3", held);
    assert_eq!(scales(&moved), before);
    let released = after(&moved, "g=0,1,1,3", Attention::default());
    assert_eq!(scales(&released), scales(&Pictures::of_link("g=0,1,1,3")));
    assert_ne!(scales(&released), before);
}
