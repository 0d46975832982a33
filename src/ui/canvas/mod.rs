//! Canvases that paint a scene, and turn pointers and keys into gestures.

mod screen;
mod size;

use std::time::Duration;

use kurbo::{Size, Vec2};
use leptos::html;
use leptos::prelude::*;
use web_sys::{HtmlCanvasElement, KeyboardEvent, PointerEvent, TouchEvent, WheelEvent};

pub use crate::plot::Gesture;
use crate::plot::{Palette, Pointers, Scene, Xy};
use crate::ui::memo::memo;
use crate::ui::signals::{Display, Page};
use screen::paint_on;
pub use screen::png;
pub use size::observe_size;
use size::{is_in_window, observe_pixels};

type Painter = Callback<(Size, Palette), Scene>;

/// Where the mouse is, in a scene of some size.
#[derive(Clone, Copy)]
pub struct Hover {
    pub at: Xy,
    pub size: Size,
}

/// How long a description may lag behind its picture. Nobody reads it at each key.
const DESCRIPTION_LAG: Duration = Duration::from_millis(600);

/// Runs `work` at once, and again at the moment that `wait` picks after anything it read has changed.
fn paced(wait: fn(Box<dyn FnOnce()>), work: impl Fn() + 'static) {
    let (moment, is_due) = (Trigger::new(), StoredValue::new(true));
    Effect::new(move || {
        moment.track();
        if std::mem::take(&mut *is_due.write_value()) {
            return work();
        }
        // This run reads nothing else, so further changes before that moment cost nothing.
        wait(Box::new(move || {
            // The canvas may be gone by now.
            if is_due.try_set_value(true).is_none() {
                moment.notify();
            }
        }));
    });
}

