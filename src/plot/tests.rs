use std::sync::Arc;

use super::depth_tree::{Fragment, dot};
use super::projection::Projection;
use super::scene::Shape;
use super::space::Look;
use super::*;
use crate::analysis::Section;
use crate::content::EXAMPLES;
use crate::document::{Camera, Document, Layout, MapMode, Table};
use crate::extension::{Extensions, OperatorId};
use crate::geometry::{Polytope, facets};
use crate::number::Rational;
use crate::set_function::Names;
use crate::testing::{every_operator, for_random_cases, point, random_function, random_point};

const SIZE: Xy = [480.0, 400.0];

fn subject(document: &Document) -> (Subject, Marks) {
    let view = &document.view;
    let section = Arc::new(Section::new(
        Arc::new(Extensions::new(document.problem())),
        view.place.slice().embedding(),
    ));
    let subject = Subject {
        slice: view.place.slice().clone(),
        comparison: Arc::new(section.compare(view.pair)),
        wording: crate::content::Wording {
            extensions: section.extensions.clone(),
            names: document.table.names.clone(),
            notation: document.table.notation(),
        },
        section,
        pair: view.pair,
        shown: view.shown.clone(),
        model: Vec::new(),
        budget: None,
    };
    (
        subject,
        Marks { probe: view.place.probe().clone(), segment: view.place.segment(), minimiser: None },
    )
}

fn random_document(size: usize, random: &mut fastrand::Rng) -> Document {
    let mut document = Document::default();
    document.set_table(Table::new(random_function(size.max(2), random)));
    document.view.place.move_probe(random_point(size.max(2), random));
    document.view.shown = every_operator();
    document
}

fn scenes(document: &Document) -> [Scene; 3] {
    let (subject, marks) = subject(document);
    let map = Map::new(&subject, document.view.map_mode);
    let space = Space::surfaces(&subject, &map, document.view.layout);
    [
        space.scene(SIZE, document.camera, &space.place(&subject, &marks), &Palette::LIGHT),
        map.scene(SIZE, &marks, &Palette::LIGHT),
        Profile::new(&subject, &marks.segment, None).scene(SIZE, &marks, &Palette::LIGHT),
    ]
}

fn words(scene: &Scene) -> Vec<&str> {
    scene
        .shapes
        .iter()
        .filter_map(
            |shape| if let Shape::Text(_, text) = shape { Some(text.words.as_str()) } else { None },
        )
        .collect()
}

/// How near to the eye a face is behind a point of the screen, if it is there at all.
fn nearness_at(face: &Fragment<Look>, projection: &Projection, pixel: Xy) -> Option<f64> {
    let normal = face.normal?;
    let polygon: Vec<_> = face.points.iter().map(|&point| projection.screen(point)).collect();
    // Any point on the line of sight, moved along it into the face's plane.
    let [origin, x, y] =
        [[0.0; 3], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0]].map(|point| projection.screen(point));
    let cross = |a: Xy, b: Xy| {
        (a[0] - origin[0]) * (b[1] - origin[1]) - (a[1] - origin[1]) * (b[0] - origin[0])
    };
    let on_floor = [cross(pixel, y) / cross(x, y), cross(x, pixel) / cross(x, y), 0.0];
    flat::contains(&polygon, pixel).then(|| {
        (dot(normal, face.points[0]) - dot(normal, on_floor)) / dot(normal, projection.eye())
    })
}

#[test]
fn the_painting_order_agrees_with_a_depth_test() {
    for_random_cases(24, |size, random| {
        let document = random_document(size, random);
        let (subject, marks) = subject(&document);
        let space = match size > 2 && random.bool() {
            true => Space::solids(&subject, &marks.probe),
            false => {
                Space::surfaces(&subject, &Map::new(&subject, MapMode::Highest), Layout::Overlay)
            }
        };
        let mut hits = 0;
        for _ in 0..8 {
            let elevation = (5.0 + 84.0 * random.f64()) * if random.bool() { 1.0 } else { -1.0 };
            let projection = Projection::new(
                Camera::new(360.0 * random.f64(), elevation, 1.0),
                SIZE,
                space.height,
                [0.0; 2],
            );
            let order = space.panels[0].body.tree.painting_order(projection.eye());
            for _ in 0..40 {
                let pixel = SIZE.map(|side| side * random.f64());
                let depths: Vec<_> =
                    order.iter().filter_map(|face| nearness_at(face, &projection, pixel)).collect();
                // Faces in one plane differ only by the rounding of this test's own floats.
                assert!(depths.is_sorted_by(|far, near| *far <= near + 1e-9), "{depths:?}");
                hits += depths.len();
            }
        }
        assert!(hits > 0 || space.heights.is_none());
    });
}

#[test]
fn each_surface_is_covered_once_by_the_facets_that_it_owns() {
    for_random_cases(24, |size, random| {
        let (subject, _) = subject(&random_document(size, random));
        let facets = facets(
            &subject.shown.iter().map(|&operator| &subject.section[operator]).collect::<Vec<_>>(),
        );
        for owner in 0..subject.shown.len() {
            let own = facets.iter().filter(|facet| facet.owners.contains(&owner));
            assert_eq!(
                own.map(|facet| &facet.polytope).map(Polytope::volume).sum::<Rational>(),
                Rational::ONE
            );
        }
    });
}

#[test]
fn the_opening_pictures_state_their_figures() {
    let [surfaces, map, profile] = scenes(&Document::default());
    for expected in
        ["S higher: 1/3", "equal: 1/4", "Mγ higher: 5/12", "+2/9", "+4/5", "s = x(a) = x(b)"]
    {
        assert!(words(&map).contains(&expected), "{expected}");
    }
    assert!(words(&surfaces).contains(&"g({a,b}) = −2/3"));
    assert!(
        ["S", "Mγ"]
            .iter()
            .all(|name| words(&profile).contains(name) && words(&surfaces).contains(name))
    );
}

#[test]
fn the_probe_snaps_to_vertices_and_stays_in_the_cube() {
    let (subject, marks) = subject(&Document::default());
    let map = Map::new(&subject, MapMode::Pair);
    let rings = map.scene(SIZE, &marks, &Palette::LIGHT).shapes.into_iter();
    let probe = rings
        .filter_map(
            |shape| if let Shape::Ring { centre, .. } = shape { Some(centre) } else { None },
        )
        .next()
        .unwrap();
    assert_eq!(map.pick(SIZE, flat::shifted(probe, [4.0, -3.0])), marks.probe);
    assert_eq!(map.pick(SIZE, [-50.0, -50.0]), point("0 0 1 1"));
}

#[test]
fn every_example_exports_as_finite_vector_shapes() {
    for scene in EXAMPLES.iter().flat_map(|example| scenes(&Document::built_in(example.link))) {
        let (svg, tikz) = (svg(&scene), tikz(&scene));
        assert!(
            svg.starts_with("<svg width=\"480\" height=\"400\"")
                && svg.contains("<polygon")
                && !svg.contains("<image")
        );
        assert!(!tikz.contains("NaN") && !tikz.contains("inf") && tikz.is_ascii(), "{tikz}");
    }
}

#[test]
fn names_stay_text_in_exports() {
    let mut document = Document::default();
    document.table.names = Names::new(&["<b>", "\\x&"]).unwrap();
    let [_, map, _] = scenes(&document);
    assert!(svg(&map).contains("x(&lt;b&gt;) = x(\\x&amp;)"));
    assert!(tikz(&map).contains(r"x(\textless{}b\textgreater{}) = x(\textbackslash{}x\&)"));
}
