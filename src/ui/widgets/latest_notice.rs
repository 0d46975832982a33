use leptos::prelude::*;

use super::Button;
use crate::state::{Message, Notice, Offer};
use crate::ui::signals::Page;

#[component]
pub fn OfferButton(offer: Offer) -> impl IntoView {
    let page: Page = expect_context();
    view! { <Button label=offer.label() class="link" on_press=move || page.send(Message::AcceptOffer) /> }
}

/// A notice that comes while a dialog covers the status line.
#[component]
pub fn LatestNotice() -> impl IntoView {
    let page: Page = expect_context();
    let earlier = page.peek(|state| state.notice.clone());
    let notice =
        page.watch(move |state| if state.notice == earlier { None } else { state.notice.clone() });
    let show = |Notice { text, offer, .. }| {
        (text, " ", offer.map(|offer| view! { <OfferButton offer /> }))
    };
    view! {
        <p class:field-error=move || notice.get().is_none_or(|notice| notice.is_error) role="alert">
            {move || notice.get().map(show)}
        </p>
    }
}
