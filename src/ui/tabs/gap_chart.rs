//! The chart of gaps, and the list of the places that it marks.

use leptos::html;
use leptos::prelude::*;

use crate::content::changes;
use crate::document::sweep::{Sample, Sweep};
use crate::document::{Along, Choice};
use crate::formats::export::gaps_csv;
use crate::formats::figure::FigureKind;
use crate::number::Rational;
use crate::plot::{GapChart, Palette, Scene};
use crate::state::scheduler::Status;
use crate::state::{Edit, Message, ViewChange};
use crate::ui::canvas::Canvas;
use crate::ui::memo::{memo, shared};
use crate::ui::signals::{Exportable, Page};
use crate::ui::widgets::{Button, Select, reveal_on_opening};

fn set_value(page: Page, along: &Along, value: Rational) {
    let index =
        page.table().read_untracked().parameters.iter().position(|it| it.name == along.key());
    page.edit(match index {
        Some(index) => Edit::SlideParameter(index, value),
        None => Edit::Gamma(value),
    });
}

#[component]
pub fn GapChartPanel() -> impl IntoView {
    let page: Page = expect_context();
    let sweep = page.watch(|state| state.jobs.sweep.wanted().first().cloned());
    let sampled = page.watch(|state| -> (Vec<Sample>, bool) {
        let scheduler = &state.jobs.sweep;
        let filed = scheduler.wanted().first().and_then(|sweep| scheduler.get(sweep));
        filed.map_or_else(Default::default, |filed| {
            (filed.answer.clone().unwrap_or_default(), filed.status == Status::Done)
        })
    });
    let is_complete = memo(move || sampled.read().1);
    let chart =
        shared(move || Some(GapChart::new(sweep.get()?, sampled.get().0, is_complete.get())));
    let present = page
        .watch(|state| state.document().value_of(state.document().view.sweep.as_ref()?).cloned());
    let scene = move |size, palette: Palette| match &*chart.get() {
        Some(chart) => chart.scene(size, present.read().as_ref(), &palette),
        None => Scene::new(size, palette.paper),
    };
    let on_gesture = move |gesture, size| {
        if let (Some(chart), Some(present)) = (&*chart.get_untracked(), present.get_untracked())
            && let Some(value) = chart.value_after(gesture, size, &present)
        {
            set_value(page, &chart.sweep.along, value);
        }
    };
    Exportable {
        name: FigureKind::Gaps.label(),
        size: kurbo::Size::new(560.0, 340.0),
        control: None,
        scene: Callback::new(move |(size, palette)| {
            is_complete.get().then(|| scene(size, palette))
        }),
        csv: Some(Callback::new(move |()| {
            let sweep = sweep.get()?;
            is_complete.get().then(|| gaps_csv(&sweep, &sampled.read().0))
        })),
    }
    .offer();
    let description = memo(move || {
        let (chart, present) = (chart.get(), present.get());
        let both = (*chart).as_ref().zip(present);
        both.map_or_else(String::new, |(chart, value)| {
            format!(
                "{} Now {}.",
                chart.description(),
                chart.sweep.document.table.notation().given(&value)
            )
        })
    });
    let places = move || {
        if !is_complete.get() {
            return None;
        }
        let chart = chart.get();
        let chart = (*chart).as_ref()?;
        let start = changes::state(&chart.sweep, chart.samples.first()?);
        let Sweep { document, along, .. } = &chart.sweep;
        let rest = if !document.variables().contains(along) {
            format!(" {}", changes::idle(along))
        } else if chart.turns.is_empty() {
            " So it is at every sample.".into()
        } else {
            String::new()
        };
        let turns = chart.turns.iter().map(|turn| view! { <li>{turn.sentences.clone()}</li> });
        Some(view! { <p>{start} {rest}</p> <ol>{turns.collect_view()}</ol> })
    };
    let panel = NodeRef::<html::Div>::new();
    reveal_on_opening(panel, "canvas");
    view! {
        <div class="gap-chart" node_ref=panel aria-busy=move || (!is_complete.get()).to_string()>
            <Title />
            <Canvas test_id="sweep" description scene on_gesture on_press=move |_, _, _| page.send(Message::HoldValue) />
            <div class="caption" data-testid="sweep-places">{places}</div>
        </div>
    }
}

#[component]
fn Title() -> impl IntoView {
    let page: Page = expect_context();
    let along = page.select(|view| view.sweep.clone().unwrap_or(Along::Gamma));
    let variables = page.watch(|state| state.document().variables());
    let options = memo(move || {
        let mut all = variables.get();
        if !all.contains(&along.read()) {
            all.push(along.get());
        }
        let label =
            |along: &Along| if *along == Along::Gamma { "γ".into() } else { along.to_string() };
        all.into_iter().map(|along| (along.clone(), label(&along))).collect::<Vec<_>>()
    });
    let open = move |along| page.change_view(ViewChange::Sweep(along));
    view! {
        <div class="row">
            <h2>"Largest gaps along"</h2>
            <Select name="What the chart of gaps runs along" options value=along on_change=move |along| open(Some(along)) />
            <Button label="×" name="Close the chart of gaps" class="quiet push" on_press=move || open(None) />
        </div>
    }
}
