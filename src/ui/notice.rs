use leptos::prelude::*;

use super::signals::Page;
use super::widgets::{Button, OfferButton};
use crate::state::{Message, Notice};

/// The line under the header. It says what the page is for, until a notice takes its place.
#[component]
pub fn StatusLine() -> impl IntoView {
    let page: Page = expect_context();
    let notice = page.watch(|state| state.notice.clone());
    let bar = move |Notice { text, is_error, offer }| {
        view! {
            <div class="notice" class:error=is_error>
                <p>{text}</p>
                {offer.map(|offer| view! { <OfferButton offer /> })}
                <Button label="×" name="Dismiss" class="quiet push" on_press=move || page.send(Message::Notify(None)) />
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
                {move || notice.get().map(bar)}
            </div>
        </div>
    }
}
