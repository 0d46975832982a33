//! Where the pictures look: the slice, and the probe on it.

use itertools::Itertools;
use leptos::prelude::*;

use super::locator::Locator;
use crate::analysis::Coordinate;
use crate::document::Control;
use crate::extension::Domain;
use crate::extension::loss::margins;
use crate::number::Rational;
use crate::plot::held_coordinate;
use crate::state::{Field, Message, ScreenChange, ViewChange};
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page, Pictures};
use crate::ui::widgets::{Hint, NumberField, Select, Slider, reveal};

const SLICE: &str = "The pictures show a square within the cube, whose two directions are s and t. \
    Each coordinate follows one of them, or is fixed.";
const PROBE: &str = "The probe is the point at which the legend gives each operator’s value.";

fn coordinate_name(derived: Derived, element: usize) -> Signal<String> {
    memo(move || format!("x({})", derived.names.read().get(element)))
}

/// They stand under the values that they change. A slide needs that room, and has them at its side.
#[component]
pub fn PlaceControls(is_for_slide: bool) -> impl IntoView {
    let is_slide = expect_context::<Page>().watch(|state| state.slide_controls().is_some());
    move || (is_slide.get() == is_for_slide).then(Place)
}

#[component]
fn Place() -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let is_open = page.watch(|state| {
        let is_named = |control: &Control| matches!(control, Control::Locator | Control::Probe);
        state.screen.shows_place
            || state.slide_controls().is_some_and(|shown| shown.iter().any(is_named))
    });
    // Outside a slide, the sidebar has it.
    let has_locator = page
        .watch(|state| state.slide_controls().is_some_and(|own| own.contains(&Control::Locator)));
    let place = derived.select(|view| view.place.clone());
    let name = move || {
        let (place, notation) = (place.read(), derived.notation.get());
        let mut probe = format!("Probe {}", place.probe().written(notation));
        if place.domain() == Domain::Margins {
            probe += &format!(", so margins {}", margins(place.probe()).written(notation));
        }
        if place.size() <= 2 {
            return probe;
        }
        let slice = place.slice().coordinates().iter().join(", ").replace('-', "−");
        format!("Slice ({slice}) · {probe}")
    };
    let hint = move || (!is_open.get()).then(|| if derived.size.get() > 2 { SLICE } else { PROBE });
    let section = NodeRef::<leptos::html::Section>::new();
    let toggle = move |_| {
        page.send(Message::Screen(ScreenChange::ShowPlace(!is_open.get_untracked())));
        request_animation_frame(move || {
            _ = section.try_get_untracked().flatten().inspect(|section| reveal(section))
        });
    };
    view! {
        <section class="place" node_ref=section aria-label="Slice and probe">
            <button type="button" class="fold" data-hint=hint aria-expanded=move || is_open.get().to_string() on:click=toggle>
                {name}
            </button>
            <Show when=move || has_locator.get()>
                <Locator />
            </Show>
            <Show when=move || is_open.get()>
                <Coordinates />
            </Show>
        </section>
    }
}

#[component]
fn Coordinates() -> impl IntoView {
    let derived: Derived = expect_context();
    view! {
        <div class="coordinates fields">
            <div class="coordinate caption">
                <span />
                <Show when=move || { derived.size.get() > 2 }>
                    <Hint text=SLICE>"Slice"</Hint>
                </Show>
                <Hint text=PROBE>"Probe"</Hint>
            </div>
            <For each=move || 0..derived.size.get() key=|&element| element let:element>
                <CoordinateRow element />
            </For>
        </div>
    }
}

#[component]
fn CoordinateRow(element: usize) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let (name, pictures) = (coordinate_name(derived, element), expect_context::<Pictures>());
    let meaning = Signal::derive(move || {
        let element = derived.names.read().get(element).to_string();
        if pictures.is_loss.get() {
            format!("1 less the margin of {element}, which is wrong from 1 on.")
        } else {
            format!("How far {element} is in the set: 0 is out, and 1 is in.")
        }
    });
    // `None` stands for a constant, whatever its value.
    let moving = memo(move || {
        derived.slice.read().coordinates().get(element).filter(|own| own.axis().is_some()).cloned()
    });
    let options = move || {
        let moving =
            Coordinate::MOVING.map(|(key, coordinate)| (Some(coordinate), key.replace('-', "−")));
        moving.into_iter().chain([(None, "fixed".into())]).collect::<Vec<_>>()
    };
    view! {
        <div class="coordinate">
            <Hint text=meaning>{name}</Hint>
            <Show when=move || { derived.size.get() > 2 }>
                <Select
                    name=Signal::derive(move || format!("{} on the slice", name.get()))
                    options=options()
                    value=moving
                    on_change=move |moving| page.change_view(ViewChange::Tie(element, moving))
                />
            </Show>
            <NumberField
                name=Signal::derive(move || format!("Probe {}", name.get()))
                value=memo(move || pictures.probe.read().get(element).cloned())
                field=Field::Probe(element)
                test_id=format!("at-{element}")
            />
            <Show when=move || moving.read().is_none()>
                <CoordinateSlider element />
            </Show>
        </div>
    }
}

/// Moves one coordinate of the probe, and with it the slice or the solids.
#[component]
fn CoordinateSlider(element: usize) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let (name, pictures) = (coordinate_name(derived, element), expect_context::<Pictures>());
    view! {
        <Slider
            name=Signal::derive(move || format!("Value of {}", name.get()))
            value=memo(move || pictures.probe.read().get(element).cloned().unwrap_or_default())
            step=Rational::new(1, 60)
            range=derived.select(|view| view.place.domain().ends())
            on_change=move |value| page.change_view(ViewChange::SlideCoordinate(element, value))
        />
    }
}

/// With four elements, the coordinate that the solids hold still.
#[component]
pub fn HeldCoordinate() -> impl IntoView {
    let derived: Derived = expect_context();
    let held = derived.select(|view| held_coordinate(&view.place).map(|(element, _)| element));
    let control = move |element| {
        view! {
            <span class="row held">
                <span class="caption">{coordinate_name(derived, element)}</span>
                <CoordinateSlider element />
            </span>
        }
    };
    move || held.get().map(control)
}
