//! Labels are whole, apart, and on nothing but what they name.

use itertools::{Itertools, iproduct};
use kurbo::Size;

use super::fixture::words;
use crate::content::EXAMPLES;
use crate::document::{Camera, Choice, Document, Layout};
use crate::extension::built_in::SIX;
use crate::plot::pictures::Pictures;
use crate::plot::scene::Shape;
use crate::plot::space::checks::stray_labels;
use crate::plot::{Palette, Scene, flat};
use crate::set_function::Names;

/// The 3D view on a desk, a laptop and a phone.
const SIZES: [Size; 3] =
    [Size::new(750.0, 640.0), Size::new(640.0, 380.0), Size::new(370.0, 300.0)];

/// Every example, as it opens and with six operators shown.
fn examples() -> impl Iterator<Item = (&'static str, Document)> + Clone {
    iproduct!(EXAMPLES.iter(), [false, true]).map(|(example, shows_six)| {
        let mut document = Document::built_in(example.link);
        if shows_six {
            document.view.shown = SIX.into();
        }
        (example.title, document)
    })
}

pub fn assert_whole_and_apart(scene: &Scene, case: &str) {
    let rects = scene.texts().map(|(at, text)| (text.rect(at), &text.words));
    for (rect, words) in rects.clone() {
        assert!(scene.size.to_rect().contains_rect(rect), "{case}: {words} is cut");
    }
    for ((first, these), (second, those)) in rects.tuple_combinations() {
        assert!(!first.overlaps(second), "{case}: {these} overlaps {those}");
    }
}

#[test]
fn no_label_lies_on_another_or_on_a_foreign_surface() {
    for ((title, mut document), layout) in iproduct!(examples(), Layout::all()) {
        document.view.set_layout(layout);
        let pictures = Pictures::new(document);
        let space = pictures.space();
        let marks = space.place(&pictures.marks);
        let cameras = [pictures.document.camera, Camera::new(130.0, -25.0, 1.3)];
        for (size, camera) in iproduct!(SIZES, cameras) {
            let case = format!("{title}, {layout:?}, {size:?}, {camera:?}");
            assert_whole_and_apart(&space.scene(size, camera, &marks, &Palette::LIGHT), &case);
            assert_eq!(stray_labels(&space.space, size, camera, &marks), [""; 0], "{case}");
        }
    }
}

#[test]
fn the_flat_pictures_keep_their_labels_apart() {
    for ((title, document), size) in
        iproduct!(examples(), [Size::new(380.0, 300.0), Size::new(290.0, 170.0)])
    {
        let [_, map, profile] = Pictures::new(document).scenes(size);
        assert_whole_and_apart(&map, title);
        assert_whole_and_apart(&profile, title);
    }
}

#[test]
fn at_200_pixels_each_picture_keeps_most_of_its_room_and_names_what_it_draws() {
    for ((title, document), size) in
        iproduct!(examples(), [(200.0, 200.0), (370.0, 200.0)].map(Size::from))
    {
        let pictures = Pictures::new(document);
        let [surfaces, map, profile] = pictures.scenes(size);
        for scene in [&surfaces, &map, &profile] {
            assert_whole_and_apart(scene, title);
            assert!(scene.texts().all(|(_, text)| text.size >= 12.0), "{title}");
        }
        let area = |shape: &Shape| {
            if let Shape::Tile(polygon, _) = shape { flat::area(polygon) } else { 0.0 }
        };
        assert!(map.shapes.iter().map(area).sum::<f64>() >= 120.0 * 120.0, "{title}");
        if pictures.data.shown.len() <= 2 {
            for &id in &pictures.data.shown {
                let symbol = pictures.data.wording.symbol(id);
                assert!(
                    words(&profile).iter().any(|words| words.contains(symbol)),
                    "{title}: {symbol}"
                );
            }
        }
    }
}

#[test]
fn each_of_six_operators_is_named() {
    let pictures = Pictures::of_link("v=1&show=C,S,S+,M,J1,J2");
    for size in SIZES {
        let [surfaces, _, profile] = pictures.scenes(size);
        for (scene, name) in iproduct!([&surfaces, &profile], ["C", "S", "S₊†", "Mγ", "J₁", "J₂"])
        {
            assert!(words(scene).contains(&name), "{name} at {size:?}");
        }
    }
}

#[test]
fn long_names_are_given_whole_in_a_key() {
    let names = ["1", "2", "3", "4"]
        .map(|last| "the very same thirty-nine characters, #".to_string() + last);
    let mut document = Document::default();
    document.table.names = Names::new(&names).unwrap();
    let pictures = Pictures::new(document);
    let bounds = pictures.bounds().scene(SIZES[2], &Palette::LIGHT);
    for scene in pictures.scenes(SIZES[2]).into_iter().chain([bounds]) {
        assert_whole_and_apart(&scene, "long names");
        for (letter, name) in ('a'..).zip(&names) {
            assert!(words(&scene).join(" ").contains(&format!("{letter}: {name}")));
        }
    }
    let [surfaces, ..] = Pictures::of_link("v=1&names=rain,wind,snow,hail").scenes(SIZES[0]);
    assert!(words(&surfaces).contains(&"g({rain,wind,snow,hail}) = 0"));
}

#[test]
fn decimals_stay_decimals() {
    let [surfaces, map, _] = Pictures::of_link("v=1&g=0,1,1,1.414&compare=C,M").scenes(SIZES[0]);
    assert!(words(&surfaces).contains(&"g({a,b}) = 1.414"));
    assert!(words(&map).contains(&"+0.586"));
}
