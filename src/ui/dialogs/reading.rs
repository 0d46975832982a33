//! The dialogs that are lists to read and choose from.

use leptos::prelude::*;

use crate::content::{CITATION, EXAMPLES, RESULTS, SLIPS};
use crate::state::Message;
use crate::ui::shortcuts::KEYS;
use crate::ui::signals::Page;

/// A link to a built-in state. Following it can be undone, and leaves its hint on the page.
fn entry(
    page: Page,
    title: &'static str,
    hint: &'static str,
    fragment: &'static str,
) -> impl IntoView {
    let open = move |event: web_sys::MouseEvent| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
            event.prevent_default();
            let hint = format!("{}. {hint}", title.trim_end_matches('.'));
            page.send(Message::OpenExample { link: fragment, hint });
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
pub fn Examples() -> impl IntoView {
    let page: Page = expect_context();
    view! {
        <ul class="entries">
            {EXAMPLES.iter().map(|example| entry(page, example.title, example.hint, example.link)).collect_view()}
        </ul>
        <p class="caption">"Undo brings your own function back."</p>
    }
}

#[component]
pub fn Paper() -> impl IntoView {
    let page: Page = expect_context();
    let topics = RESULTS.iter().map(|(topic, results)| {
        view! {
            <h3>{*topic}</h3>
            <ul class="entries">
                {results.iter().map(|result| entry(page, result.statement, result.hint, result.link)).collect_view()}
            </ul>
        }
    }).collect_view();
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
        <ol>{SLIPS.into_iter().map(|slip| view! { <li>{slip}</li> }).collect_view()}</ol>
    }
}

#[component]
pub fn Keys() -> impl IntoView {
    let rows = KEYS
        .into_iter()
        .map(|(keys, effect)| {
            view! {
                <tr>
                    <th scope="row">{keys}</th>
                    <td>{effect}</td>
                </tr>
            }
        })
        .collect_view();
    view! {
        <table class="keys">
            <tbody>{rows}</tbody>
        </table>
    }
}
