use std::time::Duration;

use leptos::prelude::*;

use crate::analysis::{CuttingPlanes, Round, Step, round_to_set};
use crate::content::wording;
use crate::document::View;
use crate::extension::OperatorId;
use crate::extension::built_in;
use crate::ui::computed::Computed;
use crate::ui::state::{Derived, Store};
use crate::ui::widgets::{Button, OperatorChecks, text};

const TEMPO: Duration = Duration::from_millis(900);

#[component]
pub fn CuttingPlanesPanel() -> AnyView {
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    let (cutters, rounds) =
        (store.select(|view| view.cutters.clone()), store.select(|view| view.rounds.clone()));
    let has_ended =
        Computed::new(move || matches!(&*derived.run.read(), Some(run) if run.has_ended));
    let is_at_start = Computed::new(move || rounds.read().is_empty());

    // The probe follows the step, so that the pictures show where the cut is made.
    let go = move |step: fn(&mut View)| {
        let taken = derived.run.get_untracked().map(|run| run.rounds).unwrap_or_default();
        store.update_view(|view| {
            view.rounds = taken;
            step(view);
        });
        if let Some(last) = derived.run.get_untracked().and_then(|mut run| run.steps.pop()) {
            store.update_view(|view| view.move_probe(last.point));
        }
    };
    let is_playing = RwSignal::new(false);
    let tick = move || match (is_playing.get_untracked(), has_ended.get_untracked()) {
        (true, false) => go(View::step_forward),
        _ => is_playing.set(false),
    };
    let timer = set_interval_with_handle(tick, TEMPO).ok();
    on_cleanup(move || timer.into_iter().for_each(|timer| timer.clear()));

    let alone =
        Computed::new(move || CuttingPlanes::run(&derived.extensions.read(), &[], &rounds.get()));
    let race = move || {
        let run = derived.run.get().filter(|_| !cutters.read().is_empty())?;
        Some(format!("Bounds so far: {}. With Mγ alone: {}.", bounds(&run), bounds(&alone.read())))
    };
    let unsound = move || {
        let mut cutters = cutters.get().into_iter().chain([built_in::M]);
        cutters
            .find_map(|operator| derived.miss(operator))
            .map(|miss| format!("{miss} Its cuts give no true bound."))
    };
    view! {
        <div class="cutting">
            <h2>"Cutting planes"</h2>
            <OperatorChecks
                name="Cuts from Mγ and"
                operators=&[built_in::S, built_in::J1, built_in::J2]
                chosen=cutters
                on_change=move |cutters| store.update_view(|view| view.cutters = cutters)
            />
            <div class="row">
                <Button
                    label="Step back"
                    on_press=move || go(View::step_back)
                    disabled=is_at_start
                />
                <Button
                    label="Step"
                    class="primary"
                    on_press=move || go(View::step_forward)
                    disabled=has_ended
                />
                <Button
                    label=text(move || if is_playing.get() { "Pause" } else { "Play" }.into())
                    on_press=move || is_playing.update(|is_playing| *is_playing ^= true)
                    disabled=has_ended
                />
                <Button
                    label="Clear"
                    class="quiet"
                    on_press=move || store.update_view(|view| view.rounds.clear())
                    disabled=is_at_start
                />
            </div>
            <p data-testid="cut" aria-live="polite">
                {text(move || narrate(derived, &rounds.get()))}
            </p>
            <p class="caption" data-testid="race">
                {race}
            </p>
            <p class="caption">{unsound}</p>
        </div>
    }
    .into_any()
}

fn bounds(run: &CuttingPlanes) -> String {
    let values: Vec<_> =
        run.steps.iter().filter(|step| step.lifts).map(|step| step.bound.value.brief()).collect();
    format!("{}{}", values.join(", "), if run.has_ended { " (ended)" } else { "" })
}

fn narrate(derived: Derived, rounds: &[Round]) -> String {
    let (Some(run), names) = (derived.run.get(), derived.names.get()) else {
        return "Start at x = 0. Each step adds the plane that is highest there as a cut, and moves to the lowest point of the cuts.".into();
    };
    let (Some(Step { point, subset, source, cut, lifts, bound, budget }), Some(1..)) =
        (run.steps.last(), rounds.last().map(|round| round.steps))
    else {
        return format!("The {} cuts so far are kept for this budget.", run.cuts().count());
    };
    let opening =
        format!("Step {}. At {}, Mγ picks {}.", run.steps.len(), point.brief(), names.of(*subset));
    if *lifts {
        format!(
            "{opening} The cut is {}'s piece, {}. The bound is {}.",
            source.symbol(),
            wording::plane(cut, &names, point.len()),
            bound.value.brief()
        )
    } else {
        let rounded = round_to_set(point, *budget);
        let value = derived.g.read()[rounded].brief();
        format!(
            "{opening} Its cut lifts nothing, so the method ends with the bound {}. The point rounds to {}: {value}.",
            bound.value.brief(),
            names.of(rounded)
        )
    }
}
