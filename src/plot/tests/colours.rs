//! Colours are told apart in pairs, by colour-blind readers too.

use itertools::{Itertools, iproduct};

use crate::extension::built_in::{C, J2, L};
use crate::extension::{MULTILINEAR, OperatorId, Operators};
use crate::plot::{Colour, Palette};

type Matrix = [[f64; 3]; 3];

/// How linear RGB is seen, after Machado, Oliveira and Fernandes (2009), and the least distance
/// that two operators' colours keep there. About 2 is the least that can be seen at all.
#[rustfmt::skip]
const VISIONS: [(&str, Matrix, f64); 4] = [
    ("full colour", [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]], 10.0),
    ("protanopia", [[0.1523, 1.0526, -0.2049], [0.1145, 0.7863, 0.0992], [-0.0039, -0.0481, 1.0520]], 6.0),
    ("deuteranopia", [[0.3673, 0.8606, -0.2280], [0.2801, 0.6725, 0.0474], [-0.0118, 0.0429, 0.9689]], 6.0),
    ("tritanopia", [[1.2555, -0.0767, -0.1788], [-0.0784, 0.9308, 0.1476], [0.0047, 0.6914, 0.3039]], 6.0),
];
const TO_CONES: Matrix =
    [[0.4122, 0.5363, 0.0514], [0.2119, 0.6807, 0.1074], [0.0883, 0.2817, 0.6300]];
const TO_OKLAB: Matrix =
    [[0.2105, 0.7936, -0.0041], [1.9780, -2.4286, 0.4506], [0.0259, 0.7828, -0.8087]];

fn times(matrix: Matrix, vector: [f64; 3]) -> [f64; 3] {
    matrix.map(|row| row.iter().zip(vector).map(|(a, b)| a * b).sum())
}

/// In Oklab, where white is 100 from black.
fn distance(colours: [Colour; 2], vision: Matrix) -> f64 {
    let linear = |channel: u8| match f64::from(channel) / 255.0 {
        dark @ ..0.04045 => dark / 12.92,
        light => ((light + 0.055) / 1.055).powf(2.4),
    };
    let [first, second] = colours.map(|colour| {
        let seen = times(vision, colour.rgb.map(linear)).map(|channel| channel.clamp(0.0, 1.0));
        times(TO_OKLAB, times(TO_CONES, seen).map(f64::cbrt))
    });
    100.0 * first.iter().zip(second).map(|(a, b)| (a - b).powi(2)).sum::<f64>().sqrt()
}

fn operators() -> Vec<OperatorId> {
    Operators::default().ids().into_iter().chain(OperatorId::own()).collect()
}

/// Asserts `factor` times the least distance, for every vision.
fn assert_apart(colours: [Colour; 2], factor: f64, case: &str) {
    for (name, vision, least) in VISIONS {
        let distance = distance(colours, vision);
        assert!(distance >= factor * least, "{case}: {distance:.1} apart in {name}");
    }
}

#[test]
fn any_two_operators_differ_in_colour() {
    let looks = operators().into_iter().map(|id| (id.key(), id.look()));
    let looks = looks.chain([(MULTILINEAR.key, MULTILINEAR.look)]).collect_vec();
    for palette in [Palette::LIGHT, Palette::DARK] {
        for ((first, this), (second, that)) in looks.iter().tuple_combinations() {
            let colours = [*this, *that].map(|look| palette.of_look(look));
            assert_apart(colours, 1.0, &format!("{first} and {second}"));
        }
        for (key, look) in &looks {
            assert_apart(
                [palette.of_look(*look), palette.paper],
                2.0,
                &format!("{key} and the paper"),
            );
        }
    }
}

/// The first operator that a user invents is most often a copy of J₂, drawn beside J₂ and L.
#[test]
fn a_copy_stands_well_apart_from_j2_and_l() {
    let copy = Operators::default().free_slot().unwrap();
    for (palette, other) in iproduct!([Palette::LIGHT, Palette::DARK], [J2, L]) {
        assert_apart([palette.of(copy), palette.of(other)], 1.4, other.key());
    }
}

#[test]
fn no_region_of_the_map_looks_like_equal() {
    for (palette, id) in iproduct!([Palette::LIGHT, Palette::DARK], operators()) {
        let factor = if id == C { 2.0 } else { 0.7 };
        assert_apart([palette.region_of(&[id]), palette.region_of(&[])], factor, id.key());
    }
}

#[test]
fn in_greyscale_the_pair_differ_from_each_other_and_from_equal() {
    for (&first, &second) in operators().iter().tuple_combinations() {
        let palette = Palette::greyscale([first, second]);
        let regions = [&[first][..], &[second], &[]].map(|owners| palette.region_of(owners));
        for (this, that) in regions.into_iter().tuple_combinations() {
            assert_apart([this, that], 1.0, &format!("{first} and {second}"));
        }
    }
}

#[test]
fn every_crease_shows_on_a_grey_surface_in_any_light() {
    for (palette, id, brightness) in
        iproduct!([Palette::LIGHT, Palette::DARK], operators(), [0.0, 1.0])
    {
        let surface = palette.shaded(palette.area_of(&[]), brightness);
        assert_apart([palette.crease_of(id), surface], 1.4, id.key());
    }
}
