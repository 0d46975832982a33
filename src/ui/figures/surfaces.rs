use leptos::prelude::*;

use super::atlas::{AtlasCanvas, InsideSelect};
use super::corners::Corners;
use super::place::HeldCoordinate;
use super::{Enlarge, LayoutSelect};
use crate::document::{Choice, Extra, Layout, Picture};
use crate::number::Rational;
use crate::set_function::Subset;
use crate::state::{Message, ViewChange};
use crate::ui::canvas::{Canvas, Gesture};
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page, Pictures};
use crate::ui::widgets::{Button, Check, Menu, Slider};

/// What a layout shows, where its picture does not say so itself.
fn meaning(layout: Layout) -> &'static str {
    match layout {
        Layout::Overlay | Layout::Apart | Layout::Atlas | Layout::Loss => "",
        Layout::Gap => "How far apart the pair are",
        Layout::Solids => "Where each is higher",
    }
}

#[component]
pub fn SurfacesFigure() -> impl IntoView {
    let (page, pictures): (Page, Pictures) = (expect_context(), expect_context());
    let apply = move |gesture: Gesture| {
        page.send(Message::Turn(gesture.turn(page.camera().get_untracked())))
    };
    let corners = Corners::new();
    let on_gesture = move |gesture, size| {
        if !corners.take(gesture, size) {
            apply(gesture);
        }
    };
    let is_atlas = memo(move || pictures.layout.get() == Layout::Atlas);
    let extra = move |extra: Extra| {
        view! {
            <Check
                value=page.select(move |view| view.extras.contains(&extra))
                on_change=move |is_on| page.change_view(ViewChange::Extra(extra, is_on))
            >
                {extra.label()}
            </Check>
        }
    };
    view! {
        <figure
            class="surfaces"
            class:atlas=is_atlas
            class:has-corner=move || corners.chosen.read().is_some()
            on:keydown=move |event| corners.on_key(&event)
            on:focusout=move |_| corners.hover(None)
        >
            <figcaption>
                <LayoutSelect />
                <Show when=move || is_atlas.get()>
                    <InsideSelect />
                </Show>
                <span class="caption wide-only">
                    {move || meaning(pictures.layout.get())}
                </span>
                <Show when=move || pictures.layout.get() == Layout::Solids>
                    <HeldCoordinate />
                </Show>
                <span class="tools">
                    <Menu label="View" class="view-options">
                        <div class="row stays-open">
                            <Button label="−" name="Zoom out" on_press=move || apply(Gesture::Zoom(1.0 / 1.2)) />
                            <Button label="+" name="Zoom in" on_press=move || apply(Gesture::Zoom(1.2)) />
                            <Button label="Reset the camera" on_press=move || apply(Gesture::Reset) />
                        </div>
                        <Show when=move || !pictures.is_loss.get()>
                            {Extra::all().map(extra).collect_view()}
                            <Check
                                value=page.select(|view| view.hides_modular_part)
                                on_change=move |hides| page.change_view(ViewChange::HideModularPart(hides))
                            >
                                "Level: subtract each element’s own value"
                            </Check>
                        </Show>
                    </Menu>
                    <Enlarge picture=Picture::Surfaces />
                </span>
            </figcaption>
            <Show when=move || !is_atlas.get() fallback=AtlasCanvas>
                <Canvas
                    test_id="surfaces"
                    description=pictures.description(Picture::Surfaces)
                    scene=pictures.painter(Picture::Surfaces)
                    on_gesture
                    on_press=move |at, size, is_finger| corners.press(at, size, is_finger)
                    on_hover=move |hover| corners.hover(hover)
                    grabs=move |_, _| corners.held().is_some()
                    is_zoomable=true
                    layer=(pictures.is_probe_held, Callback::new(move |(size, palette)| pictures.probe_layer(size, &palette)))
                />
            </Show>
            <p class="caption corner-hint" role="status">{move || corners.hint()}</p>
        </figure>
    }
}

/// The slider that builds a maximum one subset's plane at a time.
#[component]
pub fn PlaneByPlane() -> impl IntoView {
    let (page, derived, pictures): (Page, Derived, Pictures) =
        (expect_context(), expect_context(), expect_context());
    let count = memo(move || pictures.building.get().map_or(1, |(_, count)| count));
    let latest = move || {
        let subsets = Subset::in_size_order(derived.size.get());
        let last = derived.names.read().of(*subsets.get(count.get() - 1)?);
        Some(format!("{} of {}, the newest through {last}", count.get(), subsets.len()))
    };
    let set = move |planes| page.change_view(ViewChange::Planes(planes));
    view! {
        <Show when=move || pictures.building.read().is_some()>
            <div class="row planes">
                <span class="caption">"Planes"</span>
                <Slider
                    name="Planes"
                    value=memo(move || Rational::integer(count.get()))
                    step=Rational::ONE
                    range=memo(move || [Rational::ONE, Rational::integer(1 << derived.size.get())])
                    on_change=move |count: Rational| set(Some(count.to_f64() as usize))
                />
                <span>{latest}</span>
                <Button label="Done" class="link" on_press=move || set(None) />
            </div>
        </Show>
    }
}
