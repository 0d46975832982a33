use std::time::Duration;

use leptos::prelude::*;

use crate::content::cutting;
use crate::extension::built_in;
use crate::state::ViewChange;
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page};
use crate::ui::widgets::{Button, OperatorChecks};

const TEMPO: Duration = Duration::from_millis(900);

#[component]
pub fn CuttingPlanesPanel() -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let (cutters, rounds) = (
        derived.select(|view| view.minimisation.cutters.clone()),
        page.select(|view| view.minimisation.rounds.clone()),
    );
    let has_ended = memo(move || matches!(&*derived.run.read(), Some(run) if run.has_ended));
    let is_at_start = memo(move || rounds.read().is_empty());

    let is_playing = RwSignal::new(false);
    let tick = move || {
        if is_playing.get_untracked() && !has_ended.get_untracked() {
            page.change_view(ViewChange::NextCut);
        } else {
            is_playing.set(false);
        }
    };
    let timer = set_interval_with_handle(tick, TEMPO).ok();
    on_cleanup(move || timer.into_iter().for_each(|timer| timer.clear()));

    let narration =
        memo(move || cutting::narration(&derived.wording.read(), derived.run.read().as_ref()));
    let race = move || {
        let run = derived.run.get().filter(|_| !cutters.read().is_empty())?;
        cutting::race(&derived.wording.read(), &run)
    };
    let unsound = move || {
        let mut cutters = cutters.get().into_iter().chain([built_in::M]);
        cutters.find_map(|operator| derived.wording.read().miss(operator))
    };
    view! {
        <div class="stack cutting">
            <h2>"Cutting planes"</h2>
            <OperatorChecks
                name="Cuts from Mγ and"
                operators=memo(move || page.operators().read().cutters())
                chosen=cutters
                on_change=move |cutters| page.change_view(ViewChange::Cutters(cutters))
            />
            <div class="row">
                <Button
                    label="Step back"
                    on_press=move || page.change_view(ViewChange::PreviousCut)
                    disabled=is_at_start
                />
                <Button
                    label="Step"
                    class="primary"
                    on_press=move || page.change_view(ViewChange::NextCut)
                    disabled=has_ended
                />
                <Button
                    label=memo(move || if is_playing.get() { "Pause" } else { "Play" }.to_string())
                    on_press=move || is_playing.update(|is_playing| *is_playing ^= true)
                    disabled=has_ended
                />
                <Button
                    label="Clear"
                    class="quiet"
                    on_press=move || page.change_view(ViewChange::ClearCuts)
                    disabled=is_at_start
                />
            </div>
            <p data-testid="cut" aria-live="polite">
                {narration}
            </p>
            <p class="caption" data-testid="race">
                {race}
            </p>
            <p class="remark">{unsound}</p>
        </div>
    }
}
