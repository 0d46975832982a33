use leptos::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;

use super::Store;
use crate::extension::OperatorId;
use crate::plot::{Colour, Palette};
use crate::ui::computed::Computed;

/// How much larger than usual everything is drawn at a projector.
const PRESENTATION_SCALE: f64 = 1.45;

/// What the canvases need to know of the screen and the theme.
#[derive(Clone, Copy)]
pub struct Display {
    pub palette: Computed<Palette>,
    pub pixel_ratio: Computed<f64>,
    pub magnification: Computed<f64>,
}

impl Display {
    pub fn new(store: Store) -> Self {
        let changed = Trigger::new();
        window_event_listener(leptos::ev::resize, move |_| changed.notify());
        if let Ok(Some(scheme)) = window().match_media("(prefers-color-scheme: dark)") {
            let listener = Closure::<dyn Fn()>::new(move || changed.notify()).into_js_value();
            scheme.set_onchange(Some(listener.unchecked_ref()));
            // A query that nobody holds is collected, listener and all.
            StoredValue::new_local(scheme);
        }
        Self {
            palette: Computed::new(move || {
                changed.track();
                palette_from_css().unwrap_or(Palette::LIGHT)
            }),
            pixel_ratio: Computed::new(move || {
                changed.track();
                window().device_pixel_ratio()
            }),
            magnification: Computed::new(move || {
                if store.is_presenting.get() { PRESENTATION_SCALE } else { 1.0 }
            }),
        }
    }
}

fn palette_from_css() -> Option<Palette> {
    let style = window().get_computed_style(&document().document_element()?).ok()??;
    let colour = |name: &str| {
        let value = style.get_property_value(&format!("--{name}")).ok()?;
        u32::from_str_radix(value.trim().strip_prefix('#')?, 16).ok().map(Colour::hex)
    };
    let operators: Option<Vec<_>> = OperatorId::ALL
        .iter()
        .map(|operator| colour(&crate::ui::widgets::colour_name(*operator)))
        .collect();
    Some(Palette {
        paper: colour("paper")?,
        ink: colour("ink")?,
        muted: colour("muted")?,
        grid: colour("grid")?,
        operators: operators?.try_into().ok()?,
    })
}
