use leptos::prelude::*;

use super::signals::Page;
use super::widgets::{Button, OfferButton};
use crate::document::Layout;
use crate::state::{Message, Notice};

const OF_EXTENSIONS: [&str; 2] = [
    "A convex extension fills in the space between a set function’s values.",
    "The higher it lies, the better it bounds their minimum.",
];
const OF_LOSSES: [&str; 2] = [
    "The true loss, g of the outputs that are wrong, is a staircase.",
    "A learner needs a slope, so it minimises a stand-in, as the SVM does the hinge.",
];

/// The line under the header. It says what the page is for, until a notice takes its place.
#[component]
pub fn StatusLine() -> impl IntoView {
    let page: Page = expect_context();
    let notice = page.watch(|state| state.notice.clone());
    let is_loss = page.select(|view| view.layout == Layout::Loss);
    let purpose = move || if is_loss.get() { OF_LOSSES } else { OF_EXTENSIONS };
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
                {move || purpose()[0]} " " <span class="wide-only">{move || purpose()[1]}</span>
            </p>
            <div role="status" data-testid="notice">
                {move || notice.get().map(bar)}
            </div>
        </div>
    }
}
