//! The chart, on which a budget is pointed at.

use kurbo::Size;
use leptos::prelude::*;
use web_sys::{Element, PointerEvent};

use super::run::Run;
use crate::plot::experiment::Chart;
use crate::plot::{Palette, Scene, Xy};
use crate::ui::canvas::{Canvas, Gesture};
use crate::ui::memo::memo;
use crate::ui::signals::{Display, Exportable};

const EXPORT_SIZE: Size = Size::new(760.0, 480.0);

#[component]
pub fn ChartFigure() -> impl IntoView {
    let (run, display): (Run, Display) = (expect_context(), expect_context());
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
    let on_hover = move |event: PointerEvent| {
        let bounds = event_target::<Element>(&event).get_bounding_client_rect();
        let scale = display.magnification.get_untracked();
        let at = Xy::new((f64::from(event.client_x()) - bounds.left()) / scale, 0.0);
        let budget = budget_at(Size::new(bounds.width(), bounds.height()) / scale, at);
        run.hovered.set(if event.pointer_type() == "touch" { None } else { budget });
    };
    let description = memo(move || match chart.get() {
        Some(chart) => chart.description(run.pointed.get()),
        None => "The chart, still empty".into(),
    });
    view! {
        <figure on:pointermove=on_hover on:pointerleave=move |_| run.hovered.set(None)>
            <Canvas
                test_id="experiment-chart"
                description
                scene=move |size, palette: Palette| scene(size, palette).unwrap_or_else(|| Scene::new(size, palette.paper))
                on_gesture
            />
        </figure>
    }
}
