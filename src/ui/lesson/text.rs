//! A step's text or hint, with its formulas.

use std::sync::Arc;

use leptos::prelude::*;

use crate::formats::markup::{self, SMALL_FONT, Typeset};
use crate::ui::browser::host;
use crate::ui::memo::memo;
use crate::ui::signals::Page;

fn watch_typeset(page: Page) -> Signal<Option<Arc<Typeset>>> {
    page.watch(|state| state.jobs.typesetting.typeset())
}

/// Gives the page the fonts that `style/mathematics.css` names, each as soon as it is there.
pub fn add_fonts(page: Page) {
    host::add_font("Small mathematics", SMALL_FONT);
    let typeset = watch_typeset(page);
    Effect::new(move |is_added: Option<bool>| {
        if is_added == Some(true) {
            return true;
        }
        let Some(font) = typeset.get().and_then(|set| set.large_font.clone()) else { return false };
        host::add_font("Large mathematics", &font);
        true
    });
}

#[component]
pub fn StepText(#[prop(into)] text: Signal<String>, test_id: &'static str) -> impl IntoView {
    let typeset = watch_typeset(expect_context());
    let html = memo(move || markup::html(&text.read(), &typeset.get().unwrap_or_default()));
    view! { <p data-testid=test_id inner_html=html /> }
}
