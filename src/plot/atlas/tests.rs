use super::*;
use crate::extension::built_in::{M, S};
use crate::formats::figure::FigureKind;
use crate::plot::{Palette, Pictures};
use crate::testing::point;

const DESK: Size = Size::new(708.0, 650.0);
const PHONE: Size = Size::new(362.0, 215.0);
const THREE: &str = "v=1&g=0,0,0,1,0,1,1,3";

fn words(link: &str, size: Size) -> Vec<String> {
    let scene = Pictures::of_link(link).scene(FigureKind::Atlas, size, &Palette::LIGHT);
    scene.texts().map(|(_, text)| text.words.clone()).collect()
}

fn assert_says(words: &[String], expected: &[&str]) {
    for one in expected {
        assert!(words.iter().any(|words| words == one), "{one} in {words:?}");
    }
}

#[test]
fn it_names_the_axes_the_corners_and_both_witnesses() {
    let all = words("v=1", DESK);
    assert_says(&all, &["x(c) = 1/4", "x(d)", "= 3/4", "x(a) across,", "S +2/9", "Mγ +4/5"]);
    assert_says(&all, &["S higher", "equal", "Mγ higher", "S", "Mγ"]);
    assert_eq!(all.iter().filter(|words| words.starts_with(['{', '∅'])).count(), 16);
    assert_says(&words("v=1&inside=3,1", DESK), &["x(a) = 1/4", "x(c)", "x(d) across,"]);
}

#[test]
fn a_phone_gets_fewer_maps_and_finds_no_others() {
    let found = |link, size| {
        let atlas = Pictures::of_link(link).atlas();
        atlas.page(size, None);
        atlas.maps.iter().flatten().filter(|map| map.get().is_some()).count()
    };
    assert_eq!([found("v=1", DESK), found("v=1", PHONE)], [25, 9]);
    assert_eq!([found(THREE, DESK), found(THREE, PHONE)], [5, 3]);
}

#[test]
fn each_region_has_the_winner_that_evaluation_gives() {
    let pictures = Pictures::of_link("v=1&g=0,5,2,8,2,8,4,12,1,6,3,10,3,10,6,15&inside=2,0");
    let (atlas, extensions) = (pictures.atlas(), pictures.data.extensions());
    for spot in atlas.spots(QUARTERS) {
        let mut area = Rational::ZERO;
        for region in &atlas.regions(spot).regions {
            for part in &region.parts {
                let halfway = |a: Point, b: Point| a.towards(&b, &Rational::new(1, 2));
                let x = atlas.slice(spot).at(&part.points().reduce(halfway).unwrap());
                assert_eq!([&x[1], &x[3]], spot.map(quarters).each_ref());
                let expected = match extensions[S].at(&x).cmp(&extensions[M].at(&x)) {
                    std::cmp::Ordering::Greater => Winner::Higher(S),
                    std::cmp::Ordering::Equal => Winner::Equal,
                    std::cmp::Ordering::Less => Winner::Higher(M),
                };
                assert_eq!(region.winner, expected);
                area = area + part.volume();
            }
        }
        assert_eq!(area, Rational::ONE);
    }
}

#[test]
fn a_press_or_a_key_makes_a_map_the_slice() {
    let atlas = Pictures::of_link("v=1").atlas();
    let after = |gesture, size, probe| {
        let (slice, probe) = atlas.look_after(gesture, size, &point(probe), None)?;
        Some((slice.coordinates().iter().join(" "), probe))
    };
    let look = |slice: &str, probe| Some((slice.to_string(), point(probe)));
    let press = |at| Gesture::press(atlas.page(DESK, None).frame([1, 4]).screen(at));
    assert_eq!(after(press((0.98, 0.02)), DESK, "0 0 0 0"), look("s t 1/4 1", "1 0 1/4 1"));
    assert_eq!(after(Gesture::press((1.0, 1.0).into()), DESK, "0 0 0 0"), None);
    let right = Gesture::Arrow([5, 0]);
    assert_eq!(after(right, DESK, "1/3 0 0 1"), look("s t 1/4 1", "1/3 0 1/4 1"));
    assert_eq!(after(right, PHONE, "1/3 0 0 1"), look("s t 1/2 1", "1/3 0 1/2 1"));
    assert_eq!(after(right, DESK, "1/3 0 1 1"), look("s t 1 1", "1/3 0 1 1"));
    assert_eq!(after(Gesture::Arrow([0, 1]), DESK, "0 0 1 1"), look("s t 1 1", "0 1/60 1 1"));
}

#[test]
fn it_says_when_a_region_lies_between_the_maps() {
    // The first is the higher just where x(c) is between 7/8 and 1.
    let link = "v=1&g=0,0,0,0,1,1,1,1&own1=8*g(i);0&own2=16*g(i);0&compare=U1,U2";
    assert_says(&words(link, DESK), &["U1 is higher only between the maps.", "U1 +1/2"]);
    for seen in [&format!("{link}&inside=0,2"), "v=1"] {
        assert!(!words(seen, DESK).join(" ").contains("only between"));
    }
}

#[test]
fn it_follows_all_that_are_drawn() {
    let all = words("v=1&show=S,M,J1&map=highest", DESK);
    assert_says(&all, &["J₁"]);
    assert!(!all.iter().any(|words| words.contains("higher") || words.contains("+2/9")));
}
