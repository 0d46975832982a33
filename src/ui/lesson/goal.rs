use itertools::Itertools;
use leptos::prelude::*;

use crate::content::goal::{self, Part};
use crate::document::Goal;
use crate::state::Dialog;
use crate::ui::memo::memo;
use crate::ui::signals::{Answers, Derived, Page};
use crate::ui::widgets::Button;

/// What the step asks for, and which part is still missing.
#[component]
pub fn GoalLine(goal: Signal<Vec<Goal>>) -> impl IntoView {
    let (page, derived, answers): (Page, Derived, Answers) =
        (expect_context(), expect_context(), expect_context());
    let pair = page.select(|view| view.pair);
    let parts = memo(move || {
        let (extensions, relation) =
            (derived.extensions.get(), answers.chosen_gaps().map(|gaps| gaps.relation()));
        goal.read()
            .iter()
            .map(|&part| goal::part(part, &extensions, pair.get(), relation))
            .collect_vec()
    });
    let is_met = memo(move || goal::is_met(&parts.read()));
    let show = |Part { words, holds }| {
        view! { " " <span class:holds=holds == Some(true)>{words}</span> }
    };
    view! {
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
        <Show when=move || is_met.get() == Some(true)>
            <Button label="Copy my answer" class="link" on_press=move || page.open(Dialog::Share) />
        </Show>
    }
}
