use leptos::prelude::*;

use crate::analysis::Coordinate;
use crate::number::Rational;
use crate::plot::held_element;
use crate::ui::computed::Computed;
use crate::ui::state::{Derived, Store};
use crate::ui::widgets::{Select, Slider, each, live, shown_if, text};

fn coordinate_name(derived: Derived, element: usize) -> Signal<String> {
    text(move || format!("x({})", derived.names.read().get(element)))
}

#[component]
pub fn SliceControls() -> AnyView {
    let derived: Derived = expect_context();
    view! {
        <div class="row slice" role="group" aria-label="Slice">
            <span class="caption" aria-hidden="true">
                "Slice"
            </span>
            {live(move || {
                each(0..derived.size.get(), |element| view! { <CoordinateControl element /> })
            })}
        </div>
    }
    .into_any()
}

#[component]
fn CoordinateControl(element: usize) -> AnyView {
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    // `None` stands for a constant, whatever its value.
    let moving = Computed::new(move || {
        derived
            .slice
            .read()
            .coordinates()
            .get(element)
            .filter(|coordinate| coordinate.axis().is_some())
            .cloned()
    });
    let options = Coordinate::MOVING
        .into_iter()
        .map(|(key, coordinate)| (Some(coordinate), key.replace('-', "−")));
    let options: Vec<_> = options.chain([(None, "fixed".into())]).collect();
    let choose = move |moving: Option<Coordinate>| {
        store.update_view(|view| {
            view.set_coordinate(
                element,
                moving.unwrap_or_else(|| Coordinate::Constant(view.probe()[element].clone())),
            )
        });
    };
    let name = coordinate_name(derived, element);
    view! {
        <span class="coordinate">
            <span class="name">{name}</span>
            "="
            <Select
                name=text(move || format!("{} on the slice", name.get()))
                options
                value=moving
                on_change=choose
            />
            {shown_if(
                move || moving.read().is_none(),
                move || view! { <CoordinateSlider element /> },
            )}
        </span>
    }
    .into_any()
}

/// Moves one coordinate of the probe, and with it the slice or the solids.
#[component]
fn CoordinateSlider(element: usize) -> AnyView {
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    let value =
        Computed::new(move || derived.probe.read().get(element).cloned().unwrap_or_default());
    view! {
        <Slider
            name=text(move || format!("Value of x({})", derived.names.read().get(element)))
            value
            step=Rational::new(1, 60)
            range=[Rational::ZERO, Rational::ONE]
            on_change=move |value| store.update_view(|view| view.slide(element, value))
        />
        <span class="figure">{text(move || value.read().brief())}</span>
    }
    .into_any()
}

/// With four elements, the coordinate that the solids hold still.
#[component]
pub fn HeldCoordinate() -> AnyView {
    let derived: Derived = expect_context();
    let held = Computed::new(move || held_element(&derived.slice.read()));
    let control = move |element| {
        view! {
            <div class="row">
                <span class="caption">"Solids at"</span>
                <span class="name">{coordinate_name(derived, element)}</span>
                <CoordinateSlider element />
            </div>
        }
    };
    live(move || held.get().map(control))
}
