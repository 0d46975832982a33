use itertools::Itertools;

use super::*;
use crate::analysis::Relation::{Above, Below, Crossing};
use crate::analysis::{Near, Relation, Service, Verdict};
use crate::content::goal;
use crate::document::{Entry, Layout};
use crate::extension::Extensions;
use crate::formats::{lesson, markup};
use crate::set_function::Property;

fn step(name: &str) -> &'static Step {
    let (which, index) = find(name).unwrap();
    &which.lesson().steps[index]
}

fn relation(document: &Document) -> Relation {
    Verdict::new(&Extensions::new(document.problem()), document.view.pair).relation()
}

#[test]
fn each_step_shows_what_it_says() {
    for name in ["closure", "order"] {
        assert_eq!(relation(&step(name).document), Above, "{name}");
    }
    for name in ["slack", "invent"] {
        assert_eq!(relation(&step(name).document), Below, "{name}");
    }
    for name in ["crossing", "tilts", "marginals"] {
        assert_eq!(relation(&step(name).document), Crossing, "{name}");
    }
    for Step { title, document, .. } in BuiltIn::ALL.iter().flat_map(|which| &which.lesson().steps)
    {
        let extensions = Extensions::new(document.problem());
        assert!(Property::Supermodular.holds(extensions.g()), "{title}");
        assert!(document.view.shown.iter().all(|&id| extensions.miss(id).is_none()), "{title}");
    }
    let Document { view, .. } = &BuiltIn::Tour.lesson().steps.last().unwrap().document;
    assert_eq!((view.layout, view.entry), (Layout::Atlas, Entry::BySize));
    let four = &step("four").document;
    let corners = Near::every_corner(&Extensions::new(four.problem()), four.view.pair);
    assert_eq!([1, 3, 7, 15].map(|at| corners[at].relation), [Above, Above, Below, Below]);
    assert!(step("tilts").text.contains("1/3 for a pair, and 2 for the whole set"));
    assert!(step("bounds").text.contains("none is below −9/7. Mγ proves −1, and C −2/3"));
}

#[test]
fn the_tour_is_a_lesson_like_any_other() {
    for lesson in BuiltIn::ALL.map(BuiltIn::lesson) {
        let copy = lesson::read(&lesson::pretty(lesson)).unwrap();
        assert_eq!((&copy.lesson, copy.omissions), (&**lesson, vec![]));
        assert!(lesson.steps.len() <= 10);
        for step in &lesson.steps {
            let html = markup::html(&format!("{} {}", step.text, step.hint), &Default::default());
            assert!(!html.contains(['$', '*', '\\']), "{html}");
        }
    }
    assert!(BuiltIn::ALL.iter().flat_map(|which| which.steps()).map(|step| step.name).all_unique());
}

#[test]
fn every_goal_is_unmet_at_first_and_can_be_met() {
    let is_met = |step: &Step, document: &Document| {
        let extensions = Extensions::new(document.problem());
        goal::is_met(&goal::parts(step, &extensions, Some(relation(document)))).unwrap()
    };
    let answers = [
        ("goal", "g=0,-1,-2,-3"),
        ("extension", "g=0,-1,-2,-4"),
        ("slack", "g=0,-1,3/2,4"),
        ("margin", "gamma=1"),
        ("crossing", "g=0,-1/2,-1/2,-1,-1/2,-1,-1,-3/2,-1/2,-1,-1,-3/2,-1,-3/2,-3/2,0"),
        ("invent", "own1=g(V)-g(V-i);g(A%2Bi)-g(A)"),
    ];
    for own in
        BuiltIn::ALL.iter().flat_map(|which| which.steps()).filter(|own| !own.goal.is_empty())
    {
        let (_, answer) = answers.iter().find(|(name, _)| *name == own.name).unwrap();
        let (step, answer) =
            (step(own.name), Document::built_in(&format!("{}&{answer}", own.link)));
        assert_eq!(
            [&step.document, &answer].map(|one| is_met(step, one)),
            [false, true],
            "{}",
            own.name
        );
    }
}

#[test]
fn a_released_number_opens_the_step_on_its_subject() {
    let subjects = [
        "corner of this square",
        "ridge",
        "convex closure",
        "a plane through its corner",
        "slack rescaling",
        "Margin rescaling",
        "J₁ and J₂",
        "more gently",
        "dashed line",
        "proves only",
    ];
    for (subject, number) in subjects.into_iter().zip(1..) {
        let step = step(&number.to_string());
        assert!(step.text.contains(subject), "{number}: {}", step.text);
        assert_eq!(open(&format!("tour={number}")).unwrap().link.document, step.document);
        let changed = open(&format!("g=0,1&tour={number}")).unwrap().link;
        assert_eq!(changed.bookmark, Some(Bookmark::Tour(number.to_string())));
        assert_eq!(changed.document, Document::built_in("g=0,1"));
    }
}

#[test]
fn an_unknown_step_costs_only_its_key() {
    for name in ["0", "11", "bowls", ""] {
        let Opened { link, errors, .. } = open(&format!("g=0,1&tour={name}")).unwrap();
        assert_eq!(link, Document::built_in("g=0,1").into());
        assert!(errors[0].to_string().contains("the tour has no step"));
    }
}

/// The snapshot is also what the page reads them from.
#[test]
fn the_formulas_are_preset() {
    let steps = BuiltIn::ALL.iter().flat_map(|which| &which.lesson().steps);
    let texts = steps.flat_map(|step| [&step.text, &step.hint]);
    let all = texts.flat_map(|text| markup::formulas(text)).collect();
    let set = markup::Typesetter::default().respond(all).formulas;
    let is_marked = |html: &str| html.contains("<merror") || html.contains("unsettable");
    assert!(set.iter().all(|(formula, html)| !formula.is_display && !is_marked(html)));
    let lines = set.iter().map(|(formula, html)| format!("{}\t{html}", formula.source));
    insta::with_settings!({
        snapshot_path => "../../formats/markup/snapshots",
        prepend_module_to_snapshot => false,
        omit_expression => true,
    }, {
        insta::assert_snapshot!("preset", lines.sorted().dedup().join("\n"));
    });
}
