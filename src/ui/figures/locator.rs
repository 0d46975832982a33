use leptos::prelude::*;

use crate::plot::{self, Gesture, Palette};
use crate::state::ViewChange;
use crate::ui::canvas::{Canvas, Hover};
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page};

/// Where the slice lies in the cube. A press or an arrow key chooses another.
#[component]
pub fn Locator() -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let locator = memo(move || plot::Locator::new(derived.slice.get(), derived.names.get()));
    let pointer = RwSignal::new(None);
    let offered = memo(move || {
        let Hover { at, size } = pointer.get()?;
        let slice = locator.read().slice_after(Gesture::press(at), size)?;
        (slice != derived.slice.get()).then_some(slice)
    });
    let choose = move |gesture, size| {
        let is_drag = matches!(gesture, Gesture::Point { moved, .. } if moved != kurbo::Vec2::ZERO);
        if !is_drag && let Some(slice) = locator.get_untracked().slice_after(gesture, size) {
            page.change_view(ViewChange::Slice(slice));
            pointer.set(None);
        }
    };
    let scene = move |size, palette: Palette| {
        locator.read().scene(size, Some(&derived.probe.read()), offered.read().as_ref(), &palette)
    };
    let hint = move || {
        (derived.size.get() > 2).then_some(
            "The slice among the subsets, with the probe on it. Press a face or a diagonal to \
             choose it, and again for the next one there.",
        )
    };
    view! {
        <Show when=move || { derived.size.get() > 1 }>
            <div class="locator" title=hint>
                <Canvas
                    test_id="locator"
                    description=memo(move || locator.read().description())
                    scene
                    on_gesture=choose
                    on_hover=move |place| pointer.set(place)
                />
            </div>
        </Show>
    }
}
