//! The geometry of the 3D view.

use kurbo::Size;

use super::SIZE;
use super::fixture::words;
use crate::document::{Camera, Choice, Document, Extra, Layout, Table};
use crate::extension::built_in::J1;
use crate::formats::link::Link;
use crate::geometry::{Polytope, facets};
use crate::number::Rational;
use crate::plot::pictures::Pictures;
use crate::plot::scene::Shape;
use crate::plot::space::checks::{depths, solid_labels};
use crate::plot::{Palette, SpaceView, Xy};
use crate::testing::{every_operator, for_random_cases, random_function, random_point};

fn random_document(size: usize, random: &mut fastrand::Rng) -> Document {
    let mut document = Document::default();
    document.set_table(Table::new(random_function(size.max(2), random)));
    document.view.place.move_probe(random_point(size.max(2), random));
    document.view.shown = every_operator();
    document.view.set_layout(random.choice(Layout::all().collect::<Vec<_>>()).unwrap());
    (document.view.shows_multilinear, document.view.hides_modular_part) =
        (random.bool(), random.bool());
    document
}

#[test]
fn the_painting_order_agrees_with_a_depth_test() {
    for_random_cases(32, |size, random| {
        let view = Pictures::new(random_document(size, random)).space();
        let mut hits = 0;
        for _ in 0..8 {
            let elevation = (5.0 + 84.0 * random.f64()) * if random.bool() { 1.0 } else { -1.0 };
            let camera = Camera::new(360.0 * random.f64(), elevation, 1.0);
            for _ in 0..40 {
                let pixel = Xy::new(SIZE.width * random.f64(), SIZE.height * random.f64());
                let depths = depths(&view.space, SIZE, camera, pixel);
                // Faces in one plane differ only by the rounding of this test's own floats.
                assert!(depths.is_sorted_by(|far, near| *far <= near + 1e-9), "{depths:?}");
                hits += depths.len();
            }
        }
        assert!(hits > 0 || view.heights().is_none());
    });
}

#[test]
fn each_surface_is_covered_once_by_the_facets_that_it_owns() {
    for_random_cases(24, |size, random| {
        let data = Pictures::new(random_document(size, random)).data;
        let functions: Vec<_> = data.shown.iter().map(|&id| &data.section[id]).collect();
        let facets = facets(&functions);
        for owner in 0..data.shown.len() {
            let own = facets.iter().filter(|facet| facet.owners.contains(&owner));
            assert_eq!(
                own.map(|facet| &facet.polytope).map(Polytope::volume).sum::<Rational>(),
                Rational::ONE
            );
        }
    });
}

#[test]
fn only_the_pair_is_solid_and_of_the_pair_only_an_extension() {
    let solid = |link| solid_labels(&Pictures::of_link(link).space().space);
    assert_eq!(solid("v=1&show=C,S,S+,M,J1,J2"), ["Mγ", "S", "S = Mγ"]);
    assert_eq!(solid("v=1&compare=S,S+"), ["S"]);

    let six = Pictures::of_link("v=1&show=C,S,S+,M,J1,J2");
    let pointed_at = SpaceView::overlay(&six.data, || six.regions(), Some(J1), None);
    assert_eq!(solid_labels(&pointed_at.space), ["J₁"]);
}

#[test]
fn the_six_stand_apart_in_the_order_of_the_paper_and_say_how_far_they_sag() {
    let mut document = Document::built_in("g=0,1,1,4,1,4,4,7,1,4,4,7,4,7,7,14");
    document.view.show_six(true);
    let scene = Pictures::new(document).space_scene(Size::new(750.0, 640.0), &Palette::LIGHT);
    let mut titles = words(&scene);
    titles.retain(|words| *words == "C" || words.contains(" sags ") && !words.contains("Bar"));
    assert_eq!(
        titles,
        ["C", "J₁ sags 2", "J₂ sags 4/3", "Mγ sags 8/3", "S sags 24/7", "S₊ sags 28/5"]
    );
}

#[test]
fn the_more_operators_share_a_box_the_less_is_drawn_of_each() {
    let scene = |shown| {
        let link = format!("g=0,1,1,4,1,4,4,7,1,4,4,7,4,7,7,14&show=S,M,{shown}");
        Pictures::of_link(&link).space_scene(Size::new(750.0, 640.0), &Palette::LIGHT)
    };
    let [four, six, nine] = ["J1,J2", "C,S+,J1,J2", "C,S+,J1,J2,M+,L,CC"].map(scene);
    let is_tint = |shape: &Shape| matches!(shape, Shape::Fill(_, colour) if colour.opacity < 0.5);
    assert_eq!([&four, &six].map(|scene| scene.shapes.iter().any(is_tint)), [true, false]);
    assert!(words(&six).contains(&"J₁") && !words(&nine).contains(&"J₁"));
    assert!(words(&nine).join(" ").contains("left out: C, S₊, J₁, J₂, M₊, L, CC"));
}

