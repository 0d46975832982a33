use kurbo::Size;

use super::*;
use crate::experiment::{Points, Results};
use crate::formats::points::{Layout, PointTable};
use crate::plot::Xy;
use crate::plot::scene::{Align, Scene, Shape};
use crate::plot::style::Palette;
use crate::text::is_settable;

const SIZES: [Size; 3] =
    [Size::new(350.0, 400.0), Size::new(620.0, 330.0), Size::new(1100.0, 700.0)];

fn points(csv: &str) -> Points {
    PointTable::read(csv.as_bytes(), &Layout::default()).unwrap().points
}

fn digits(steps: usize) -> Results {
    Results::after(&points(include_str!("../../../assets/digits.csv")), "0.1", steps)
}

fn texts(scene: &Scene) -> Vec<&str> {
    let texts = scene.shapes.iter().filter_map(|shape| match shape {
        Shape::Text(_, text) => Some(text.words.as_str()),
        _ => None,
    });
    texts.collect()
}

fn assert_within_its_size(scene: &Scene) {
    for shape in &scene.shapes {
        let places = match shape {
            Shape::Fill(places, _) | Shape::Stroke(places, _) => places.clone(),
            Shape::Text(at, text) if text.align == Align::Right => vec![*at - (text.width(), 0.0)],
            Shape::Text(at, _) | Shape::Disc { centre: at, .. } => vec![*at],
            _ => Vec::new(),
        };
        let is_within = |&at: &Xy| scene.size.to_rect().inflate(1e-9, 1e-9).contains(at);
        assert!(places.iter().all(is_within), "{shape:?} in {:?}", scene.size);
    }
}

#[test]
fn the_chart_shows_the_margin_bound_to_its_end_without_squashing_the_rest() {
    let chart = Chart::new(&digits(usize::MAX), false);
    for size in SIZES {
        let scene = chart.scene(size, &Palette::LIGHT, 5);
        assert_within_its_size(&scene);
        let words = texts(&scene).join("|");
        for expected in ["−7110", "compressed scale", "Mγ bound", "Greedy", "|−400|", "|160|"]
        {
            assert!(words.contains(expected), "{expected} in {words}");
        }
        assert!(!words.contains("cut short"));
        assert_eq!([0.0, size.width].map(|x| chart.budget_at(size, Xy::new(x, 200.0))), [1, 160]);
    }
    assert!(chart.description(5).contains("Mγ bound −404.0; "));
}

#[test]
fn a_saved_chart_names_its_data_and_eps() {
    let results = digits(1);
    let chart = |size| Chart::new(&results, false).scene(size, &Palette::LIGHT, 5);
    let scene = captioned(("Digits", &results), SIZES[1], &Palette::LIGHT, chart);
    assert_within_its_size(&scene);
    let words = texts(&scene);
    assert!(words.contains(&"Digits: 400 points, ε = 37.78 at the quantile 10%"));
    assert!(words.contains(&"Cuts from Mγ, S, J₁, J₂"));
    assert_eq!(words.len(), texts(&chart(SIZES[1] - Size::new(0.0, 18.0))).len() + 2);
}

#[test]
fn a_stopped_run_is_marked() {
    let results = digits(1);
    let is_marked = |is_running| {
        let scene = Chart::new(&results, is_running).scene(SIZES[1], &Palette::DARK, 160);
        texts(&scene).contains(&"cut short, still valid")
    };
    assert_eq!((is_marked(true), is_marked(false)), (false, true));
}

#[test]
fn few_equal_huge_or_tiny_points_are_drawn_within_the_picture() {
    let names = ["x", "y"].map(String::from);
    for csv in [
        include_str!("../../../tests/data/formats/points-1.csv"),
        "0,0\n0,0",
        "7,7\n7,7\n7,7\n7,7\n7,7",
        "1,5\n2,5\n9,5",
        "1e300,0\n-1e300,1\n0,2",
        "1e-200,0\n3e-200,1e-200\n0,0",
    ] {
        let points = points(csv);
        let results = Results::after(&points, "0.2", usize::MAX);
        for size in SIZES {
            assert_within_its_size(&Chart::new(&results, false).scene(size, &Palette::LIGHT, 1));
            let selection = (&results.best(1), results.eps);
            assert_within_its_size(&scatter(&points, &names, selection, size, &Palette::LIGHT));
        }
    }
}

#[test]
fn latex_can_set_every_word_of_both_pictures() {
    let points = points(include_str!("../../../tests/data/formats/points-1.csv"));
    let (results, names) = (Results::after(&points, "0.2", 1), ["x", "y"].map(String::from));
    let selection = (&results.best(1), results.eps);
    let chart = |size| Chart::new(&results, false).scene(size, &Palette::LIGHT, 1);
    for scene in [
        scatter(&points, &names, selection, SIZES[1], &Palette::LIGHT),
        captioned(("Points", &results), SIZES[1], &Palette::LIGHT, chart),
    ] {
        let words = texts(&scene).join("|");
        assert!(words.chars().all(is_settable), "{words}");
    }
}

#[test]
fn a_mosaic_has_each_image_in_its_place() {
    let colours = Points::new(3, vec![1.0, 2.0, 3.0, 4.0, 5.0, 6.0]).unwrap();
    let mosaic = Raster::Colour { side: 1 }.mosaic(&colours, &[1, 0, 1], 2, &Palette::LIGHT);
    let reds: Vec<u8> = mosaic.pixels.into_iter().step_by(4).collect();
    assert_eq!((mosaic.width, mosaic.height), (4, 4));
    assert_eq!(reds, [4, 0, 1, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0]);
    assert_eq!(Raster::suiting(&colours), None);
}
