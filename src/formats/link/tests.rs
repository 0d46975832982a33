use fastrand::Rng;

use super::{Bookmark, Link, LinkedLesson, Opened};
use crate::analysis::{Coordinate, Exemplars, Segment};
use crate::document::{Camera, Choice, Document, Id, Lesson, Line, Step, Table};
use crate::extension::OperatorId;
use crate::extension::built_in;
use crate::number::{Notation, Rational};
use crate::testing::{
    for_random_cases, function, number, point, random_function, random_names, random_point,
};

fn any<T: Choice>(random: &mut Rng) -> T {
    random.choice(T::CHOICES).unwrap().0
}

fn random_link(size: usize, random: &mut Rng) -> Link {
    let mut document = Document::default();
    let mut table = Table::new(random_function(random.usize(size..=4), random)).resized(size);
    table.names = random_names(size, random);
    if random.u8(..4) == 0 {
        table = table.with_exemplars(Exemplars {
            points: (0..size).map(|_| random_point(2, random)).collect(),
            radius: number("1/3"),
        });
    }
    if random.u8(..4) == 0 {
        table = table.with_formula("sqrt(min(|A|, 3)) / 2").unwrap();
    }
    document
        .set_table(table.written_in([Notation::Fractions, Notation::Decimals][random.usize(..2)]));
    for own in OperatorId::own().take(random.usize(..4)) {
        let slopes = "min(g(A), k);g(i) + 1".parse().unwrap();
        document.operators.define(own, &format!("a&b,{own}"), slopes).unwrap();
    }
    let view = &mut document.view;
    for _ in 0..12 {
        match random.u8(..7) {
            0 => view.place.move_probe(random_point(size, random)),
            1 => view.place.set_line(Line::Between(Segment {
                from: random_point(size, random),
                to: random_point(size, random),
            })),
            2 => view
                .place
                .set_coordinate(random.usize(..size), random.choice(Coordinate::MOVING).unwrap().1),
            3 => view.minimisation.set_budget(random.usize(1..=size)),
            4 => view.minimisation.step_back(),
            _ => view.minimisation.step_forward(),
        }
    }
    view.compare([
        built_in::S_PLUS,
        random.choice([built_in::L, built_in::MAX, built_in::C]).unwrap(),
    ]);
    (view.shows_multilinear, view.hides_modular_part) = (random.bool(), random.bool());
    view.shown.retain(|_| random.bool());
    view.minimisation.cutters.retain(|_| random.bool());
    document.camera =
        Camera::new(random.f64() * 900.0 - 450.0, random.f64() * 200.0 - 100.0, random.f64() * 5.0);
    view.set_layout(any(random));
    (view.map_mode, view.entry, view.tab) = (any(random), any(random), any(random));
    (view.pictures, view.is_locked) = (vec![any(random)], random.bool());
    document.operators.gamma_scale = Rational::new(random.u8(1..), 20);
    (view.explained, view.planes) =
        (random.choice(document.operators.ids()), Some(random.usize(1..=2)));
    let bookmark = match random.u8(..6) {
        0 => Some(Bookmark::Tour("slack".into())),
        1 => Some(Bookmark::Step(lesson_of(&document), random.usize(..2))),
        2 => Some(Bookmark::Whole(lesson_of(&document))),
        3 => Some(Bookmark::Beside(Id::random(random), lesson_of(&document))),
        _ => None,
    };
    let answer =
        super::StepAnswer { step: "2".into(), link: Link::from(document.clone()).to_string() };
    let answers = bookmark.iter().filter(|_| random.bool()).map(|_| answer.clone()).collect();
    Link { document, bookmark, answers, is_embedded: random.bool(), is_presenting: random.bool() }
}

fn lesson_of(document: &Document) -> LinkedLesson {
    let text = "100% of “a & b” = #1,\n<b>+γ</b>".to_string();
    let step = Step { text: text.clone(), ..Step::new(document.clone()) };
    LinkedLesson::new(Lesson::new(text, vec![Step::new(Document::default()), step])).unwrap()
}

#[test]
fn a_link_brings_back_the_whole_state() {
    for_random_cases(300, |size, random| {
        let link = random_link(size, random);
        assert_eq!(link.to_string().parse(), Ok(link));
    });
}

