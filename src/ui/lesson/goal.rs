//! The step's goal, and how the whole sheet stands.

use leptos::prelude::*;

use crate::content::goal::{self, Part};
use crate::state::{Addition, Dialog, Mark, Message, State};
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::Button;

fn hand_in(page: Page) {
    page.send(Message::Add(Addition::Answers, true));
    page.open(Dialog::Share);
}

/// What the step asks for, and which part is still missing.
#[component]
pub fn GoalLine() -> impl IntoView {
    let page: Page = expect_context();
    let parts = page.watch(|state| state.goal().unwrap_or_default());
    let is_met = memo(move || goal::is_met(&parts.read()));
    let is_alone = page.watch(|state| state.marks().is_empty());
    let show = |Part { words, holds }| {
        view! { " " <span class:holds=holds == Some(true)>{words}</span> }
    };
    view! {
        <Show when=move || !parts.read().is_empty()>
            <p
                class="goal"
                role="status"
                data-testid="goal"
                data-met=move || (is_met.get() == Some(true)).to_string()
                aria-busy=move || is_met.get().is_none().to_string()
            >
                <strong>{move || if is_met.get() == Some(true) { "Goal met." } else { "Goal." }}</strong>
                {move || parts.get().into_iter().map(show).collect_view()}
            </p>
            <Show when=move || is_met.get() == Some(true) && is_alone.get()>
                <Button label="Copy my answer" class="link" on_press=move || hand_in(page) />
            </Show>
        </Show>
    }
}

/// A button for each step with a goal, which says whether that is met.
#[component]
pub fn SheetLine() -> impl IntoView {
    let page: Page = expect_context();
    let marks = page.watch(State::marks);
    let count = move || {
        let marks = marks.read();
        let met = marks.iter().filter(|mark| mark.is_met == Some(true)).count();
        format!("Goals met: {met} of {}", marks.len())
    };
    let button = move |Mark { index, is_current, is_answered, is_met }| {
        let (sign, words) = match is_met {
            Some(true) => ("✓", "goal met"),
            Some(false) if is_answered => ("✗", "goal not met"),
            Some(false) => ("–", "no answer"),
            None => ("…", "being decided"),
        };
        let name = format!("Step {}: {words}", index + 1);
        view! {
            <button
                type="button"
                class="quiet"
                class:holds=is_met == Some(true)
                aria-label=name.clone()
                title=name
                aria-current=is_current.then_some("step")
                on:click=move |_| page.send(Message::GoToStep(index))
            >
                {format!("{} {sign}", index + 1)}
            </button>
        }
    };
    view! {
        <Show when=move || !marks.read().is_empty()>
            <div class="sheet-line" role="group" aria-label="Answers" data-testid="sheet">
                <span>{count}</span>
                {move || marks.get().into_iter().map(button).collect_view()}
                <Button label="Copy my answers" class="link" on_press=move || hand_in(page) />
            </div>
        </Show>
    }
}
