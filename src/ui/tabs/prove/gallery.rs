//! The extreme supermodular functions, one at a time.

use leptos::prelude::*;

use super::functions::{Stepper, Values};
use crate::analysis::proof::extreme_functions;
use crate::state::Message;
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page};
use crate::ui::widgets::{Button, Segments};

#[component]
pub fn Gallery() -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    // The number of elements, and the index among their extreme functions.
    let place = RwSignal::new((3_usize, 0_usize));
    let size = memo(move || place.get().0);
    let functions = memo(move || extreme_functions(size.get()));
    let current = memo(move || functions.read()[place.get().1].clone());
    let is_loaded = memo(move || current.get() == derived.g.get());
    let load_current = move || page.send(Message::OpenFunction(current.get_untracked(), None));
    // Once one is loaded, the pictures follow the steps.
    let go_to = move |next| {
        let follows = is_loaded.get_untracked();
        place.set(next);
        if follows {
            load_current();
        }
    };
    view! {
        <details class="gallery" data-testid="gallery">
            <summary>"The generators"</summary>
            <p class="caption">
                "Every supermodular function is a modular one plus non-negative multiples of these."
            </p>
            <div class="row">
                <Segments
                    name="Elements of the generators"
                    options=[3, 4].map(|size| (size, format!("|V| = {size}"))).to_vec()
                    value=size
                    on_change=move |size| go_to((size, 0))
                />
                <Stepper
                    index=memo(move || place.get().1)
                    count=memo(move || functions.read().len())
                    on_change=move |index| go_to((size.get_untracked(), index))
                />
                <Button label="Load" on_press=load_current disabled=is_loaded />
            </div>
            {move || view! { <Values g=current.get() /> }}
        </details>
    }
}
