use leptos::prelude::*;

use super::Enlarge;
use super::slice_controls::{HeldCoordinate, SliceControls};
use crate::document::{Camera, Layout, Picture, View};
use crate::extension::OperatorId;
use crate::extension::built_in;
use crate::number::Rational;
use crate::set_function::Subset;
use crate::ui::computed::Computed;
use crate::ui::state::{Derived, Pictures, Store};
use crate::ui::widgets::{
    Button, Canvas, Gesture, OperatorChecks, Segments, Slider, labelled, shown_if, text,
};

const DEGREES_PER_PIXEL: f64 = 0.45;
const DEGREES_PER_KEY_STEP: f64 = 2.0;

fn moved(camera: Camera, gesture: Gesture) -> Camera {
    match gesture {
        Gesture::Point { moved: [x, y], .. } => {
            camera.turned(-x * DEGREES_PER_PIXEL, y * DEGREES_PER_PIXEL)
        }
        Gesture::Arrow([x, y]) => {
            camera.turned(-x as f64 * DEGREES_PER_KEY_STEP, -y as f64 * DEGREES_PER_KEY_STEP)
        }
        Gesture::Zoom(factor) => camera.zoomed(factor),
        Gesture::Reset => Camera::default(),
    }
}

#[component]
pub fn SurfacesFigure() -> AnyView {
    let (store, derived, pictures): (Store, Derived, Pictures) =
        (expect_context(), expect_context(), expect_context());
    let apply = move |gesture| store.update_view(|view| view.camera = moved(view.camera, gesture));
    let layouts = Computed::new(move || {
        labelled()
            .into_iter()
            .filter(|(layout, _)| *layout != Layout::Solids || derived.size.get() > 2)
            .collect::<Vec<_>>()
    });
    let camera_button = move |label: &'static str, name, gesture| view! { <Button label name class="quiet" on_press=move || apply(gesture) /> };
    view! {
        <figure class="surfaces">
            <figcaption>
                <Segments
                    name="Layout"
                    options=layouts
                    value=pictures.layout
                    on_change=move |layout| store.update_view(|view| view.layout = layout)
                />
                <span class="tools">
                    {camera_button("−", "Zoom out", Gesture::Zoom(1.0 / 1.2))}
                    {camera_button("+", "Zoom in", Gesture::Zoom(1.2))}
                    {camera_button("⟲", "Reset the camera", Gesture::Reset)}
                    <Enlarge picture=Picture::Surfaces />
                </span>
            </figcaption>
            <Canvas picture=Picture::Surfaces on_gesture=move |gesture, _| apply(gesture) />
            <div class="controls">
                <PlaneByPlane />
                {shown_if(move || pictures.layout.get() == Layout::Solids, HeldCoordinate)}
                <DrawnOperators />
                {shown_if(move || { derived.size.get() > 2 }, SliceControls)}
            </div>
        </figure>
    }
    .into_any()
}

#[component]
pub fn DrawnOperators() -> AnyView {
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    let members = store.select(|view| view.members.clone());
    let uses_maximum = move || {
        derived.shown.read().contains(&built_in::MAX) || derived.pair.get().contains(&built_in::MAX)
    };
    let choose_members = move || {
        view! {
            <OperatorChecks
                name="Max of"
                operators=&OperatorId::BY_SUBSET
                chosen=members
                fewest=1
                on_change=move |members| store.update_view(|view| view.members = members)
            />
        }
    };
    view! {
        <OperatorChecks
            name="Draw"
            operators=&OperatorId::ALL
            chosen=derived.shown
            on_change=move |shown| store.update_view(|view| view.shown = shown)
        />
        {shown_if(uses_maximum, choose_members)}
    }
    .into_any()
}

/// The slider that builds a maximum one subset's plane at a time.
#[component]
pub fn PlaneByPlane() -> AnyView {
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    let building = store.select(View::planes_being_added);
    let count = move || building.get().map_or(1, |(_, count)| count);
    let latest = move || {
        let subsets = Subset::in_size_order(derived.size.get());
        let subset = subsets
            .get(count() - 1)
            .map(|&subset| derived.names.read().of(subset))
            .unwrap_or_default();
        format!("{} of {}, the last for {subset}", count(), subsets.len())
    };
    let slider = move || {
        view! {
            <div class="row planes">
                <span class="caption">"Planes"</span>
                <Slider
                    name="Planes"
                    value=Computed::new(move || Rational::integer(count()))
                    step=Rational::ONE
                    range=Computed::new(move || [
                        Rational::ONE,
                        Rational::integer(1 << derived.size.get()),
                    ])
                    on_change=move |count: Rational| {
                        store.update_view(|view| view.planes = Some(count.to_f64() as usize))
                    }
                />
                <span>{text(latest)}</span>
                <Button
                    label="Done"
                    class="link"
                    on_press=move || store.update_view(|view| view.planes = None)
                />
            </div>
        }
    };
    shown_if(move || building.read().is_some(), slider)
}