#[test]
fn each_extra_is_drawn_only_when_the_link_asks() {
    let shapes = |keys: &str| {
        Pictures::of_link(&format!("v=1&{keys}")).space_scene(SIZE, &Palette::LIGHT).shapes
    };
    for extra in Extra::all() {
        assert!(
            shapes(&format!("extras={}", extra.key())).len() > shapes("").len() + 10,
            "{extra:?}"
        );
    }
    // With no map beside it, only the floor can show the mode that a link names.
    assert_eq!(shapes("map=highest&pictures=surfaces"), shapes("map=highest&extras=floor"));
    let mut document = Document::built_in("v=1&map=highest&pictures=surfaces");
    document.view.extras.clear();
    assert_eq!(Document::built_in(&Link::from(document.clone()).to_string()), document);
}

#[test]
fn solids_say_what_their_shares_are_of_unless_the_verdict_has_them() {
    let text = |link| {
        words(&Pictures::of_link(link).space_scene(Size::new(750.0, 640.0), &Palette::LIGHT))
            .join("|")
    };
    assert!(text("v=1&layout=solids").contains("Share of this box: S higher on 40.7%"));
    assert!(!text("v=1&g=0,-1,-1,-1,-1,-1,-1,0&layout=solids").contains("Share"));
}

#[test]
fn the_gap_peaks_at_the_witnesses() {
    let pictures = Pictures::of_link("v=1&layout=gap");
    let peaks: Vec<_> = pictures.space().space.landmarks.iter().map(|peak| peak.at).collect();
    assert!(
        peaks.contains(&[0.8, 0.8, 1.0]) && peaks.contains(&[5.0 / 6.0, 1.0 / 6.0, 5.0 / 18.0])
    );
    let scene = pictures.space_scene(Size::new(750.0, 640.0), &Palette::LIGHT);
    for expected in ["S +2/9", "Mγ +4/5", "S higher", "Mγ higher", "equal", "|S − Mγ|"] {
        assert!(words(&scene).contains(&expected), "{expected}");
    }
}

#[test]
fn less_the_modular_part_a_steep_function_shows_its_shape() {
    let [surfaces, _, profile] = Pictures::of_link("v=1&g=0,100,200,301&level=1").scenes(SIZE);
    assert!(words(&surfaces).contains(&"h({a,b}) = 1") && words(&surfaces).contains(&"h({a}) = 0"));
    for scene in [surfaces, profile] {
        assert!(words(&scene).iter().any(|words| words.contains("less g's modular part")));
    }
}

#[test]
fn solids_have_ticks_named_corners_and_their_own_axes_at_every_size() {
    for size in [(750.0, 640.0), (430.0, 420.0), (370.0, 300.0)].map(Size::from) {
        let pictures = Pictures::of_link("v=1&layout=solids&at=1/2,1/2,0,0");
        let scene = pictures.space_scene(size, &Palette::LIGHT);
        for expected in ["x(a)", "x(b)", "x(c)", "1", "∅", "{a,b,c}"] {
            assert!(words(&scene).contains(&expected), "{expected} at {size:?}");
        }
    }
}

#[test]
fn a_dot_of_the_solids_is_named_as_a_set_only_if_it_is_one() {
    let names = |at: &str| {
        let space = Pictures::of_link(&format!("v=1&layout=solids&at=0,0,{at},{at}")).space();
        space.space.landmarks[3].label.clone().unwrap().full
    };
    assert_eq!(["0", "1/2", "1"].map(names), ["{a,b}", "(1, 1, 0, 1/2)", "{a,b,d}"]);
}

#[test]
fn the_probe_and_the_scene_that_it_is_lifted_from_are_the_whole_picture() {
    let pictures = Pictures::of_link("v=1&layout=apart");
    let (space, camera, palette) = (pictures.space(), pictures.document.camera, &Palette::LIGHT);
    let marks = space.place(&pictures.marks);
    let whole = space.scene(SIZE, camera, &marks, palette).shapes;
    let layer = space.probe_layer(SIZE, camera, &marks, palette).shapes;
    let lifted = crate::plot::SpaceMarks { is_lifted: true, ..marks };
    let rest: Vec<_> = whole.into_iter().filter(|shape| !layer.contains(shape)).collect();
    assert!(!layer.is_empty());
    assert_eq!(space.scene(SIZE, camera, &lifted, palette).shapes, rest);
}
