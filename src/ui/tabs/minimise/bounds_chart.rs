use leptos::prelude::*;

use crate::document::Control;
use crate::document::View;
use crate::plot::{Bounds, Palette, Scene};
use crate::ui::canvas::Canvas;
use crate::ui::memo::shared;
use crate::ui::signals::{Answers, Derived, Exportable};

/// For every budget, how far each bound stays below the best set.
#[component]
pub fn BoundsChart(budget: Signal<usize>) -> impl IntoView {
    let (derived, answers): (Derived, Answers) = (expect_context(), expect_context());
    let listed = derived.select(View::listed);
    // Nothing until the worker has every minimum.
    let bounds = shared(move || {
        let wording = derived.wording.get();
        let minima = |operator| {
            let values = (1..=derived.size.get())
                .map(|budget| Some(answers.minimum(operator, budget)?.value));
            Some((operator, values.collect::<Option<_>>()?))
        };
        let extensions =
            listed.get().into_iter().filter(|&id| wording.extensions.miss(id).is_none());
        let minima = extensions.map(minima).collect::<Option<_>>()?;
        Some(Bounds::new((*wording).clone(), minima, budget.get()))
    });
    let scene =
        move |(size, palette): (_, Palette)| Some((*bounds.get()).as_ref()?.scene(size, &palette));
    let description = Signal::derive(move || match &*bounds.get() {
        Some(bounds) => bounds.description(),
        None => "The bounds are being worked out.".into(),
    });
    Exportable {
        name: "Bounds",
        size: kurbo::Size::new(560.0, 340.0),
        control: Some(Control::Chart),
        scene: Callback::new(scene),
        csv: None,
    }
    .offer();
    view! {
        <div class="bounds" aria-busy=move || bounds.read().is_none().to_string()>
            <h2>"Gap to the best set"</h2>
            <Canvas
                test_id="bounds"
                description
                scene=move |size, palette: Palette| {
                    scene((size, palette)).unwrap_or_else(|| Scene::new(size, palette.paper))
                }
            />
        </div>
    }
}
