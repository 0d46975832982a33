//! The atlas in the place of the 3D view, and the choice of the elements inside its maps.

use leptos::prelude::*;

use crate::document::Picture;
use crate::state::ViewChange;
use crate::ui::canvas::Canvas;
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page, Pictures};
use crate::ui::widgets::Select;

#[component]
pub fn AtlasCanvas() -> impl IntoView {
    let (page, derived, pictures): (Page, Derived, Pictures) =
        (expect_context(), expect_context(), expect_context());
    let on_gesture = move |gesture, size| {
        let look = untrack(|| {
            let (probe, verdict) = (derived.probe.get(), pictures.verdict.get());
            pictures.atlas.get().look_after(gesture, size, &probe, verdict.as_ref())
        });
        if let Some((slice, probe)) = look {
            page.change_view(ViewChange::Look(slice, probe));
        }
    };
    view! {
        <Canvas
            test_id="atlas"
            description=pictures.description(Picture::Surfaces)
            scene=pictures.painter(Picture::Surfaces)
            on_gesture
        />
    }
}

#[component]
pub fn InsideSelect() -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let inside = page.select(|view| view.inside);
    let options = memo(move || {
        let (names, size) = (derived.names.get(), derived.size.get());
        let mut options = Vec::new();
        for pair in itertools::iproduct!(0..size, 0..size).map(<[usize; 2]>::from) {
            // A link may have them the other way round.
            if pair[0] < pair[1] || pair == inside.get() {
                let [across, up] = pair.map(|element| names.get(element));
                options.push((pair, format!("{across}, {up}")));
            }
        }
        options
    });
    let on_change = move |inside| page.change_view(ViewChange::Inside(inside));
    view! {
        <span class="caption wide-only" aria-hidden="true">"Inside each map"</span>
        <Select name="Inside each map" options value=inside on_change />
    }
}
