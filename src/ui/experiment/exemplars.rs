//! One budget's best set: how good it is, and what each exemplar covers.

use itertools::Itertools;
use kurbo::Size;
use leptos::prelude::*;

use super::chart::choose_budget;
use super::data::Data;
use super::gallery::{gallery, listed};
use super::run::Run;
use crate::experiment::{Selection, Source};
use crate::number::Rational;
use crate::plot::experiment::scatter;
use crate::plot::{Palette, Scene};
use crate::ui::canvas::Canvas;
use crate::ui::memo::memo;
use crate::ui::signals::{Exportable, Page};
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
    let (page, run): (Page, Run) = (expect_context(), expect_context());
    let best = memo(move || {
        let results = run.results.read();
        let (data, results) = results.as_ref()?;
        let selection = results.best(run.pointed.get().min(results.budgets()));
        Some(Best { data: data.clone(), selection, eps: results.eps })
    });
    let is_planar = memo(move || {
        best.read().as_ref().is_some_and(|best| best.data.table.points.dimension() == 2)
    });
    let groups = memo(move || {
        best.get().map(|best| (best.data, best.selection.groups, best.selection.uncovered))
    });
    let gallery =
        move || groups.get().map(|(data, groups, uncovered)| gallery(&data, groups, uncovered));
    view! {
        <div class="exemplars-side">
            <div class="row">
                <h2>"Budget"</h2>
                <Slider
                    name="Budget"
                    value=memo(move || Rational::integer(run.pointed.get()))
                    step=Rational::ONE
                    range=memo(move || [Rational::ONE, Rational::integer(run.budgets.get())])
                    on_change=move |budget: Rational| choose_budget(page, run, budget.to_f64() as usize)
                />
                <b class="figure">{run.pointed}</b>
            </div>
            <div class="conclusion" aria-live="polite" data-testid="experiment-sentence">
                <p>{move || best.read().as_ref().map(sentence)}</p>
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

fn sentence(Best { data, selection, .. }: &Best) -> String {
    let Selection { covered, limit, .. } = selection;
    let (budget, size, noun) = (selection.groups.len(), data.table.points.len(), data.noun);
    format!(
        "The best set found covers {covered} of the {size} {noun}, and no set of {budget} covers more than {limit}."
    )
}

fn remark(selection: &Selection, is_running: bool) -> String {
    let source = match selection.source {
        Source::Mixed => "It is the mixed cuts’ solution, rounded.",
        Source::Margin => "It is Mγ’s solution, rounded.",
        Source::Greedy => "It is the greedy choice.",
    };
    let standing = match (selection.covered == selection.limit, selection.is_provisional) {
        (true, _) => " It is optimal.",
        (false, true) if is_running => " The bound may still tighten.",
        (false, true) => " The run was cut short: the bound is valid, but could be tighter.",
        (false, false) => "",
    };
    format!("{source}{standing}")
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
