//! The function: its table, its properties and its γ.

mod gamma;
mod properties;
mod table;

use leptos::prelude::*;

use super::state::{Derived, Dialog, Store};
use super::widgets::{Button, Segments, labelled, sizes};
use crate::ui::computed::Computed;
use gamma::Gamma;
use properties::Properties;
use table::ValueTable;

#[component]
pub fn Sidebar() -> AnyView {
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    let entry = store.select(|view| view.entry);
    let explained = RwSignal::new(None::<crate::set_function::Property>);
    let violation = Computed::new(move || explained.get()?.violation(&derived.g.read()));
    view! {
        <section class="sidebar" aria-labelledby="function-title">
            <div class="row">
                <h2 id="function-title">"Set function g"</h2>
                <Button
                    label="Rename"
                    class="link push"
                    on_press=move || store.dialog.set(Some(Dialog::Names))
                />
            </div>
            <div class="row">
                <span class="caption" aria-hidden="true">
                    "Elements"
                </span>
                <Segments
                    name="Number of elements"
                    options=sizes()
                    value=derived.size
                    on_change=move |size| {
                        if size != derived.size.get_untracked() {
                            store.edit_once(|table| table.resized(size))
                        }
                    }
                />
            </div>
            <Segments
                name="Numbers in the table"
                options=labelled()
                value=entry
                on_change=move |entry| store.update_view(|view| view.entry = entry)
            />
            <ValueTable entry violation />
            <Properties explained violation />
            <Gamma />
        </section>
    }
    .into_any()
}
