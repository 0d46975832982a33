use std::time::Duration;

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::MediaQueryList;

use super::Page;
use crate::plot::Palette;
use crate::state::{Message, ScreenChange};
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
    page: Page,
}

fn follow_system_theme() -> RwSignal<bool> {
    let list = window().match_media("(prefers-color-scheme: dark)").ok().flatten();
    let is_dark = RwSignal::new(list.as_ref().is_some_and(MediaQueryList::matches));
    if let Some(list) = list {
        // The listener holds the list, which the browser would otherwise collect.
        let watched = list.clone();
        let listener = Closure::<dyn Fn()>::new(move || is_dark.set(watched.matches()));
        list.set_onchange(Some(listener.into_js_value().unchecked_ref()));
    }
    is_dark
}

/// Not every change of the ratio sends an event, so it is also looked up now and then.
fn follow_pixel_ratio() -> Signal<f64> {
    let ratio = RwSignal::new(window().device_pixel_ratio());
    let measure = move || ratio.set(window().device_pixel_ratio());
    window_event_listener(ev::resize, move |_| measure());
    set_interval(measure, Duration::from_millis(500));
    memo(move || ratio.get())
}

impl Display {
    pub fn new(page: Page) -> Self {
        let system_is_dark = follow_system_theme();
        let chosen_is_dark = page.watch(|state| state.screen.is_dark);
        let is_dark = memo(move || chosen_is_dark.get().unwrap_or(system_is_dark.get()));
        let set_theme = move |_| {
            let theme = if is_dark.get() { "dark" } else { "light" };
            document().document_element().map(|root| root.set_attribute("data-theme", theme));
        };
        // Before the first paint, so that the page never shows without its colours.
        StoredValue::new_local(RenderEffect::new(set_theme));

        Self {
            palette: memo(move || if is_dark.get() { Palette::DARK } else { Palette::LIGHT }),
            pixel_ratio: follow_pixel_ratio(),
            magnification: page.watch(|state| {
                let is_slide = state.screen.is_presenting && !state.screen.shows_everything;
                if is_slide { PRESENTATION_SCALE } else { 1.0 }
            }),
            system_is_dark: system_is_dark.into(),
            page,
        }
    }

    /// Switching back to the system's theme follows the system again.
    pub fn switch_theme(self) {
        let is_dark = !self.palette.get_untracked().is_dark;
        let differs = is_dark != self.system_is_dark.get_untracked();
        self.page.send(Message::Screen(ScreenChange::Theme(differs.then_some(is_dark))));
    }
}
