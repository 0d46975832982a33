use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;

use crate::state::Field;
use crate::ui::browser::find;
use crate::ui::signals::Derived;
use crate::ui::widgets::TextField;

#[component]
pub fn NameFields() -> impl IntoView {
    let derived: Derived = expect_context();
    let field = |element: usize| {
        let name = format!("Element {}", element + 1);
        view! { <label class="row">{name.clone()} <TextField field=Field::ElementName(element) name /></label> }
    };
    // Otherwise the dialog gives the focus to Close, and Enter after a name would press that.
    request_animation_frame(|| {
        if let Some(first) = find("dialog input").map(JsCast::unchecked_into::<HtmlInputElement>) {
            _ = first.focus();
            first.select();
        }
    });
    move || (0..derived.size.get()).map(field).collect_view()
}