#[test]
fn a_camera_that_rounds_to_no_turn_has_one_link() {
    let written = |camera: &str| format!("camera={camera}").parse::<Link>().unwrap().to_string();
    for camera in ["0,-1/22,1", "-0.01,0,1", "359.99,0,1", "-359.99,0,1", "-360,0,1"] {
        assert_eq!(written(camera), written("0,0,1"), "{camera}");
    }
}

#[test]
fn missing_keys_take_their_defaults_and_unknown_ones_are_ignored() {
    let Document { table, view, .. } = "#v=1&g=0,1/2,3/2,4&compare=S%2B,M&at=1%2F2%2C1/3&new=key"
        .parse::<Link>()
        .unwrap()
        .document;
    assert_eq!(
        (table.function(), view.place.probe()),
        (function("0 1/2 3/2 4"), &point("1/2 1/3"))
    );
    assert_eq!(
        (view.pair, view.shown),
        ([built_in::S_PLUS, built_in::M], vec![built_in::S_PLUS, built_in::M])
    );
    assert_eq!("".parse(), Ok(Link::default()));
}

#[test]
fn a_broken_link_names_its_key() {
    for (fragment, expected) in [
        ("g=0,1,2", "in “g”"),
        ("g=0,1/0", "denominator"),
        ("at=2,0,0,0", "between 0 and 1"),
        ("v=2", "newer"),
        ("compare=S,Q", "“Q”"),
    ] {
        assert!(fragment.parse::<Link>().unwrap_err().to_string().contains(expected), "{fragment}");
    }
}

#[test]
fn one_bad_key_costs_only_that_key() {
    for (key, expected) in [
        ("tab=minimize", "“minimize” is not one of probe, order, minimise"),
        ("compare=s,m", "“s” is not an operator"),
        ("slice=t,s", "the only slice is s,t"),
        ("compare=U1,M", "does not define U1"),
        ("own1=9%5E9%5E", "two rules"),
        ("formula=9^9^9", "exponent passes the limit"),
        ("names=a,a", "two elements are named"),
        ("gamma=0", "above 0"),
        ("lesson=%7B", "not valid JSON"),
    ] {
        let sound = "g=0,1,2,7&layout=apart";
        let Opened { link, errors, .. } = Link::open(&format!("{sound}&{key}")).unwrap();
        assert_eq!(Ok(link), sound.parse(), "{key}");
        assert!(errors.len() == 1 && errors[0].to_string().contains(expected), "{errors:?}");
    }
}

#[test]
fn a_damaged_link_is_refused_or_is_a_sound_one() {
    for_random_cases(600, |size, random| {
        let mut fragment = random_link(size, random).to_string().into_bytes();
        for _ in 0..random.usize(1..4) {
            let position = random.usize(..fragment.len());
            fragment[position] = random.choice(*b"0129,/-&=%:st").unwrap();
        }
        if let Ok(link) = String::from_utf8(fragment).unwrap().parse::<Link>() {
            let place = &link.document.view.place;
            assert!(place.legs().iter().any(|leg| leg.locate(place.probe()).is_some()));
            assert_eq!(link.to_string().parse(), Ok(link));
        }
    });
}

#[test]
fn a_probe_on_the_way_from_the_empty_set_stays_there() {
    let link: Link = "v=1&line=1,1,0,0,1,1,1,1&tilts=1&at=1/2,1/2,0,0".parse().unwrap();
    assert_eq!(link.document.view.place.probe().brief(), "(1/2, 1/2, 0, 0)");
    assert_eq!(link.to_string().parse(), Ok(link));
}

#[test]
fn released_links_open_whole() {
    for fragment in include_str!("../../../tests/data/formats/links-1.txt").lines() {
        assert_eq!(fragment.parse::<Link>().unwrap().to_string(), fragment);
    }
}

