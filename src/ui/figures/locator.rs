//! Who is higher near each corner: the lattice of subsets, and the reason at the probe's corner.

use leptos::prelude::*;

use crate::analysis::{Answer, Near, Question, Sight};
use crate::plot::{self, Gesture, Palette, Target};
use crate::set_function::Subset;
use crate::state::ViewChange;
use crate::text::Phrase;
use crate::ui::browser::find;
use crate::ui::canvas::{Canvas, Hover};
use crate::ui::memo::memo;
use crate::ui::signals::{Answers, Derived, NearCorners, Page};
use crate::ui::widgets::{reveal, said};

pub fn lattice(derived: Derived, corners: Vec<Near>) -> plot::Locator {
    let (slice, wording) = (derived.slice.get(), (*derived.naming.get()).clone());
    plot::Locator { slice, wording, pair: derived.pair.get(), corners, has_key: true }
}

/// A press or an arrow key chooses a corner, or another slice.
#[component]
pub fn Locator() -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let corners: NearCorners = expect_context();
    let locator = memo(move || lattice(derived, corners.latest.get()));
    let pointer = RwSignal::new(None);
    let offered = memo(move || {
        let Hover { at, size } = pointer.get()?;
        let target = locator.read().target(Gesture::press(at), size, &derived.probe.read())?;
        (target != Target::Slice(derived.slice.get())).then_some(target)
    });
    let choose = move |gesture, size| {
        if matches!(gesture, Gesture::Point { moved, .. } if moved != kurbo::Vec2::ZERO) {
            return;
        }
        pointer.set(None);
        match locator.get_untracked().target(gesture, size, &derived.probe.get_untracked()) {
            Some(Target::Corner(corner)) => choose_corner(page, corner),
            Some(Target::Slice(slice)) => page.change_view(ViewChange::Slice(slice)),
            None => {}
        }
    };
    let drawn = derived.select(|view| view.place.probe().clone());
    let scene = move |size, palette: Palette| {
        let in_cube = Some(derived.probe.get()).filter(|probe| *probe == drawn.get());
        locator.read().scene(size, in_cube.as_ref(), offered.read().as_ref(), &palette)
    };
    view! {
        <div class="near-corners" class:outdated=corners.is_faded>
            <Show when=move || { derived.size.get() > 1 }>
                <h2>"Near each corner"</h2>
                <div class="locator">
                    <Canvas
                        test_id="locator"
                        description=memo(move || locator.read().description())
                        scene
                        on_gesture=choose
                        on_hover=move |place| pointer.set(place)
                    />
                </div>
            </Show>
            <Reason />
        </div>
    }
}

/// Goes to a corner, and brings the reason into sight.
pub fn choose_corner(page: Page, corner: Subset) {
    page.change_view(ViewChange::Corner(corner));
    request_animation_frame(|| _ = find(".reason").inspect(reveal));
}

#[component]
fn Reason() -> impl IntoView {
    let (derived, answers): (Derived, Answers) = (expect_context(), expect_context());
    let corner = derived.select(|view| Subset::of_corner(view.place.probe()));
    let sentences = memo(move || {
        let Some(corner) = corner.get() else {
            return vec![Phrase::from("Press a corner for the reason.")];
        };
        let (wording, pair) = (derived.wording.get(), derived.pair.get());
        let question = Question::Neighbourhood(pair, corner);
        let Some(Answer::Neighbourhood(found)) = answers.answer(question) else { return vec![] };
        let mut sentences = wording.neighbourhood(&found);
        let sight = Sight::new(&wording.extensions, pair, corner, derived.slice.get());
        if sight.is_some_and(|sight| sight.near.relation != found.near.relation) {
            sentences.push("This slice does not show all of that.".into());
        }
        sentences
    });
    let paragraph = |sentence: &Phrase| view! { <p>{said(sentence)}</p> };
    view! {
        <div class="reason" class:caption=move || corner.read().is_none() data-testid="corner-reason" aria-live="polite">
            {move || sentences.read().iter().map(paragraph).collect_view()}
        </div>
    }
}
