//! The chart, on which a budget is pointed at.

use kurbo::Size;
use leptos::prelude::*;

use super::run::Run;
use crate::plot::experiment::Chart;
use crate::plot::{Palette, Scene};
use crate::ui::canvas::{Canvas, Gesture, Hover};
use crate::ui::memo::memo;
use crate::ui::signals::Exportable;

const EXPORT_SIZE: Size = Size::new(760.0, 480.0);

#[component]
pub fn ChartFigure() -> impl IntoView {
    let run: Run = expect_context();
    let chart = memo(move || {
        run.with_results(|results| Chart::new(results, run.status.read().is_running()))
    });
    let scene =
        move |size, palette: Palette| Some(chart.get()?.scene(size, &palette, run.pointed.get()));
    let exported = Callback::new(move |(size, palette)| run.saved(size, palette, scene));
    Exportable { name: "Chart", size: EXPORT_SIZE, control: None, scene: exported, csv: None }
        .offer();

    let budget_at = move |size, at| Some(chart.get_untracked()?.budget_at(size, at));
    let on_gesture = move |gesture, size| {
        let budget = match gesture {
            Gesture::Point { at, .. } => budget_at(size, at),
            Gesture::Arrow([across, up]) => Some(
                run.pointed.get_untracked().saturating_add_signed((across + up).signum() as isize),
            ),
            _ => None,
        };
        budget.inspect(|&budget| run.choose_budget(budget));
    };
    let on_hover = move |hover: Option<Hover>| {
        run.hovered.set(hover.and_then(|Hover { at, size }| budget_at(size, at)))
    };
    let description = memo(move || match chart.get() {
        Some(chart) => chart.description(run.pointed.get()),
        None => "The chart, still empty".into(),
    });
    view! {
        <figure>
            <Canvas
                test_id="experiment-chart"
                description
                scene=move |size, palette: Palette| scene(size, palette).unwrap_or_else(|| Scene::new(size, palette.paper))
                on_gesture
                on_hover
            />
        </figure>
    }
}
