//! The pieces of work that the browser keeps.

use std::sync::Arc;

use itertools::Itertools;
use leptos::prelude::*;

use crate::content::recent::{age, summary};
use crate::formats::stored::Piece;
use crate::state::{Kind, MAX_PIECES, Message};
use crate::ui::signals::Page;
use crate::ui::widgets::{Button, LatestNotice};

#[component]
pub fn RecentWork() -> impl IntoView {
    let page: Page = expect_context();
    let pieces = page.watch(|state| state.recent.pieces().cloned().collect_vec());
    let has_failed = page.watch(|state| state.recent.has_failed);
    let group = move |(kind, heading): (Kind, &'static str)| {
        let own = pieces.get().into_iter().filter(|piece| Kind::of(piece) == kind).collect_vec();
        (!own.is_empty()).then(|| {
            view! {
                <h3>{heading}</h3>
                <ul class="recent">{own.into_iter().map(|piece| row(page, piece)).collect_view()}</ul>
            }
        })
    };
    let groups = [
        (Kind::Function, "Functions"),
        (Kind::Lesson, "Your lessons"),
        (Kind::Answer, "Functions that you changed in a lesson"),
    ];
    let promise = move || {
        if has_failed.get() {
            "This browser will not store your work, so new work is listed only until this tab closes.".into()
        } else {
            format!(
                "What you edit is listed here. This browser keeps the last {MAX_PIECES} of each kind."
            )
        }
    };
    view! {
        <p class="caption">{promise}</p>
        <LatestNotice />
        {move || groups.map(group)}
    }
}

fn row(page: Page, piece: Arc<Piece>) -> impl IntoView {
    let (id, (title, details)) = (piece.id, summary(&piece.contents));
    let age = age(piece.edited, js_sys::Date::now() as u64);
    view! {
        <li>
            <button type="button" on:click=move |_| page.send(Message::OpenRecent(id))>
                <span>{title}</span>
                <span class="caption">{[age].into_iter().chain(details).join(" · ")}</span>
            </button>
            <Button label="×" name="Remove from this browser" class="quiet" on_press=move || page.send(Message::Forget(id)) />
        </li>
    }
}
