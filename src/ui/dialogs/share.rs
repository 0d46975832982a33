use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen_futures::JsFuture;

use crate::formats::link::{Bookmark, Link};
use crate::ui::browser::{address, host};
use crate::ui::state::Store;

#[component]
pub fn Share() -> impl IntoView {
    let link = untrack(|| expect_context::<Store>().link());
    let copied = match link.bookmark.as_ref().and_then(Bookmark::lesson) {
        Some(_) => "The link is copied. It opens the lesson, and holds all of it.",
        None => "The link is copied. It holds the function and the whole view.",
    };
    let url = address::with_fragment(&link);
    let embedded =
        address::with_fragment(&Link { is_embedded: true, is_presenting: false, ..link })
            .replace('&', "&amp;");
    let frame = format!(
        r#"<iframe src="{embedded}" width="1000" height="640" title="Convex Extension Explorer"></iframe>"#
    );
    let status = RwSignal::new("Copying the link…");
    let copying = JsFuture::from(host::copy(&url));
    spawn_local(async move {
        let is_copied = copying.await.is_ok();
        status.try_set(if is_copied {
            copied
        } else {
            "The browser would not copy the link. Copy it from here."
        });
    });
    let select_all =
        |event: web_sys::FocusEvent| event_target::<web_sys::HtmlTextAreaElement>(&event).select();
    let field = |label: &'static str, contents: String| {
        view! {
            <label class="stack">
                {label}<textarea rows="3" readonly on:focus=select_all>
                    {contents}
                </textarea>
            </label>
        }
    };
    view! {
        <p role="status">{status}</p>
        {field("Link", url)}
        {field("To embed the pictures in a slide or a course page", frame)}
    }
}
