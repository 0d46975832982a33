use js_sys::Reflect;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{
    Element, ResizeObserver, ResizeObserverBoxOptions, ResizeObserverEntry, ResizeObserverOptions,
    ResizeObserverSize,
};

use crate::ui::memo::memo;

/// Follows a measure of one of an element's boxes, from when the element exists.
fn observe(
    element: impl Fn() -> Option<Element> + 'static,
    observed: ResizeObserverBoxOptions,
    measure: fn(ResizeObserverEntry) -> [f64; 2],
) -> Signal<[f64; 2]> {
    let size = RwSignal::new([0.0; 2]);
    Effect::new(move || {
        let Some(element) = element() else { return };
        let on_resize = Closure::<dyn Fn(js_sys::Array)>::new(move |entries: js_sys::Array| {
            size.try_set(measure(entries.at(-1).unchecked_into()));
        });
        let observer = ResizeObserver::new(on_resize.into_js_value().unchecked_ref())
            .expect("an observer needs only a function");
        let options = ResizeObserverOptions::new();
        options.set_box(observed);
        observer.observe_with_options(&element, &options);
        let observer = StoredValue::new_local(observer);
        on_cleanup(move || _ = observer.try_with_value(ResizeObserver::disconnect));
    });
    memo(move || size.get())
}

/// The size of an element in CSS pixels.
pub fn observe_size(element: impl Fn() -> Option<Element> + 'static) -> Signal<[f64; 2]> {
    observe(element, ResizeObserverBoxOptions::ContentBox, |entry| {
        let bounds = entry.target().get_bounding_client_rect();
        [bounds.width(), bounds.height()]
    })
}

fn reports_device_pixels() -> bool {
    Reflect::get(&window(), &"ResizeObserverEntry".into())
        .and_then(|class| Reflect::get(&class, &"prototype".into()))
        .and_then(|entry| Reflect::has(&entry, &"devicePixelContentBoxSize".into()))
        .is_ok_and(|has| has)
}

/// The device pixels that an element covers. At a fractional ratio that depends on where it lies,
/// so the browser is asked, if it can tell.
pub fn observe_pixels(
    element: impl Fn() -> Option<Element> + 'static,
    css_size: Signal<[f64; 2]>,
    ratio: Signal<f64>,
) -> Signal<[u32; 2]> {
    let reported = reports_device_pixels().then(|| {
        observe(element, ResizeObserverBoxOptions::DevicePixelContentBox, |entry| {
            let size: ResizeObserverSize =
                entry.device_pixel_content_box_size().at(0).unchecked_into();
            [size.inline_size(), size.block_size()]
        })
    });
    memo(move || {
        let expected = css_size.get().map(|side| side * ratio.get());
        // Under an emulated ratio, the browser reports the pixels of the real screen.
        let is_plausible =
            |size: &[f64; 2]| (0..2).all(|axis| (size[axis] - expected[axis]).abs() <= 1.0);
        let size = reported.map(|size| size.get()).filter(is_plausible).unwrap_or(expected);
        size.map(|side| side.round() as u32)
    })
}

pub fn is_in_window(element: &Element) -> bool {
    let bounds = element.get_bounding_client_rect();
    let height = window().inner_height().ok().and_then(|height| height.as_f64());
    bounds.bottom() > 0.0 && height.is_none_or(|height| bounds.top() < height)
}
