//! The operators as losses.

use kurbo::Size;

use super::fixture::words;
use super::{SIZE, press};
use crate::content::JACCARD;
use crate::document::{Document, Layout};
use crate::extension::built_in::{L, S_PLUS};
use crate::formats::figure::{FigureKind, FigureOptions};
use crate::formats::fragment::{read_view, write};
use crate::plot::{Figure, Gesture, Palette, Pictures, Typesetter};
use crate::testing::point;

const PAIR: &str = "g=0,1,1,3&layout=loss&compare=S+,M+&at=3/2,-1/2";

#[test]
fn with_one_element_it_is_the_hinge() {
    let pictures = Pictures::of_link("g=0,1&layout=loss&compare=S+,M+");
    let (profile, probe) = (pictures.profile(), point("0"));
    let at = |x| profile.probe_after(press((x, 0.0)), SIZE, &probe).unwrap();
    let margins = [at(0.0), point("1"), point("0"), at(SIZE.width)];
    assert_eq!(margins.map(|x| pictures.data.value(S_PLUS, &x).to_string()), ["2", "1", "0", "0"]);
    let [.., scene] = pictures.scenes(SIZE);
    for expected in ["−1 wrong", "2 right", "margin of a", "true loss", "S₊ = M₊"] {
        assert!(words(&scene).contains(&expected), "{expected}");
    }
    assert!(!words(&scene).contains(&"∅"));
}

#[test]
fn the_steps_and_the_losses_are_named() {
    let [surfaces, ..] = Pictures::of_link(PAIR).scenes(Size::new(900.0, 640.0));
    for expected in ["S₊: SVM slack", "M₊: SVM margin", "True loss", "∅: 0", "{a,b}: 3"] {
        assert!(words(&surfaces).contains(&expected), "{expected}");
    }
}

#[test]
fn a_low_picture_and_a_phone_have_short_labels_on_the_axes() {
    let pictures = Pictures::of_link(JACCARD.link);
    for (size, title) in
        [((640.0, 480.0), "margin of a, b"), ((640.0, 330.0), "margin"), ((370.0, 216.0), "margin")]
    {
        let scene = pictures.space_scene(size.into(), &Palette::LIGHT);
        let count = |label| words(&scene).iter().filter(|words| **words == label).count();
        // Four boxes, each with two edges.
        assert_eq!([count("−1"), count("−1 wrong")], [8, 0], "{size:?}");
        assert!(count(title) >= 4, "{size:?}");
    }
}

#[test]
fn the_probe_moves_over_the_whole_box() {
    let map = Pictures::of_link(PAIR).map();
    let after = |gesture| map.probe_after(gesture, SIZE, &point("3/2 -1/2"));
    assert_eq!(after(press((-50.0, -50.0))), Some(point("2 -1")));
    assert_eq!(after(Gesture::Arrow([5, 0])), Some(point("5/4 -1/2")));
}

#[test]
fn a_place_beyond_the_cube_is_kept_in_a_link_and_ends_with_the_layout() {
    let link = "g=0,0,0,1,0,1,1,3&layout=loss&slice=s,t,2&at=-1,3/2,2&line=-1,3/2,2,1,1,2";
    let mut document = Document::built_in(link);
    assert_eq!(document.view.place.probe(), &point("-1 3/2 2"));
    assert_eq!(Document::built_in(&write(&document)), document);
    document.view.set_layout(Layout::Gap);
    assert_eq!(document.view.place.probe(), &point("0 1 1"));
    assert_eq!(Document::built_in(&write(&document)), document);
    let error = |link| read_view(link).unwrap().1[0].to_string();
    assert_eq!(error("g=0,1&at=2"), "in “at”, 2 is not between 0 and 1");
    assert_eq!(error("g=0,1&at=3&layout=loss"), "in “at”, 3 is not between −1 and 2");
}

#[test]
fn what_is_no_loss_is_not_drawn_as_one() {
    let closure = Pictures::of_link("g=0,1,1,3&layout=loss&compare=L,C&show=L,C,CC,ML").data;
    assert_eq!((closure.pair, closure.shows_multilinear), ([L, S_PLUS], false));
    let falling = Pictures::of_link("layout=loss&at=2,2,-1,-1");
    assert!(falling.scenes(SIZE) == Pictures::of_link("at=1,1,0,0").scenes(SIZE));
}

#[test]
fn the_figures_of_the_cube_stay_there() {
    let [loss, plain] = [PAIR, "g=0,1,1,3&compare=S+,M+&at=1,0"].map(|link| {
        let (document, options) = (Document::built_in(link), FigureOptions::default());
        Figure::new(&document, FigureKind::Locator, options, Typesetter::Viewer).unwrap().scene
    });
    assert!(loss == plain);
}