/// A scene that fills its box, made at most once a frame. Gestures come with the scene's size.
#[component]
pub fn Canvas(
    test_id: &'static str,
    description: Signal<String>,
    #[prop(into)] scene: Painter,
    #[prop(optional, into)] on_gesture: Option<Callback<(Gesture, Size)>>,
    /// Before any gesture: where a pointer goes down, the scene's size, and whether it is a finger.
    #[prop(optional, into)]
    on_press: Option<Callback<(Xy, Size, bool)>>,
    /// Whether a finger that lands here, in a scene of this size, has hold of something.
    #[prop(optional, into)]
    grabs: Option<Callback<(Xy, Size), bool>>,
    /// Gets nothing when the mouse leaves.
    #[prop(optional, into)]
    on_hover: Option<Callback<(Option<Hover>,)>>,
    #[prop(optional)] is_zoomable: bool,
    /// While the signal holds, a second scene lies over the first, and is painted on its own.
    #[prop(optional)]
    layer: Option<(Signal<bool>, Painter)>,
) -> impl IntoView {
    let display: Display = expect_context();
    let canvas = NodeRef::<html::Canvas>::new();
    let element = move || canvas.get().map(Into::into);
    let css_size = observe_size(element);
    let pixels = observe_pixels(element, css_size, display.pixel_ratio);
    let size = move || {
        let [width, height] = css_size.get();
        Size::new(width, height) / display.magnification.get()
    };
    // A hidden canvas reads neither its scene nor its description, so its picture is not prepared.
    let is_shown = memo(move || size().min_side() >= 1.0);

    // A drag leaves for later what nobody can see or read.
    let is_dragging = expect_context::<Page>().watch(|state| state.drag.is_on());
    let keep_painted = move |canvas: NodeRef<html::Canvas>, scene: Painter| {
        let painted = StoredValue::new(None);
        paced(request_animation_frame, move || {
            let (Some(canvas), true) = (canvas.get(), is_shown.get()) else { return };
            if is_dragging.get() && !is_in_window(&canvas) {
                return;
            }
            let frame = (scene.run((size(), display.palette.get())), pixels.get());
            if painted.read_value().as_ref() != Some(&frame) {
                paint_on(&canvas, &frame.0, frame.1);
                painted.set_value(Some(frame));
            }
        });
    };
    keep_painted(canvas, scene);
    let layer = move || {
        let (_, scene) = layer.filter(|(is_there, _)| is_there.get())?;
        let canvas = NodeRef::new();
        keep_painted(canvas, scene);
        Some(view! { <canvas class="layer" aria-hidden="true" node_ref=canvas /> })
    };
    let label = RwSignal::new(None);
    Effect::new(move || {
        if is_shown.get() {
            paced(
                |describe| set_timeout(describe, DESCRIPTION_LAG),
                move || {
                    if !is_dragging.get() {
                        label.set(Some(description.get()));
                    }
                },
            );
        }
    });

    let pointers = StoredValue::new(Pointers::default());
    let locate = move |x: i32, y: i32| {
        let corner = canvas
            .get_untracked()
            .map(|canvas| canvas.get_bounding_client_rect())
            .map_or([0.0; 2], |bounds| [bounds.left(), bounds.top()]);
        let offset = Vec2::new(f64::from(x) - corner[0], f64::from(y) - corner[1]);
        (offset / display.magnification.get_untracked()).to_point()
    };
    let emit = move |gesture: Option<Gesture>| {
        if let Some((gesture, on_gesture)) = gesture.zip(on_gesture) {
            on_gesture.run((gesture, untrack(size)));
        }
    };
    let hover = move |event: &PointerEvent, at: Option<Xy>| {
        if let Some(on_hover) = on_hover.filter(|_| event.pointer_type() != "touch") {
            on_hover.run((at.map(|at| Hover { at, size: untrack(size) }),));
        }
    };
    let on_move = move |event: PointerEvent| {
        let at = locate(event.client_x(), event.client_y());
        hover(&event, (event.buttons() == 0).then_some(at));
        emit(pointers.write_value().drag(event.pointer_id(), at));
    };
    let on_down = move |event: PointerEvent| {
        if event.button() == 0 {
            let _ =
                event_target::<HtmlCanvasElement>(&event).set_pointer_capture(event.pointer_id());
            let (at, is_finger) =
                (locate(event.client_x(), event.client_y()), event.pointer_type() == "touch");
            on_press.inspect(|on_press| on_press.run((at, untrack(size), is_finger)));
            emit(pointers.write_value().press(event.pointer_id(), at, is_finger));
        }
    };
    // Any other touch may scroll the page, until it moves sideways.
    let on_touch = move |event: TouchEvent| {
        let landing =
            event.touches().get(0).map(|touch| locate(touch.client_x(), touch.client_y()));
        let has_hold = event.touches().length() > 1
            || grabs.zip(landing).is_some_and(|(grabs, at)| grabs.run((at, untrack(size))));
        if has_hold && event.cancelable() {
            pointers.write_value().start_dragging();
            event.prevent_default();
        }
    };
    // A plain wheel scrolls the page. A pinch on a trackpad arrives with Ctrl.
    let on_wheel = move |event: WheelEvent| {
        if is_zoomable && (event.ctrl_key() || event.meta_key()) {
            event.prevent_default();
            emit(Some(Gesture::Zoom((-event.delta_y().clamp(-25.0, 25.0) / 120.0).exp())));
        }
    };
    let on_key = move |event: KeyboardEvent| {
        let is_plain = !(event.ctrl_key() || event.meta_key() || event.alt_key());
        if is_plain && let Some(gesture) = Gesture::of_key(&event.key(), event.shift_key()) {
            event.prevent_default();
            emit(Some(gesture));
        }
    };
    view! {
        <div class="canvas">
            <canvas
                node_ref=canvas
                data-testid=test_id
                role="img"
                tabindex=on_gesture.map(|_| "0")
                aria-label=label
                on:pointerdown=on_down
                on:pointermove=on_move
                on:pointerleave=move |event| hover(&event, None)
                on:pointerup=move |event| emit(pointers.write_value().release(event.pointer_id()))
                on:pointercancel=move |event| _ = pointers.write_value().release(event.pointer_id())
                on:touchstart=on_touch
                on:wheel=on_wheel
                on:keydown=on_key
            />
            {layer}
        </div>
    }
}
