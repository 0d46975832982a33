use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen_futures::JsFuture;

use crate::content::sharing::{COPY_REFUSED, FILE_ADDRESS, NO_ADDRESS, what_is_shared};
use crate::formats::link::Link;
use crate::state::{Dialog, Message, State};
use crate::ui::browser::{address, host};
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::{Button, Check};

/// What the user may add to a link, beyond what is shown.
#[component]
pub fn Additions() -> impl IntoView {
    let page: Page = expect_context();
    let check = move |(addition, label): (_, String)| {
        let set = move |is_added| page.send(Message::Add(addition, is_added));
        view! { <Check value=page.watch(move |state| state.adds(addition)) on_change=set>{label}</Check> }
    };
    page.peek(State::additions).into_iter().map(check).collect_view()
}

/// Says so if nobody else can follow this link.
pub fn remark_on(url: &str) -> impl IntoView + use<> {
    let remark = if url.starts_with('#') { NO_ADDRESS } else { FILE_ADDRESS };
    (!url.starts_with("http")).then(|| view! { <p class="remark">{remark}</p> })
}

pub fn link_field(label: &'static str, contents: Signal<String>) -> impl IntoView {
    let select_all =
        |event: web_sys::FocusEvent| event_target::<web_sys::HtmlTextAreaElement>(&event).select();
    view! {
        <label class="stack">
            {label} <textarea rows="3" readonly prop:value=contents on:focus=select_all />
        </label>
    }
}

#[component]
pub fn Share() -> impl IntoView {
    let page: Page = expect_context();
    let link = page.watch(State::shared_link);
    let url = memo(move || address::to_hand_over(&*link.read()));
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
    let other_ways = (!url.read_untracked().starts_with('#')).then(|| {
        view! {
            <div><Button label="Show a QR code" on_press=move || page.open(Dialog::Code) /></div>
            {link_field("To embed the pictures in a slide or a course page", frame)}
        }
    });
    view! {
        <p role="status">{status} " " {move || what_is_shared(&link.read())}</p>
        {remark_on(&url.read_untracked())}
        <Additions />
        {link_field("Link", url)}
        {other_ways}
    }
}
