use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen_futures::JsFuture;

use crate::content::sharing::{COPY_REFUSED, FILE_ADDRESS, what_is_shared};
use crate::formats::link::{Bookmark, Link};
use crate::state::{Dialog, State};
use crate::ui::browser::{address, host};
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::{Button, Check};

#[component]
pub fn Share() -> impl IntoView {
    let page: Page = expect_context();
    let whole = page.peek(State::link);
    let has_choice = matches!(whole.bookmark, Some(Bookmark::Beside(..)));
    let has_lesson = RwSignal::new(true);
    let link =
        memo(move || if has_lesson.get() { whole.clone() } else { whole.document.clone().into() });
    let url = memo(move || address::with_fragment(&*link.read()));
    let frame = memo(move || {
        let embedded = Link { is_embedded: true, is_presenting: false, ..link.get() };
        let source = address::with_fragment(&embedded).replace('&', "&amp;");
        format!(
            r#"<iframe src="{source}" width="1000" height="640" title="Convex Extension Explorer"></iframe>"#
        )
    });
    let status = RwSignal::new("Copying the link…");
    Effect::new(move || {
        let copying = JsFuture::from(host::copy(&url.get()));
        spawn_local(async move {
            status.try_set(if copying.await.is_ok() {
                "The link is copied."
            } else {
                COPY_REFUSED
            });
        });
    });
    let select_all =
        |event: web_sys::FocusEvent| event_target::<web_sys::HtmlTextAreaElement>(&event).select();
    let field = |label: &'static str, contents: Signal<String>| {
        view! {
            <label class="stack">
                {label} <textarea rows="3" readonly prop:value=contents on:focus=select_all />
            </label>
        }
    };
    let is_local = !url.read_untracked().starts_with("http");
    view! {
        <p role="status">{status} " " {move || what_is_shared(&link.read())}</p>
        {is_local.then(|| view! { <p class="remark">{FILE_ADDRESS}</p> })}
        {has_choice.then(|| view! {
            <Check value=has_lesson on_change=move |has| has_lesson.set(has)>"Offer your lesson beside this view"</Check>
        })}
        {field("Link", url)}
        <div><Button label="Show a QR code" on_press=move || page.open(Dialog::Code) /></div>
        {field("To embed the pictures in a slide or a course page", frame)}
    }
}
