//! A digest of every example's scenes. After a change that is meant, `INSTA_UPDATE=always cargo test`
//! writes them anew.

use itertools::Itertools;
use kurbo::Size;

use crate::content::EXAMPLES;
use crate::plot::pictures::Pictures;
use crate::plot::scene::Shape;
use crate::plot::{Scene, Xy, flat};

/// A number to the nearest `step`. The small shift keeps round numbers away from a tie.
fn rounded(number: f64, step: f64) -> f64 {
    (number / step + 0.013).round() * step
}

/// Every label with its place, the area of each opaque colour, and the length of all lines.
fn digest(scene: &Scene) -> String {
    let labels = scene.texts().map(|(Xy { x, y }, text)| {
        format!("{} @{},{}", text.words, rounded(x, 5.0), rounded(y, 5.0))
    });
    let tiles = scene.shapes.iter().filter_map(|shape| match shape {
        Shape::Tile(polygon, colour) => Some((colour.css(), flat::area(polygon))),
        _ => None,
    });
    let areas = tiles.into_grouping_map().sum().into_iter().sorted_by(|a, b| a.0.cmp(&b.0));
    let areas = areas.map(|(colour, area)| format!("{} {}", &colour[..7], rounded(area, 100.0)));
    let length = |shape: &Shape| match shape {
        Shape::Stroke(points, _) => points.array_windows().map(|&[a, b]| a.distance(b)).sum(),
        _ => 0.0,
    };
    let lines = rounded(scene.shapes.iter().map(length).sum(), 10.0);
    let [labels, areas] = [labels.collect_vec(), areas.collect_vec()]
        .map(|entries| entries.chunks(4).map(|row| row.join(" | ")).join("\n    "));
    format!("  labels:\n    {labels}\n  areas:\n    {areas}\n  lines: {lines}")
}

#[test]
fn the_examples_look_as_they_did() {
    for example in &EXAMPLES {
        let scenes = Pictures::of_link(example.link).scenes(Size::new(640.0, 480.0));
        let named = ["surfaces", "map", "profile"].into_iter().zip(&scenes);
        let snapshot = named.map(|(name, scene)| format!("{name}:\n{}", digest(scene))).join("\n");
        let title = example.title.replace('₁', "1").replace('₂', "2").to_lowercase();
        let name = title
            .split(|c: char| !c.is_ascii_alphanumeric())
            .filter(|word| !word.is_empty())
            .join("-");
        insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(name, snapshot);
        });
    }
}
