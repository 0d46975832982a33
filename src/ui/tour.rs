use leptos::prelude::*;

use super::memo::memo;
use super::shortcuts::{step_tour, toggle_presenting};
use super::state::Store;
use super::widgets::Button;
use crate::content::TOUR;

#[component]
pub fn TourCard() -> impl IntoView {
    let store: Store = expect_context();
    let number = memo(move || store.tour.get().unwrap_or_default());
    let step = move || &TOUR[number.get()];
    view! {
        <Show when=move || store.tour.read().is_some()>
            <section class="tour" aria-label="Tour">
                <div aria-live="polite">
                    <h2>{move || format!("{} of {}: {}", number.get() + 1, TOUR.len(), step().title)}</h2>
                    <p data-testid="tour-text">{move || step().text()}</p>
                    <p class="challenge">
                        <strong>"Try it. "</strong>
                        {move || step().challenge}
                    </p>
                </div>
                <div class="row">
                    <Button label="Back" on_press=move || step_tour(store, -1) disabled=memo(move || number.get() == 0) />
                    <Button
                        label=memo(move || if number.get() + 1 < TOUR.len() { "Next" } else { "Finish" }.to_string())
                        class="primary"
                        on_press=move || store.go_to_step(number.get_untracked() + 1)
                    />
                    <Button label="Leave the tour" class="quiet" on_press=move || store.end_tour() />
                </div>
            </section>
        </Show>
    }
}

#[component]
pub fn PresenterBar() -> impl IntoView {
    let store: Store = expect_context();
    view! {
        <Show when=move || store.is_presenting.get()>
            <div class="presenter" role="toolbar" aria-label="Presentation">
                <Button label="Stop presenting" on_press=move || toggle_presenting(store) />
            </div>
        </Show>
    }
}
