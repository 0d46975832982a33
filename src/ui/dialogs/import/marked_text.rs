//! The text, with each part marked as what it was taken for.

use leptos::html::Pre;
use leptos::prelude::*;

use super::Shown;
use crate::formats::import::Role;
use crate::state::ImportMessage;
use crate::state::reading::Decoded;
use crate::ui::widgets::Button;

/// Far more than any function takes. The browser would stall on a megabyte.
const MOST_SHOWN: usize = 50_000;
const LEGEND: [Role; 5] = [Role::Label, Role::Value, Role::Heading, Role::Remark, Role::Fault];

/// A role's class, and its name.
fn look(role: Role) -> (&'static str, &'static str) {
    match role {
        Role::Label => ("as-label", "subset"),
        Role::Value => ("as-value", "value"),
        Role::Heading => ("as-heading", "heading"),
        Role::Syntax => ("as-syntax", "changes nothing"),
        Role::Remark => ("as-remark", "left out"),
        Role::Fault => ("as-fault", "refused"),
    }
}

fn marked(text: &str, role: Option<Role>) -> impl IntoView + use<> {
    let (class, name) = role.map(look).unzip();
    view! {
        <span class=class title=name>
            {text.to_string()}
        </span>
    }
}

#[component]
pub fn MarkedText(shown: Shown) -> impl IntoView {
    let is_editing = RwSignal::new(false);
    let text = shown.page.watch(|state| state.jobs.importing.pending.text.clone());
    let runs = move || {
        let decoded = shown.decoded.read();
        let Decoded { text, reading, .. } = decoded.as_deref()?;
        let start = &text[..text.floor_char_boundary(MOST_SHOWN)];
        let runs = reading.runs(start).map(|(run, role)| marked(run, role)).collect_view();
        Some((runs, (start.len() < text.len()).then_some("…")))
    };
    let element = NodeRef::<Pre>::new();
    Effect::new(move || {
        shown.decoded.track();
        element.get().inspect(|element| scroll_to_fault(element));
    });
    let label = move || if is_editing.get() { "Show the reading" } else { "Edit the text" };
    view! {
        <div class="stack">
            <Show
                when=move || is_editing.get()
                fallback=move || {
                    view! {
                        <pre node_ref=element tabindex="0" role="group" aria-label="The text as it was read">
                            {runs}
                        </pre>
                    }
                }
            >
                <textarea
                    rows="10"
                    wrap="off"
                    spellcheck="false"
                    aria-label="The function as text"
                    prop:value=text
                    on:input=move |event| shown.send(ImportMessage::Type(event_target_value(&event)))
                />
            </Show>
            <p class="row caption">
                {LEGEND.map(|role| marked(look(role).1, Some(role)))}
            </p>
            <div>
                <Button
                    label=Signal::derive(move || label().to_string())
                    on_press=move || is_editing.update(|is_editing| *is_editing = !*is_editing)
                />
            </div>
        </div>
    }
}

/// Waits a frame, since the dialog has no size until it is open.
fn scroll_to_fault(element: &web_sys::HtmlElement) {
    let element = element.clone();
    request_animation_frame(move || {
        if let Ok(Some(fault)) = element.query_selector(".as-fault") {
            let below =
                fault.get_bounding_client_rect().top() - element.get_bounding_client_rect().top();
            element.set_scroll_top(below as i32 - element.client_height() / 2);
        }
    });
}
