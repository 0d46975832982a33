use super::*;
use crate::plot::{Palette, Pictures};
use crate::testing::point;

/// In the sidebar.
const SIZE: Size = Size::new(236.0, 300.0);
const THREE: &str = "v=1&g=0,0,0,1,0,1,1,3";

fn locator(link: &str) -> Locator {
    Pictures::of_link(link).locator()
}

fn place(locator: &Locator, at: &str) -> Xy {
    locator.screen(&locator.frame_in(locator.notes(SIZE).room_above(SIZE)), &point(at))
}

/// The slices that one gesture visits when it is repeated.
fn visited(mut locator: Locator, gesture: Gesture) -> Vec<String> {
    let probe = Point::origin(locator.size());
    let next = |_| {
        let Some(Target::Slice(slice)) = locator.target(gesture, SIZE, &probe) else { panic!() };
        locator.slice = slice;
        locator.slice.coordinates().iter().join(" ")
    };
    (0..60).map(next).unique().collect()
}

fn words(locator: &Locator) -> Vec<(Xy, String)> {
    let scene = locator.scene(SIZE, None, None, &Palette::LIGHT);
    scene.texts().map(|(at, text)| (at, text.words.clone())).collect()
}

#[test]
fn the_marks_rise_from_the_empty_set_as_the_paper_says() {
    let mut words = words(&locator("v=1"));
    words.sort_by(|(a, _), (b, _)| b.y.total_cmp(&a.y).then(a.x.total_cmp(&b.x)));
    assert_eq!(
        words[KEY.len()..].iter().map(|(_, words)| words).join(" "),
        "∅ = a b c d S S S S ab ac ad bc bd cd S S S S S S abc abd acd bcd Mγ Mγ Mγ Mγ Mγ abcd"
    );
}

#[test]
fn every_corner_keeps_its_mark_and_its_name_on_a_phone_and_in_a_figure() {
    for (link, corners) in [("v=1", 16), (THREE, 8), ("v=1&g=0,1,1,3", 4)] {
        for size in [(200.0, 300.0), (360.0, 260.0), (253.0, 240.0), (511.0, 409.0)] {
            let scene = locator(link).scene(size.into(), None, None, &Palette::LIGHT);
            assert_eq!(scene.texts().count(), 2 * corners + KEY.len(), "{link} at {size:?}");
        }
    }
}

#[test]
fn long_names_give_way_to_letters_with_a_key() {
    let link = "v=1&names=rain,wind,snow,hail&own1=g(i)%2B2*k;g(i)&name1=Steeper&compare=U1,S";
    let words = words(&locator(link)).into_iter().map(|(_, words)| words).collect_vec();
    for expected in ["abc", "c: snow", "U1: Steeper"] {
        assert!(words.iter().any(|words| words == expected), "{expected} in {words:?}");
    }
}

#[test]
fn left_and_right_reach_every_face_and_diagonal() {
    assert_eq!(visited(locator("v=1&g=0,1,1,3"), Gesture::Arrow([5, 0])), ["s t"]);
    assert_eq!(visited(locator(THREE), Gesture::Arrow([5, 0])).len(), 6 + 6);
    assert_eq!(visited(locator("v=1"), Gesture::Arrow([-5, 0])).len(), 24 + 24 + 7);
}

#[test]
fn a_press_or_the_up_key_chooses_a_corner() {
    let locator = locator("v=1");
    let target = |gesture, probe| locator.target(gesture, SIZE, &point(probe));
    for corner in Subset::all(4) {
        let at = place(&locator, &corner.corner(4).iter().join(" ")) + (5.0, -5.0);
        assert_eq!(target(Gesture::press(at), "0 0 0 0"), Some(Target::Corner(corner)));
    }
    let up = |probe| target(Gesture::Arrow([0, 5]), probe);
    assert_eq!(up("1/2 0 0 0"), Some(Target::Corner(Subset::EMPTY)));
    assert_eq!(up("0 0 0 1"), Some(Target::Corner(Subset::at(0b11))));
}

#[test]
fn a_press_elsewhere_takes_the_square_under_it_and_those_in_one_place_take_turns() {
    let press = |at| visited(locator(THREE), Gesture::press(place(&locator(THREE), at)));
    assert_eq!(press("1/2 1/2 1"), ["s t 1"]);
    assert_eq!(press("0 1/2 1/2"), ["0 s t"]);
    assert_eq!(press("1/2 1/2 1/2").len(), 6);
}
