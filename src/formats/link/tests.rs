use fastrand::Rng;

use super::Link;
use crate::analysis::{Coordinate, Exemplars, Segment};
use crate::document::{Camera, Choice, Document, Line, Table};
use crate::extension::Operator;
use crate::number::Rational;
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
    document.set_table(table);
    let view = &mut document.view;
    for _ in 0..12 {
        match random.u8(..7) {
            0 => view.move_probe(random_point(size, random)),
            1 => view.set_line(Line::Between(Segment {
                from: random_point(size, random),
                to: random_point(size, random),
            })),
            2 => view
                .set_coordinate(random.usize(..size), random.choice(Coordinate::MOVING).unwrap().1),
            3 => view.set_budget(random.usize(1..=size)),
            4 => view.step_back(),
            _ => view.step_forward(),
        }
    }
    view.compare([
        Operator::SPlus,
        random.choice([Operator::L, Operator::Max, Operator::C]).unwrap(),
    ]);
    view.shown.retain(|_| random.bool());
    view.cutters.retain(|_| random.bool());
    view.camera =
        Camera::new(random.f64() * 900.0 - 450.0, random.f64() * 200.0 - 100.0, random.f64() * 5.0);
    (view.layout, view.map_mode, view.entry, view.tab) =
        (any(random), any(random), any(random), any(random));
    (view.pictures, view.is_locked) = (vec![any(random)], random.bool());
    view.gamma_scale = Rational::new(random.u8(1..), 20);
    (view.explained, view.planes) = (random.choice(Operator::ALL), Some(random.usize(1..=2)));
    Link { document, tour: random.bool().then_some(3), is_embedded: random.bool() }
}

#[test]
fn a_link_brings_back_the_whole_state() {
    for_random_cases(300, |size, random| {
        let link = random_link(size, random);
        assert_eq!(link.to_string().parse(), Ok(link));
    });
}

#[test]
fn missing_keys_take_their_defaults_and_unknown_ones_are_ignored() {
    let Document { table, view } = "#v=1&g=0,1/2,3/2,4&compare=S%2B,M&at=1%2F2%2C1/3&new=key"
        .parse::<Link>()
        .unwrap()
        .document;
    assert_eq!((table.function(), view.probe()), (function("0 1/2 3/2 4"), &point("1/2 1/3")));
    assert_eq!(
        (view.pair, view.shown),
        ([Operator::SPlus, Operator::M], vec![Operator::SPlus, Operator::M])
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
fn a_damaged_link_is_refused_or_is_a_sound_one() {
    for_random_cases(600, |size, random| {
        let mut fragment = random_link(size, random).to_string().into_bytes();
        for _ in 0..random.usize(1..4) {
            let position = random.usize(..fragment.len());
            fragment[position] = random.choice(*b"0129,/-&=%:st").unwrap();
        }
        if let Ok(link) = String::from_utf8(fragment).unwrap().parse::<Link>() {
            assert!(link.document.view.segment().locate(link.document.view.probe()).is_some());
            assert_eq!(link.to_string().parse(), Ok(link));
        }
    });
}

#[test]
fn released_links_open_whole() {
    for fragment in include_str!("../../../tests/data/formats/links-1.txt").lines() {
        assert_eq!(fragment.parse::<Link>().unwrap().to_string(), fragment);
    }
}
