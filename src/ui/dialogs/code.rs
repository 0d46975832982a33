use leptos::prelude::*;

use crate::content::sharing::FILE_ADDRESS;
use crate::formats::link::{Bookmark, Link};
use crate::formats::qr::Code;
use crate::state::State;
use crate::ui::browser::address;
use crate::ui::signals::Page;

/// A QR code for the open lesson at this step, or else for the view.
#[component]
pub fn LinkCode() -> impl IntoView {
    let Link { document, bookmark, .. } = expect_context::<Page>().peek(State::link);
    let fragment =
        bookmark.as_ref().map_or_else(|| Link::from(document).to_string(), Bookmark::fragment);
    let (url, subject) =
        (address::with_fragment(&fragment), if bookmark.is_some() { "lesson" } else { "view" });
    let Some(Code { side, path, is_dense }) = Code::new(&url) else {
        let refusal = format!(
            "This {subject} is too long for a QR code: its link has {} characters, and a code holds about 2,900. Post its link or its file instead.",
            url.len()
        );
        return view! { <p role="alert">{refusal}</p> }.into_any();
    };
    let dense =
        format!("This {subject} makes a dense code, which may not scan from the back of a hall.");
    view! {
        {(!url.starts_with("http")).then(|| view! { <p class="remark">{FILE_ADDRESS}</p> })}
        <svg class="code" viewBox=format!("0 0 {side} {side}") role="img" aria-label=format!("QR code for this {subject}")>
            <path d=path />
        </svg>
        {is_dense.then(|| view! { <p class="remark">{dense}</p> })}
    }
    .into_any()
}
