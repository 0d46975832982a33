use leptos::prelude::*;

use super::shortcuts::step_tour;
use super::state::Store;
use super::widgets::{Button, scroll_to_top, shown_if, text};
use crate::content::TOUR;
use crate::ui::computed::Computed;
use crate::ui::effects::after_change;

#[component]
pub fn TourCard() -> AnyView {
    let store: Store = expect_context();
    let number = Computed::new(move || store.tour.get().unwrap_or_default());
    let step = move || &TOUR[number.get()];
    // On a phone, trying a step takes the reader far down the page.
    after_change(move || number.get(), scroll_to_top);
    let card = move || {
        view! {
            <section class="tour" aria-label="Tour">
                <div aria-live="polite">
                    <h2>
                        {text(move || {
                            format!("{} of {}: {}", number.get() + 1, TOUR.len(), step().title)
                        })}
                    </h2>
                    <p data-testid="tour-text">{text(move || step().text())}</p>
                    <p class="challenge">
                        <strong>"Try it. "</strong>
                        {text(move || step().challenge.into())}
                    </p>
                </div>
                <div class="row">
                    <Button
                        label="Back"
                        on_press=move || step_tour(store, -1)
                        disabled=Computed::new(move || number.get() == 0)
                    />
                    <Button
                        label=text(move || {
                            if number.get() + 1 < TOUR.len() { "Next" } else { "Finish" }.into()
                        })
                        class="primary"
                        on_press=move || store.go_to_step(number.get_untracked() + 1)
                    />
                    <Button
                        label="Leave the tour"
                        class="quiet"
                        on_press=move || store.end_tour()
                    />
                </div>
            </section>
        }
    };
    shown_if(move || store.tour.read().is_some(), card)
}
