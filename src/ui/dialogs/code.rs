use leptos::prelude::*;

use super::share::{link_field, remark_on};
use crate::formats::qr::Code;
use crate::ui::browser::address;

/// A QR code, and the link that it holds.
#[component]
pub fn LinkCode(fragment: String) -> impl IntoView {
    let url = address::to_hand_over(&fragment);
    let subject =
        if fragment.contains("&zip=") || fragment.contains("&tour=") { "lesson" } else { "view" };
    let code = match Code::new(&url) {
        Some(Code { side, path, is_dense }) => {
            let dense = format!(
                "This {subject} makes a dense code, which may not scan from the back of a hall."
            );
            view! {
                <svg class="code" viewBox=format!("0 0 {side} {side}") role="img" aria-label=format!("QR code for this {subject}")>
                    <path d=path />
                </svg>
                {is_dense.then(|| view! { <p class="remark">{dense}</p> })}
            }
            .into_any()
        }
        None => {
            let refusal = format!(
                "This {subject} is too long for a QR code: its link has {} characters, and a code holds about 2,900. Post its link or its file instead.",
                url.len()
            );
            view! { <p role="alert">{refusal}</p> }.into_any()
        }
    };
    (remark_on(&url), code, link_field("Link", Signal::stored(url)))
}
