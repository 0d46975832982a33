//! A slide is the page with only its pictures and a few controls. `style/slide-controls.css` hides the rest.

use itertools::Itertools;
use leptos::prelude::*;

use super::fit::{SMALLEST_EMBEDDED, SMALLEST_ON_SLIDE, shrink_to_fit};
use crate::document::{Choice, Control, Picture, Tab, View};
use crate::ui::browser::host;
use crate::ui::memo::memo;
use crate::ui::state::{Pictures, Store};

#[derive(Clone, Copy)]
pub struct Slide {
    /// Whether there is a slide to show, even while the user has asked for the whole page.
    pub is_possible: Signal<bool>,
    /// What stands beside the pictures, or `None` for the whole page.
    pub controls: Signal<Option<Vec<Control>>>,
    /// Whether the tab's own contents take the place of the side pictures.
    pub has_details: Signal<bool>,
}

fn wanted_controls(store: Store) -> Option<Vec<Control>> {
    let playing = store.player.playing.get();
    let step = playing.as_ref().map(|playing| playing.step());
    if let Some(controls) = step.and_then(|step| step.controls.clone()) {
        return Some(controls);
    }
    let implied = || Control::implied(&store.document(), step.map_or("", |step| &step.text));
    if store.is_presenting.get() {
        return Some(implied());
    }
    store.is_embedded.get().then(|| {
        // A reader may look around, but the function is the author's unless a step says otherwise.
        let mut controls = implied();
        controls.retain(|&control| control != Control::Values || step.is_some());
        controls.push(Control::Tools);
        controls
    })
}

fn has_details(view: &View, controls: &[Control]) -> bool {
    use Control::{Budget, Chart, Cuts, Minima, Points};
    match view.tab {
        // Planes are added in the picture, which then needs the room.
        Tab::Explore => view.explained.is_some() && view.planes.is_none(),
        Tab::Minimise => {
            [Budget, Minima, Chart, Cuts, Points].iter().any(|part| controls.contains(part))
        }
        Tab::Order | Tab::Prove | Tab::Experiment => true,
    }
}

impl Slide {
    pub fn new(store: Store) -> Self {
        let wanted = memo(move || wanted_controls(store));
        let controls = memo(move || wanted.get().filter(|_| !store.player.shows_everything.get()));
        let tab = store.select(|view| view.tab);
        shrink_to_fit(move || {
            store.player.playing.track();
            tab.track();
            let can_scroll = !store.is_presenting.get() && store.is_embedded.get();
            let smallest = if can_scroll { SMALLEST_EMBEDDED } else { SMALLEST_ON_SLIDE };
            controls.read().is_some().then_some(smallest)
        });
        let pictures: Pictures = expect_context();
        Effect::new(move || {
            if store.player.playing.read().is_some() {
                pictures.preferred.set(Picture::Surfaces);
            }
        });
        Self {
            is_possible: memo(move || wanted.read().is_some()),
            controls,
            has_details: store
                .select(move |view| controls.get().is_some_and(|shown| has_details(view, &shown))),
        }
    }

    pub fn has(self, control: Control) -> bool {
        self.controls.read().iter().flatten().contains(&control)
    }

    /// The controls as the style sheet knows them.
    pub fn keys(self) -> Option<String> {
        Some(self.controls.get()?.into_iter().map(Control::key).join(" "))
    }
}

/// Presents the open lesson, or else the view as it is.
pub fn present(store: Store) {
    if store.player.playing.read_untracked().is_none() {
        store.turn(1);
    }
    store.notice.set(None);
    store.dialog.set(None);
    store.player.shows_everything.set(false);
    store.is_presenting.set(true);
    host::fill_screen(true);
}

pub fn stop_presenting(store: Store) {
    store.player.shows_everything.set(false);
    store.is_presenting.set(false);
    host::fill_screen(false);
}
