use std::time::Duration;

use leptos::prelude::*;

use crate::analysis::{CuttingPlanes, Round, Step, round_to_set};
use crate::extension::built_in;
use crate::number::Notation;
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

    let alone = memo(move || CuttingPlanes::run(&derived.extensions.read(), &[], &rounds.get()));
    let race = move || {
        if cutters.read().is_empty() {
            return None;
        }
        let run = derived.run.get()?;
        let (notation, budget) = (derived.notation.get(), rounds.read().last()?.budget);
        run.bounds(budget).next()?;
        Some(format!(
            "This budget’s bounds so far: {}. With Mγ alone: {}.",
            bounds(&run, budget, notation),
            bounds(&alone.read(), budget, notation)
        ))
    };
    let unsound = move || {
        let mut cutters = cutters.get().into_iter().chain([built_in::M]);
        cutters
            .find_map(|operator| derived.wording.read().miss(operator))
            .map(|miss| format!("{miss} Its cuts give no true bound."))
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
                {memo(move || narrate(derived, &rounds.get()))}
            </p>
            <p class="caption" data-testid="race">
                {race}
            </p>
            <p class="remark">{unsound}</p>
        </div>
    }
}

fn bounds(run: &CuttingPlanes, budget: usize, notation: Notation) -> String {
    let values: Vec<_> = run.bounds(budget).map(|bound| notation.brief(bound)).collect();
    format!("{}{}", values.join(", "), if run.has_ended { " (ended)" } else { "" })
}

fn narrate(derived: Derived, rounds: &[Round]) -> String {
    let (Some(run), wording) = (derived.run.get(), derived.wording.get()) else {
        return "Start at x = 0. Each step finds the subset whose plane of Mγ is highest there. Of the allowed operators’ planes for that subset, the highest becomes a cut, and the method moves to the lowest point of all the cuts.".into();
    };
    let (Some(Step { point, subset, source, cut, lifts, bound, budget }), Some(1..)) =
        (run.steps.last(), rounds.last().map(|round| round.steps))
    else {
        return format!("The {} cuts so far are kept for this budget.", run.cuts().count());
    };
    let opening = format!(
        "Step {}. At {}, Mγ picks {}.",
        run.steps.len(),
        point.brief(),
        wording.names.of(*subset)
    );
    if *lifts {
        format!(
            "{opening} The cut is {}'s piece, {}. The bound is {}.",
            wording.symbol(*source),
            wording.plane(cut),
            wording.number(&bound.value)
        )
    } else {
        format!(
            "{opening} Its cut lifts nothing, so the method ends with the bound {}. The point rounds to {}.",
            wording.number(&bound.value),
            wording.valued(round_to_set(point, *budget))
        )
    }
}
