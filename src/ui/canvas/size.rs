use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};

use crate::plot::Xy;
use crate::ui::memo::memo;

/// Follows the size of an element in CSS pixels, from when it exists.
pub fn observe_size(element: impl Fn() -> Option<Element> + 'static) -> Signal<Xy> {
    let size = RwSignal::new([0.0; 2]);
    Effect::new(move || {
        let Some(element) = element() else { return };
        let measured = element.clone();
        let on_resize = Closure::<dyn Fn()>::new(move || {
            let bounds = measured.get_bounding_client_rect();
            size.try_set([bounds.width(), bounds.height()]);
        });
        let observer = ResizeObserver::new(on_resize.into_js_value().unchecked_ref()).ok();
        let observer =
            StoredValue::new_local(observer.inspect(|observer| observer.observe(&element)));
        on_cleanup(move || {
            _ = observer.try_get_value().flatten().inspect(ResizeObserver::disconnect)
        });
    });
    memo(move || size.get())
}
