use leptos::prelude::*;

use super::state::{Notice, Offer, Store};
use super::widgets::Button;

/// The line under the header. It says what the page is for, until a notice takes its place.
#[component]
pub fn StatusLine() -> impl IntoView {
    let store: Store = expect_context();
    let offer_button = move |offer: Offer| {
        let label = match offer {
            Offer::Resume(_) => "Resume it",
            Offer::Snap(_) => "Snap to fractions",
        };
        let accept = move || match &offer {
            Offer::Resume(document) => store.replace(*document.clone()),
            Offer::Snap(g) => store.edit_once(|table| table.with_function(g)),
        };
        view! { <Button label class="link" on_press=accept /> }
    };
    let bar = move |Notice { text, is_error, offer }| {
        view! {
            <div class="notice" class:error=is_error>
                <p>{text}</p>
                {offer.map(offer_button)}
                <Button label="×" name="Dismiss" class="quiet push" on_press=move || store.notice.set(None) />
            </div>
        }
    };
    view! {
        <div class="status-line">
            <p class="caption purpose">
                "A convex extension fills in the space between a set function’s values. "
                <span class="wide-only">"The higher it lies, the better it bounds their minimum."</span>
            </p>
            <div role="status" data-testid="notice">
                {move || store.notice.get().map(bar)}
            </div>
        </div>
    }
}
