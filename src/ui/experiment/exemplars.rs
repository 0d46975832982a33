//! One budget's best set: how good it is, and what each exemplar covers.

use itertools::Itertools;
use kurbo::Size;
use leptos::prelude::*;

use super::gallery::{gallery, listed};
use super::run::Run;
use crate::content::experiment::{conclusion, remark};
use crate::experiment::Selection;
use crate::number::Rational;
use crate::plot::experiment::scatter;
use crate::plot::{Palette, Scene};
use crate::state::experiment::Data;
use crate::ui::canvas::Canvas;
use crate::ui::memo::memo;
use crate::ui::signals::Exportable;
use crate::ui::widgets::Slider;

const EXPORT_SIZE: Size = Size::new(520.0, 480.0);

#[derive(Clone, PartialEq)]
struct Best {
    data: Data,
    selection: Selection,
    eps: f64,
}

#[component]
pub fn Exemplars() -> impl IntoView {
    let run: Run = expect_context();
    let best = memo(move || {
        let data = run.data.get()?;
        run.with_results(|results| {
            let selection = results.best(run.pointed.get().min(results.budgets()));
            Best { data, selection, eps: results.eps }
        })
    });
    let is_planar = memo(move || {
        best.read().as_ref().is_some_and(|best| best.data.table.points.dimension() == 2)
    });
    let groups = memo(move || {
        best.get().map(|best| (best.data, best.selection.groups, best.selection.uncovered))
    });
    let gallery = move || {
        groups
            .get()
            .map(|(data, groups, uncovered)| gallery(&data, run.raster.get(), groups, uncovered))
    };
    view! {
        <div class="exemplars-side">
            <div class="row">
                <h2>"Budget"</h2>
                <Slider
                    name="Budget"
                    value=memo(move || Rational::integer(run.pointed.get()))
                    step=Rational::ONE
                    range=memo(move || [Rational::ONE, Rational::integer(run.budgets.get())])
                    on_change=move |budget: Rational| run.choose_budget(budget.to_f64() as usize)
                />
                <b class="figure">{run.pointed}</b>
            </div>
            <div class="conclusion" aria-live="polite" data-testid="experiment-sentence">
                <p>{move || best.read().as_ref().map(|best| conclusion(&best.selection, best.data.noun()))}</p>
                <p class="caption">
                    {move || best.read().as_ref().map(|best| remark(&best.selection, run.status.read().is_running()))}
                </p>
            </div>
            <Show when=move || !is_planar.get() fallback=move || view! { <Scatter best /> }>
                <div class="gallery" role="group" aria-label="Exemplars" tabindex="0" data-testid="experiment-exemplars">
                    {gallery}
                </div>
            </Show>
            <p class="caption footnote">
                "No set lies below a bound, so higher is tighter. "
                "These figures are floating point, unlike the rest of the page."
            </p>
        </div>
    }
}

#[component]
fn Scatter(best: Signal<Option<Best>>) -> impl IntoView {
    let run: Run = expect_context();
    let scene = move |size, palette: Palette| {
        let Best { data, selection, eps } =
            best.get().filter(|best| best.data.table.points.dimension() == 2)?;
        Some(scatter(&data.table.points, &data.table.axes, (&selection, eps), size, &palette))
    };
    let exported = Callback::new(move |(size, palette)| run.saved(size, palette, scene));
    Exportable { name: "Scatter", size: EXPORT_SIZE, control: None, scene: exported, csv: None }
        .offer();
    let exemplars = memo(move || {
        let Some(Best { data, selection, .. }) = best.get() else { return String::new() };
        let useful = selection.groups.iter().filter(|(_, new)| !new.is_empty());
        format!(
            "Exemplars: {}.",
            listed(&data, &useful.map(|(exemplar, _)| *exemplar).collect_vec())
        )
    });
    view! {
        <figure>
            <Canvas
                test_id="experiment-scatter"
                description=memo(move || format!("The points, and a disc of radius ε around each exemplar. {}", exemplars.get()))
                scene=move |size, palette: Palette| scene(size, palette).unwrap_or_else(|| Scene::new(size, palette.paper))
            />
        </figure>
        <p class="caption names" tabindex="0">{exemplars}</p>
    }
}
