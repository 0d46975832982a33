//! The pieces of work that the browser keeps.

use itertools::Itertools;
use leptos::prelude::*;

use crate::content::recent::{age, summary};
use crate::state::{Kept, Kind, Message, Standing};
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::Button;

/// How many of each kind are listed until the rest are asked for.
const LATEST: usize = 8;

#[component]
pub fn RecentWork() -> impl IntoView {
    let page: Page = expect_context();
    let promise = page.watch(|state| {
        if state.recent.has_failed() {
            "This browser will not store all your work. What is marked “not stored” lasts until this tab closes."
        } else {
            "What you edit is listed here until you remove it, or the browser clears its storage: Safari does after a week away."
        }
    });
    let is_empty = page.watch(|state| state.recent.pieces().next().is_none());
    view! {
        <p class="caption">{promise}</p>
        <div><Button label="Save a backup" on_press=move || page.send(Message::BackUp) disabled=is_empty /></div>
        <p role="status">{page.watch(|state| state.notice.clone().filter(|notice| notice.offer.is_none()).map(|notice| notice.text))}</p>
        <Group kind=Kind::Function heading="Functions" />
        <Group kind=Kind::Lesson heading="Your lessons" />
        <Group kind=Kind::Answers heading="Your answers" />
    }
}

#[component]
fn Group(kind: Kind, heading: &'static str) -> impl IntoView {
    let (page, limit) = (expect_context::<Page>(), RwSignal::new(LATEST));
    let all = page.watch(move |state| {
        state
            .recent
            .all()
            .iter()
            .filter(|kept| Kind::of(&kept.piece) == kind)
            .cloned()
            .collect_vec()
    });
    let older = memo(move || all.read().len().saturating_sub(limit.get()));
    view! {
        <Show when=move || !all.read().is_empty()>
            <h3>{heading}</h3>
            <ul class="recent">
                {move || all.read().iter().take(limit.get()).map(|kept| row(page, kept)).collect_view()}
            </ul>
            <Show when=move || older.get() != 0>
                <div><Button label=memo(move || format!("Show {} more", older.get())) class="link" on_press=move || limit.set(usize::MAX) /></div>
            </Show>
        </Show>
    }
}

/// One that is removed keeps its place, so that no other comes under the pointer.
fn row(page: Page, Kept { piece, standing, .. }: &Kept) -> impl IntoView + use<> {
    let (id, (title, details)) = (piece.id, summary(&piece.contents));
    let age = age(piece.edited, js_sys::Date::now() as u64);
    let is_removed = *standing == Standing::Removed;
    let remark = match standing {
        Standing::Stored => None,
        Standing::Refused => Some("not stored".into()),
        Standing::Removed => Some("removed from this browser".into()),
    };
    let action = if is_removed {
        view! { <Button label="Put it back" class="link" on_press=move || page.send(Message::PutBack(id)) ignores_repeats=true /> }.into_any()
    } else {
        view! { <Button label="×" name="Remove from this browser" class="quiet" on_press=move || page.send(Message::Forget(id)) ignores_repeats=true /> }.into_any()
    };
    view! {
        <li>
            <button type="button" disabled=is_removed on:click=move |_| page.send(Message::OpenRecent(id))>
                <span>{title}</span>
                <span class="caption">{remark.into_iter().chain([age]).chain(details).join(" · ")}</span>
            </button>
            {action}
        </li>
    }
}
