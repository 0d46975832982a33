//! Points to drag, whose coverage function the table follows.

use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent, PointerEvent};

use crate::analysis::Exemplars;
use crate::geometry::Point;
use crate::number::Rational;
use crate::state::Edit;
use crate::ui::canvas::Gesture;
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page};
use crate::ui::widgets::{Hint, Slider};

/// Points move on a grid of hundredths.
fn on_grid(position: f64) -> Rational {
    Rational::new((position.clamp(0.0, 1.0) * 100.0).round() as i64, 100)
}

#[component]
pub fn ExemplarPad() -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let exemplars = memo(move || page.table().read().exemplars.clone());
    let radius =
        memo(move || exemplars.get().map(|exemplars| exemplars.radius).unwrap_or_default());
    let reach = move || {
        let exemplars = exemplars.get()?;
        let places: Vec<_> = exemplars
            .points
            .iter()
            .take(derived.size.get())
            .map(|point| [point[0].to_f64(), 1.0 - point[1].to_f64()])
            .collect();
        let pairs = (0..places.len())
            .flat_map(|a| (0..a).map(move |b| (a, b)))
            .filter(|&(a, b)| exemplars.covers(a, b));
        let links: String = pairs
            .map(|(a, b)| {
                format!("M{} {}L{} {}", places[a][0], places[a][1], places[b][0], places[b][1])
            })
            .collect();
        let circles = places
            .into_iter()
            .map(|[x, y]| view! { <circle cx=x cy=y r=exemplars.radius.to_f64() /> })
            .collect_view();
        Some(view! {
            <svg viewBox="0 0 1 1" aria-hidden="true">
                {circles}
                <path d=links />
            </svg>
        })
    };
    view! {
        <div class="exemplars">
            <h2>
                <Hint text="g(A) is minus the number of points within ε of a point of A. Drag the points.">"Exemplars"</Hint>
            </h2>
            <div class="pad">
                {reach}
                {move || {
                    (0..derived.size.get()).map(|element| view! { <Handle element exemplars /> }).collect_view()
                }}
            </div>
            <div class="row">
                <span class="figure">
                    {memo(move || format!("ε = {}", radius.read().decimal()))}
                </span>
                <Slider
                    name="ε, how far a point covers"
                    value=radius
                    step=Rational::new(1, 100)
                    range=[Rational::ZERO, Rational::ONE]
                    on_change=move |radius| page.edit(Edit::Radius(radius))
                />
            </div>
        </div>
    }
}

#[component]
fn Handle(element: usize, exemplars: Signal<Option<Exemplars>>) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let place = move || {
        exemplars
            .get()
            .and_then(|exemplars| {
                exemplars.points.get(element).map(|point| [0, 1].map(|axis| point[axis].to_f64()))
            })
            .unwrap_or_default()
    };
    let move_to = move |place: [f64; 2]| {
        page.edit(Edit::MoveExemplar(element, Point(place.map(on_grid).into())))
    };
    let on_down = |event: PointerEvent| {
        _ = event_target::<Element>(&event).set_pointer_capture(event.pointer_id())
    };
    let on_move = move |event: PointerEvent| {
        let handle: Element = event_target(&event);
        if handle.has_pointer_capture(event.pointer_id())
            && let Some(pad) = handle.parent_element()
        {
            let pad = pad.get_bounding_client_rect();
            move_to([
                (f64::from(event.client_x()) - pad.left()) / pad.width(),
                (pad.bottom() - f64::from(event.client_y())) / pad.height(),
            ]);
        }
    };
    let on_key = move |event: KeyboardEvent| {
        if let Some(Gesture::Arrow(steps)) = Gesture::of_key(&event.key(), event.shift_key()) {
            event.prevent_default();
            move_to([0, 1].map(|axis| untrack(place)[axis] + steps[axis] as f64 / 100.0));
        }
    };
    view! {
        <button
            type="button"
            data-testid=format!("exemplar-{element}")
            style=move || format!("left: {}%; bottom: {}%", 100.0 * place()[0], 100.0 * place()[1])
            aria-label=move || {
                format!(
                    "Point {} at {}, {}. Drag it, or use the arrow keys.",
                    derived.names.read().get(element),
                    place()[0],
                    place()[1],
                )
            }
            on:pointerdown=on_down
            on:pointermove=on_move
            on:keydown=on_key
        >
            {memo(move || derived.names.read().get(element).chars().take(2).collect::<String>())}
        </button>
    }
}
