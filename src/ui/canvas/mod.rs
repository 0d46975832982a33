//! Canvases that paint a scene, and turn pointers and keys into gestures.

mod gestures;
mod screen;
mod size;

use leptos::html;
use leptos::prelude::*;
use web_sys::{HtmlCanvasElement, KeyboardEvent, PointerEvent, TouchEvent, WheelEvent};

use crate::document::{Choice, Picture};
use crate::plot::{Palette, Scene, Xy};
use crate::ui::state::{Display, Pictures};
pub use gestures::Gesture;
use gestures::Pointers;
pub use screen::paint_on;
pub use size::observe_size;

/// One of the three pictures of the function.
#[component]
pub fn PictureCanvas(
    picture: Picture,
    #[prop(into)] on_gesture: Callback<(Gesture, Xy)>,
    #[prop(optional, into)] grabs: Option<Callback<(Xy, Xy), bool>>,
) -> impl IntoView {
    let pictures: Pictures = expect_context();
    view! {
        <Canvas
            test_id=picture.key()
            description=Signal::derive(move || pictures.description(picture))
            scene=move |size, palette| pictures.scene(picture, size, &palette)
            on_gesture
            grabs=grabs.unwrap_or(Callback::new(|_| false))
            is_zoomable=picture == Picture::Surfaces
        />
    }
}

/// A scene that fills its box, painted at most once a frame. Gestures come with the scene's size.
#[component]
pub fn Canvas(
    test_id: &'static str,
    description: Signal<String>,
    #[prop(into)] scene: Callback<(Xy, Palette), Scene>,
    #[prop(optional, into)] on_gesture: Option<Callback<(Gesture, Xy)>>,
    /// Whether a finger that lands here, in a scene of this size, has hold of something.
    #[prop(optional, into)]
    grabs: Option<Callback<(Xy, Xy), bool>>,
    #[prop(optional)] is_zoomable: bool,
) -> impl IntoView {
    let display: Display = expect_context();
    let canvas = NodeRef::<html::Canvas>::new();
    let css_size = observe_size(move || canvas.get().map(Into::into));
    let size = move || css_size.get().map(|side| side / display.magnification.get());

    let unpainted = StoredValue::new(None::<(Scene, f64)>);
    let paint_frame = move || {
        let (scene, scale) = unpainted.try_update_value(Option::take)??;
        paint_on(&canvas.get_untracked()?, &scene, scale)
    };
    Effect::new(move || {
        if size().iter().all(|&side| side >= 1.0) {
            let frame = (
                scene.run((size(), display.palette.get())),
                display.pixel_ratio.get() * display.magnification.get(),
            );
            if unpainted.write_value().replace(frame).is_none() {
                request_animation_frame(move || _ = paint_frame());
            }
        }
    });

    let pointers = StoredValue::new(Pointers::default());
    let locate = move |x: i32, y: i32| {
        let corner = canvas
            .get_untracked()
            .map(|canvas| canvas.get_bounding_client_rect())
            .map_or([0.0; 2], |bounds| [bounds.left(), bounds.top()]);
        [f64::from(x) - corner[0], f64::from(y) - corner[1]]
            .map(|offset| offset / display.magnification.get_untracked())
    };
    let emit = move |gesture: Option<Gesture>| {
        if let Some((gesture, on_gesture)) = gesture.zip(on_gesture) {
            on_gesture.run((gesture, untrack(size)));
        }
    };
    let on_down = move |event: PointerEvent| {
        if event.button() == 0 {
            let _ =
                event_target::<HtmlCanvasElement>(&event).set_pointer_capture(event.pointer_id());
            emit(pointers.write_value().press(
                event.pointer_id(),
                locate(event.client_x(), event.client_y()),
                event.pointer_type() == "touch",
            ));
        }
    };
    // Any other touch may scroll the page, until it moves sideways.
    let on_touch = move |event: TouchEvent| {
        let landing =
            event.touches().get(0).map(|touch| locate(touch.client_x(), touch.client_y()));
        let has_hold = event.touches().length() > 1
            || grabs.zip(landing).is_some_and(|(grabs, at)| grabs.run((at, untrack(size))));
        if has_hold && event.cancelable() {
            pointers.write_value().take_hold();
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
        emit(
            Gesture::of_key(&event.key(), event.shift_key())
                .filter(|_| is_plain)
                .inspect(|_| event.prevent_default()),
        );
    };
    view! {
        <div class="canvas">
            <canvas
                node_ref=canvas
                data-testid=test_id
                role="img"
                tabindex="0"
                aria-label=description
                on:pointerdown=on_down
                on:pointermove=move |event| emit(
                    pointers
                        .write_value()
                        .drag(event.pointer_id(), locate(event.client_x(), event.client_y())),
                )
                on:pointerup=move |event| emit(pointers.write_value().release(event.pointer_id()))
                on:pointercancel=move |event| _ = pointers.write_value().release(event.pointer_id())
                on:touchstart=on_touch
                on:wheel=on_wheel
                on:keydown=on_key
            />
        </div>
    }
}
