use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;

use super::Store;
use crate::plot::Palette;
use crate::ui::browser::storage;
use crate::ui::memo::memo;

/// How much larger than usual everything is drawn at a projector.
const PRESENTATION_SCALE: f64 = 1.35;

/// What the canvases need to know of the screen and the theme.
#[derive(Clone, Copy)]
pub struct Display {
    pub palette: Signal<Palette>,
    pub pixel_ratio: Signal<f64>,
    pub magnification: Signal<f64>,
    system_is_dark: Signal<bool>,
    /// The theme that the user chose, if it is not the system's.
    chosen_is_dark: RwSignal<Option<bool>>,
}

/// Follows a media query, which may itself change.
fn matches(query: impl Fn() -> String + 'static, on_change: impl Fn(bool) + Copy + 'static) {
    // The effect holds the list, which the browser would otherwise collect with its listener.
    Effect::new(move |_| {
        let list = window().match_media(&query()).ok().flatten()?;
        let watched = list.clone();
        let listener = Closure::<dyn Fn()>::new(move || on_change(watched.matches()));
        list.set_onchange(Some(listener.into_js_value().unchecked_ref()));
        Some(list)
    });
}

impl Display {
    pub fn new(store: Store) -> Self {
        const DARK: &str = "(prefers-color-scheme: dark)";
        let at_start = window().match_media(DARK).ok().flatten().is_some_and(|list| list.matches());
        let system_is_dark = RwSignal::new(at_start);
        matches(|| DARK.into(), move |is_dark| system_is_dark.set(is_dark));
        let chosen_is_dark = RwSignal::new(storage::THEME.read().map(|theme| theme == "dark"));
        let is_dark = memo(move || chosen_is_dark.get().unwrap_or(system_is_dark.get()));
        let set_theme = move |_| {
            let theme = if is_dark.get() { "dark" } else { "light" };
            document().document_element().map(|root| root.set_attribute("data-theme", theme));
        };
        // Before the first paint, so that the page never shows without its colours.
        StoredValue::new_local(RenderEffect::new(set_theme));

        let ratio = RwSignal::new(window().device_pixel_ratio());
        let measure = move || ratio.set(window().device_pixel_ratio());
        let pixel_ratio = memo(move || ratio.get());
        matches(move || format!("(resolution: {}dppx)", pixel_ratio.get()), move |_| measure());
        window_event_listener(ev::resize, move |_| measure());
        Self {
            palette: memo(move || if is_dark.get() { Palette::DARK } else { Palette::LIGHT }),
            pixel_ratio,
            magnification: memo(move || {
                let is_slide = store.is_presenting.get() && !store.player.shows_everything.get();
                if is_slide { PRESENTATION_SCALE } else { 1.0 }
            }),
            system_is_dark: system_is_dark.into(),
            chosen_is_dark,
        }
    }

    /// Switching back to the system's theme follows the system again.
    pub fn switch_theme(self) {
        let is_dark = !self.palette.get_untracked().is_dark;
        let chosen =
            Some(is_dark).filter(|&is_dark| is_dark != self.system_is_dark.get_untracked());
        self.chosen_is_dark.set(chosen);
        storage::THEME.write(chosen.map(|is_dark| if is_dark { "dark" } else { "light" }));
    }
}
