//! The dialogs that are lists to read and choose from.

use leptos::prelude::*;

use crate::content::{CITATION, EXAMPLES, RESULTS, SLIPS};
use crate::document::Document;
use crate::ui::shortcuts::KEYS;
use crate::ui::state::Store;
use crate::ui::widgets::each;

/// A link to a built-in state. Following it can be undone, and leaves its hint on the page.
fn entry(
    store: Store,
    title: &'static str,
    hint: &'static str,
    fragment: &'static str,
) -> impl IntoView {
    let open = move |event: web_sys::MouseEvent| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
            event.prevent_default();
            store.replace(Document::built_in(fragment));
            store.dialog.set(None);
            store.tell(format!("{}. {hint}", title.trim_end_matches('.')));
        }
    };
    // The slash tells assistive tools that the link is a route, and not a place on this page.
    view! {
        <li>
            <a href=format!("#/v=1&{fragment}") on:click=open>
                {title}
            </a>
            <p class="caption">{hint}</p>
        </li>
    }
}

#[component]
pub fn Examples() -> AnyView {
    let store: Store = expect_context();
    view! {
        <ul class="entries">
            {each(&EXAMPLES[..], |example| entry(store, example.title, example.hint, example.link))}
        </ul>
        <p class="caption">"Undo brings your own function back."</p>
    }
    .into_any()
}

#[component]
pub fn Paper() -> AnyView {
    let store: Store = expect_context();
    let topics = each(&RESULTS[..], |(topic, results)| {
        view! {
            <h3>{*topic}</h3>
            <ul class="entries">
                {each(*results, |result| entry(store, result.statement, result.hint, result.link))}
            </ul>
        }
    });
    view! {
        <p>{CITATION}</p>
        <p>
            "Its results, by what they say. Each is about supermodular functions unless it says otherwise, and each link opens a case of it."
        </p>
        {topics}
        <h3>"Small slips in the printed text"</h3>
        <p>
            "None of them harms the paper's conclusions. Where the two differ, the explorer follows this list."
        </p>
        <ol>{each(SLIPS, |slip| view! { <li>{slip}</li> })}</ol>
    }
    .into_any()
}

#[component]
pub fn Keys() -> AnyView {
    let rows = each(KEYS, |(keys, effect)| {
        view! {
            <tr>
                <th scope="row">{keys}</th>
                <td>{effect}</td>
            </tr>
        }
    });
    view! {
        <table class="keys">
            <tbody>{rows}</tbody>
        </table>
    }
    .into_any()
}
