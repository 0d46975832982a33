//! Figures, as files for a paper.

use itertools::{Itertools, iproduct};

use super::fixture::words;
use super::labels::assert_whole_and_apart;
use crate::content::EXAMPLES;
use crate::document::{Choice, Document};
use crate::formats::figure::{Colours, FigureKind, FigureOptions, Record, Width};
use crate::plot::scene::Shape;
use crate::plot::tikz::POINTS;
use crate::plot::{Figure, Typesetter};

fn figure(link: &str, kind: FigureKind, options: FigureOptions) -> Figure {
    Figure::new(&Document::built_in(link), kind, options, Typesetter::PdfLatex).unwrap()
}

fn at_width(width: Width) -> FigureOptions {
    FigureOptions { width, ..FigureOptions::default() }
}

#[test]
fn at_every_width_labels_keep_their_size_and_stay_apart() {
    for (example, kind, width) in iproduct!(&EXAMPLES[..4], FigureKind::all(), Width::all()) {
        if !kind.exists_for(Document::built_in(example.link).table.size()) {
            continue;
        }
        let scene = figure(example.link, kind, at_width(width)).scene;
        let case = format!("{}, {kind:?}, {width}", example.title);
        assert!((scene.size.width * POINTS / 72.27 * 25.4 - width.millimetres()).abs() < 0.01);
        assert_whole_and_apart(&scene, &case);
        let sizes = if width == Width::Slide { 9.5..11.0 } else { 7.5..9.0 };
        for (_, text) in scene.texts() {
            assert!(sizes.contains(&(text.size * POINTS)), "{case}: {text:?}");
        }
    }
}

#[test]
fn the_default_fits_article_and_less_room_has_fewer_labels() {
    let [whole, half] = ["column", "half"]
        .map(|width| figure("v=1", FigureKind::Surfaces, at_width(width.parse().unwrap())));
    assert_eq!(whole.record.options, FigureOptions::default());
    assert!(whole.scene.size.width * POINTS <= 345.0 - 15.0);
    assert!(words(&half.scene).len() < words(&whole.scene).len());
    assert!(["S", "Mγ"].iter().all(|name| words(&half.scene).contains(name)));
}

#[test]
fn each_choice_takes_its_part_away() {
    let all = FigureOptions::default();
    let map =
        |options| figure("v=1&slice=s,t,1/2,1/2&at=0,0,1/2,1/2", FigureKind::Map, options).scene;
    let count = |options, is_counted: fn(&&Shape) -> bool| {
        map(options).shapes.iter().filter(is_counted).count()
    };
    let has_key = |options| {
        ["Share of this slice", "Fixed: x(c) = x(d) = 1/2"]
            .map(|key| words(&map(options)).contains(&key))
    };
    assert_eq!(
        [has_key(all), has_key(FigureOptions { has_key: false, ..all })],
        [[true; 2], [false; 2]]
    );
    let circles = |options| count(options, |shape| matches!(shape, Shape::Circle { .. }));
    assert_eq!([circles(all), circles(FigureOptions { has_probe: false, ..all })], [2, 0]);
    let strokes = |options| count(options, |shape| matches!(shape, Shape::Stroke(..)));
    assert!(strokes(FigureOptions { has_hatching: false, ..all }) + 10 < strokes(all));
}

#[test]
fn the_chart_of_bounds_can_leave_out_its_key() {
    let has_note = |has_key| {
        let options = FigureOptions { has_key, ..FigureOptions::default() };
        let scene = figure("tab=minimise", FigureKind::Bounds, options).scene;
        scene.texts().any(|(_, text)| text.words.starts_with("Bar:"))
    };
    assert_eq!([true, false].map(has_note), [true, false]);
}

#[test]
fn greyscale_has_no_colour() {
    let options = FigureOptions { colours: Colours::Grey, ..FigureOptions::default() };
    for kind in FigureKind::all() {
        let link = "v=1&show=C,S,S+,M,J1,J2,ML&extras=floor,edges,stripes&tab=minimise&budget=2";
        for colour in figure(link, kind, options).tikz().split("rgb,255:").skip(1) {
            let channels = colour.split([';', '}']).take(3).map(|part| part.split(',').nth(1));
            assert!(channels.into_iter().all_equal(), "{kind:?}: {colour}");
        }
    }
}

#[test]
fn a_file_is_drawn_again_from_its_record() {
    let options = FigureOptions { has_probe: false, ..at_width(Width::Slide) };
    for example in &EXAMPLES {
        let first = figure(example.link, FigureKind::Surfaces, options);
        for file in [first.svg(), first.tikz()] {
            let Record { kind, options, document } =
                Record::find(file.as_bytes()).unwrap().unwrap();
            let again =
                Figure::new(&document, kind.unwrap(), options, Typesetter::PdfLatex).unwrap();
            assert_eq!(again.svg(), first.svg(), "{}", example.title);
        }
    }
}

#[test]
fn names_that_pdflatex_lacks_get_stand_ins_and_a_note() {
    let link = "v=1&g=0,1,1,3&names=дождь,a&own1=g(i);g(i)&name1=Щ&compare=U1,S";
    let map = figure(link, FigureKind::Map, FigureOptions::default());
    let note = "pdfLaTeX cannot set every name, so the TikZ has “a” for “дождь”, “b” for “a”, “U1” for “Щ”.";
    assert_eq!(map.latex_note().unwrap(), note);
    let tikz = map.tikz();
    assert!(tikz.contains(note) && tikz.contains("{$s$ = $x_a$}") && !tikz.contains("U+"));
    assert_eq!(map.record.document, Document::built_in(link));
    let shown =
        Figure::new(&map.record.document, FigureKind::Map, map.record.options, Typesetter::Viewer);
    assert!(shown.unwrap().svg().contains("x(дождь)"));
    assert_eq!(figure("v=1&names=é,λ", FigureKind::Map, map.record.options).latex_note(), None);
}

#[test]
fn one_element_has_no_map() {
    let document = Document::built_in("v=1&g=0,-2");
    let figure = |kind| Figure::new(&document, kind, FigureOptions::default(), Typesetter::Viewer);
    assert_eq!(
        figure(FigureKind::Map).unwrap_err().to_string(),
        "the picture “map” needs at least two elements"
    );
    assert_eq!(FigureKind::all().filter(|&kind| figure(kind).is_ok()).count(), 4);
}
