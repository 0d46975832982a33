//! Tests of whole pictures.

mod colours;
mod figures;
mod fixture;
mod labels;
mod layouts;
mod losses;
mod snapshots;
mod stages;

use kurbo::Size;

use self::fixture::words;
use super::scene::Shape;
use super::tikz::tikz;
use super::*;
use crate::analysis::Contrast;
use crate::content::EXAMPLES;
use crate::document::Document;
use crate::plot::pictures::Pictures;
use crate::set_function::Names;
use crate::testing::point;

const SIZE: Size = Size::new(480.0, 400.0);

fn press(at: impl Into<Xy>) -> Gesture {
    Gesture::press(at.into())
}

#[test]
fn the_opening_pictures_state_their_figures() {
    let [surfaces, map, profile] = Pictures::new(Document::default()).scenes(SIZE);
    for expected in [
        "S higher: 1/3",
        "equal: 1/4",
        "Mγ higher: 5/12",
        "Share of this slice",
        "+2/9",
        "+4/5",
        "s = x(a) = x(b)",
    ] {
        assert!(words(&map).contains(&expected), "{expected}");
    }
    assert!(words(&surfaces).contains(&"g({a,b}) = −2/3"));
    assert!(words(&profile).contains(&"Fixed: x(a) = x(b) = 4/5"));
    assert!(
        ["S", "Mγ"]
            .iter()
            .all(|name| words(&profile).contains(name) && words(&surfaces).contains(name))
    );
}

#[test]
fn the_probe_snaps_to_vertices_and_stays_in_the_cube() {
    let pictures = Pictures::new(Document::default());
    let (map, probe) = (pictures.map(), pictures.document.view.place.probe());
    let shapes = map.scene(SIZE, &pictures.marks, &Palette::LIGHT).shapes;
    let centre = |shape| if let Shape::Circle { centre, .. } = shape { Some(centre) } else { None };
    let on_screen = shapes.into_iter().find_map(centre).unwrap();
    let after = |gesture| map.probe_after(gesture, SIZE, probe);
    assert_eq!(after(press(on_screen + (4.0, -3.0))).as_ref(), Some(probe));
    assert_eq!(after(press((-50.0, -50.0))), Some(point("0 0 1 1")));
    assert_eq!(after(Gesture::Arrow([5, 0])), Some(point("5/6 5/6 4/5 4/5")));
    assert_eq!(after(Gesture::Zoom(2.0)), None);
    assert!(map.is_on_probe(on_screen, SIZE, probe) && !map.is_on_probe(Xy::ZERO, SIZE, probe));
}

#[test]
fn the_profile_keeps_the_probe_on_its_line() {
    let pictures = Pictures::new(Document::default());
    let (profile, probe) = (pictures.profile(), pictures.document.view.place.probe());
    let after = |gesture| profile.probe_after(gesture, SIZE, probe);
    assert_eq!(after(press((900.0, 0.0))), Some(point("4/5 4/5 1 1")));
    assert_eq!(after(Gesture::Arrow([-5, 0])), Some(point("4/5 4/5 3/4 3/4")));
}

#[test]
fn with_tilts_the_probe_moves_along_both_legs() {
    let pictures = Pictures::of_link("v=1&line=1,1,0,0,1,1,1,1&tilts=1&at=1/2,1/2,0,0");
    let (profile, place) = (pictures.profile(), &pictures.document.view.place);
    assert_eq!((place.probe(), place.legs().len()), (&point("1/2 1/2 0 0"), 2));
    let after = |gesture| profile.probe_after(gesture, SIZE, &point("1 1 0 0"));
    assert_eq!(after(press((0.0, 0.0))), Some(point("0 0 0 0")));
    assert_eq!(after(Gesture::Arrow([-5, 0])), Some(point("11/12 11/12 0 0")));
    assert_eq!(after(Gesture::Arrow([5, 0])), Some(point("1 1 1/12 1/12")));
}

#[test]
fn the_tilts_show_why_neither_rescaling_wins() {
    let [.., profile] = Pictures::of_link("v=1&line=1,1,0,0,1,1,1,1&tilts=1").scenes(SIZE);
    let mut tilts = words(&profile);
    tilts.retain(|words| words.contains(" tilt "));
    assert_eq!(tilts, ["S tilt 1/3", "Mγ tilt 1", "S tilt 2", "Mγ tilt 1"]);
}

#[test]
fn a_winning_plane_says_how_far_it_rises_or_falls() {
    let data = Pictures::new(Document::default()).data;
    let probe = point("5/6 5/6 0 0");
    let contrast = Contrast::new(data.extensions(), data.pair, &probe);
    let profile = Profile::new(&data, &ProfilePath::of_contrast(contrast), None);
    let scene = profile.scene(Size::new(290.0, 170.0), &Marks::default(), None, &Palette::LIGHT);
    for expected in ["S’s plane rises by 1/3", "Mγ’s plane falls by 1"] {
        assert!(words(&scene).contains(&expected), "{:?}", words(&scene));
        assert!(profile.description(&probe).contains(&format!("From {{a,b}}, {expected}.")));
    }
}

#[test]
fn the_bounds_stand_against_the_best_set() {
    let bounds = Pictures::of_link("v=1&budget=2").bounds();
    let scene = bounds.scene(SIZE, &Palette::LIGHT);
    for expected in ["best set {a,b}: −2/3", "Budget ≤ 2", "S", "C", "−1"] {
        assert!(words(&scene).contains(&expected), "{expected}");
    }
    assert!(bounds.description().contains("S: 0, 1/3, 13/21, 13/21."));
}

#[test]
fn every_example_exports_as_finite_vector_shapes() {
    for scene in EXAMPLES.iter().flat_map(|example| Pictures::of_link(example.link).scenes(SIZE)) {
        let (svg, tikz) = (svg(&scene), tikz(&scene));
        assert!(
            svg.starts_with("<svg width=\"480\" height=\"400\"")
                && svg.contains("<polygon")
                && !svg.contains("<image")
        );
        assert!(!tikz.contains("NaN") && !tikz.contains("inf"), "{tikz}");
        // pdfLaTeX reads the accent in Lovász as it is.
        assert!(tikz.chars().all(|c| c.is_ascii() || c == 'á'), "{tikz}");
    }
}

#[test]
fn names_stay_text_in_exports() {
    let mut document = Document::default();
    document.table.names = Names::new(&["<b>", "\\x&"]).unwrap();
    let [_, map, _] = Pictures::new(document).scenes(SIZE);
    assert!(svg(&map).contains("x(&lt;b&gt;) = x(\\x&amp;)"));
    let tikz = tikz(&map);
    for name in [r"\textless{}b\textgreater{}", r"\textbackslash{}x\&"] {
        assert!(tikz.contains(&format!(r"$x_{{\textrm{{{name}}}}}$")), "{tikz}");
    }
}
