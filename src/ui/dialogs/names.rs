use leptos::prelude::*;

use crate::state::Field;
use crate::ui::signals::Derived;
use crate::ui::widgets::TextField;

#[component]
pub fn NameFields() -> impl IntoView {
    let derived: Derived = expect_context();
    let field = |element: usize| {
        let name = format!("Element {}", element + 1);
        view! { <label class="row">{name.clone()} <TextField field=Field::ElementName(element) name /></label> }
    };
    move || (0..derived.size.get()).map(field).collect_view()
}