#[test]
fn links_with_lessons_open_whole() {
    for fragment in include_str!("../../../tests/data/formats/lesson-links-1.txt").lines() {
        let link: Link = fragment.parse().unwrap();
        let written = link.to_string();
        let (view, json) = fragment.split_once("&lesson=").unwrap_or((fragment, ""));
        assert_eq!(written.split("&zip=").next(), Some(view));
        let lesson = link.bookmark.as_ref().and_then(Bookmark::lesson);
        let held = lesson.map_or(String::new(), |lesson| crate::formats::lesson::compact(lesson));
        assert_eq!(held, percent_encoding::percent_decode_str(json).decode_utf8().unwrap());
        assert_eq!(written.parse(), Ok(link));
    }
}

#[test]
fn a_compressed_lesson_opens_whole_or_says_that_it_was_cut() {
    let fragment = include_str!("../../../tests/data/formats/lesson-links-2.txt").trim_end();
    let lesson = fragment.parse::<Link>().unwrap().bookmark.unwrap().lesson().unwrap().clone();
    let sample = include_str!("../../../tests/data/formats/lesson-2.json");
    assert_eq!(crate::formats::lesson::pretty(&lesson), sample);
    assert_eq!(format!("{fragment}).").parse::<Link>(), Ok(fragment.parse().unwrap()));
    for end in fragment.find("zip=").unwrap() + 4..fragment.len() {
        let Opened { link, errors, .. } = Link::open(&fragment[..end]).unwrap();
        assert!(link.bookmark.is_none() && errors[0].to_string().contains("cut short"));
    }
}

#[test]
fn a_step_without_a_function_has_the_lessons_view() {
    let document = Document::built_in("g=0,1,2,7&layout=apart");
    let bookmark = Bookmark::Step(lesson_of(&document), 1);
    assert_eq!(bookmark.to_string().parse::<Link>().unwrap().document, document);

    let Opened { link, errors, .. } = Link::open(&format!("{bookmark}&step=3")).unwrap();
    assert_eq!(link.bookmark, Some(Bookmark::Step(lesson_of(&document), 0)));
    assert!(errors[0].to_string().contains("from 1 to 2"));
}

#[test]
fn a_link_that_was_escaped_on_its_way_opens_as_it_was_sent() {
    for_random_cases(40, |size, random| {
        let link = random_link(size, random);
        let (sent, encode) = (link.to_string(), crate::formats::fragment::encode);
        for arrived in [
            sent.replace('&', "&amp;"),
            sent.replace('&', "&amp;amp;"),
            encode(&sent),
            encode(&encode(&sent)),
            encode(&sent.replace('&', "&amp;")),
            encode(&sent).replace("%3D", "="),
        ] {
            assert_eq!(arrived.parse().as_ref(), Ok(&link), "{arrived}");
        }
    });
}

#[test]
fn a_fragment_of_which_nothing_is_understood_is_refused() {
    for fragment in ["section-2", "G=0,1,2,7", "v=1&function=0,1", "0,1,2,7", "v=1&g"] {
        let error = Link::open(fragment).unwrap_err().to_string();
        assert!(error.contains(fragment), "{error}");
    }
}

fn shown(link: &str) -> String {
    let shown = Document::built_in(link).as_shown();
    let link = Link::from(shown.clone()).to_string();
    assert_eq!(Document::built_in(&link), shown);
    link
}

#[test]
fn hidden_elements_stay_behind() {
    let link = shown("g=0,1,2,7&spare=55,55,55,55&names=x,y,secret,w&params=c:1:0:3");
    assert!(link.starts_with("v=1&g=0,1,2,7&names=x,y,d,e&params=c:1:0:3&"), "{link}");
    assert!(shown("g=0,0&points=0,0,1/7,1/7&eps=1").contains("&points=0,0&"));
}

#[test]
fn an_operator_goes_along_only_where_it_is_seen() {
    let own = "g=0,1,2,7&params=p:1:0:3&own1=p*g(V);0";
    for (view, is_seen) in [
        ("", false),
        ("&max=S,U1", false),
        ("&max=S,U1&show=Max", true),
        ("&compare=U1,S&show=S", true),
        ("&why=U1", true),
        ("&tab=order", true),
    ] {
        let link = shown(&format!("{own}{view}"));
        assert_eq!([link.contains("own1"), link.contains("params")], [is_seen; 2], "{view}");
    }
}
