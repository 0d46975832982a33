//! The map and the profile, on both of which the probe is dragged.

use leptos::prelude::*;

use super::{Enlarge, LayoutSelect};
use crate::analysis::Segment;
use crate::document::{Line, MapMode, Picture};
use crate::geometry::Point;
use crate::set_function::Subset;
use crate::state::{Message, ViewChange};
use crate::ui::canvas::Canvas;
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page, Pictures};
use crate::ui::widgets::{Segments, Select, labelled};

fn move_probe(page: Page, probe: Option<Point>) {
    if let Some(probe) = probe {
        page.change_view(ViewChange::MoveProbe(probe));
    }
}

#[component]
pub fn MapFigure() -> impl IntoView {
    let (page, pictures): (Page, Pictures) = (expect_context(), expect_context());
    let (map, probe) =
        (move || pictures.map.get_untracked(), move || pictures.probe.get_untracked());
    let on_gesture =
        move |gesture, size| move_probe(page, map().probe_after(gesture, size, &probe()));
    let is_on_probe = move |at, size| map().is_on_probe(at, size, &probe());
    let mode = page.select(|view| view.map_mode);
    let has_choice = page.select(|view| {
        let draws_pair =
            view.shown.len() == 2 && view.pair.iter().all(|id| view.shown.contains(id));
        !draws_pair || view.map_mode != MapMode::Pair
    });
    view! {
        <figure class="map">
            <figcaption>
                <h2>"Who is higher"</h2>
                <Show when=move || has_choice.get()>
                    <Segments
                        name="Map of"
                        options=labelled()
                        value=mode
                        on_change=move |mode| page.change_view(ViewChange::MapMode(mode))
                    />
                </Show>
                <span class="tools">
                    <Enlarge picture=Picture::Map />
                </span>
            </figcaption>
            <Canvas
                test_id="map"
                description=pictures.description(Picture::Map)
                scene=pictures.painter(Picture::Map)
                on_gesture
                on_press=move |_, _, _| page.send(Message::HoldProbe)
                grabs=is_on_probe
            />
        </figure>
    }
}

#[component]
pub fn ProfileFigure() -> impl IntoView {
    let (page, derived, pictures): (Page, Derived, Pictures) =
        (expect_context(), expect_context(), expect_context());
    let on_gesture = move |gesture, size| {
        let (profile, probe) = (pictures.profile.get_untracked(), pictures.probe.get_untracked());
        move_probe(page, profile.probe_after(gesture, size, &probe));
    };
    view! {
        <figure class="profile">
            <figcaption>
                <h2>"Profile"</h2>
                <Show when=move || { derived.size.get() > 1 } fallback=LayoutSelect>
                    <LineControls />
                    <span class="tools">
                        <Enlarge picture=Picture::Profile />
                    </span>
                </Show>
            </figcaption>
            <Canvas
                test_id="profile"
                description=pictures.description(Picture::Profile)
                scene=pictures.painter(Picture::Profile)
                on_gesture
                on_press=move |_, _, _| page.send(Message::HoldProbe)
            />
        </figure>
    }
}

#[derive(Clone, Copy, PartialEq)]
enum LineKind {
    Along(usize),
    Corners,
    Points,
}

fn corners(line: &Line) -> Option<[Subset; 2]> {
    if let Line::Between(segment) = line { segment.corners() } else { None }
}

#[component]
fn LineControls() -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let ends = page.select(|view| corners(view.place.line()));
    let kind = page.select(|view| match view.place.line() {
        Line::Along(axis) => LineKind::Along(*axis),
        line => corners(line).map_or(LineKind::Points, |_| LineKind::Corners),
    });
    let kinds = memo(move || {
        let kinds = [
            (LineKind::Along(0), "along s"),
            (LineKind::Along(1), "along t"),
            (LineKind::Corners, "corners"),
            (LineKind::Points, "between two points"),
        ];
        kinds
            .into_iter()
            .filter(|(option, _)| *option != LineKind::Points || kind.get() == LineKind::Points)
            .map(|(option, label)| (option, label.to_string()))
            .collect::<Vec<_>>()
    });
    let join = move |ends: [Subset; 2]| {
        let [from, to] = ends.map(|end| end.corner(derived.size.get_untracked()));
        page.change_view(ViewChange::Line(Line::Between(Segment { from, to })));
    };
    let choose = move |kind| match kind {
        LineKind::Along(axis) => page.change_view(ViewChange::Line(Line::Along(axis))),
        LineKind::Corners => join([Subset::EMPTY, Subset::full(derived.size.get_untracked())]),
        LineKind::Points => {}
    };
    let subsets = memo(move || {
        Subset::in_size_order(derived.size.get())
            .into_iter()
            .map(|subset| (subset, derived.names.read().of(subset)))
            .collect::<Vec<_>>()
    });
    let end = move |side: usize, name: &'static str| {
        // The menu can outlive its corners for a moment.
        let current = move || ends.get().unwrap_or([Subset::EMPTY; 2]);
        let choose = move |subset| {
            let mut changed = untrack(current);
            changed[side] = subset;
            join(changed);
        };
        view! { <Select name options=subsets value=memo(move || current()[side]) on_change=choose /> }
    };
    view! {
        <Select name="Line of the profile" options=kinds value=kind on_change=choose />
        <Show when=move || ends.read().is_some()>
            {end(0, "From the corner")}
            {end(1, "To the corner")}
        </Show>
    }
}
