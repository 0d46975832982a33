//! A slide is the page with only its pictures and a few controls. `style/slide-controls.css` hides the rest.

use itertools::Itertools;
use leptos::prelude::*;

use super::fit::shrink_to_fit;
use crate::document::{Choice, Control, Tab, View};
use crate::state::{Sheet, State};
use crate::ui::memo::memo;
use crate::ui::signals::Page;

#[derive(Clone, Copy)]
pub struct Slide {
    /// Whether there is a slide to show, even while the user has asked for the whole page.
    pub is_possible: Signal<bool>,
    /// What stands beside the pictures, or `None` for the whole page.
    pub controls: Signal<Option<Vec<Control>>>,
    /// Whether the tab's own contents take the place of the side pictures.
    pub has_details: Signal<bool>,
}

fn has_details(view: &View, controls: &[Control]) -> bool {
    use Control::{Budget, Chart, Cuts, Minima, Points};
    match view.tab {
        // Planes are added in the picture, which then needs the room.
        Tab::Explore => {
            view.explained.is_some() && view.planes.is_none()
                || view.has_contrast
                || view.sweep.is_some()
        }
        Tab::Minimise => {
            [Budget, Minima, Chart, Cuts, Points].iter().any(|part| controls.contains(part))
        }
        Tab::Order | Tab::Prove | Tab::Experiment => true,
    }
}

impl Slide {
    pub fn new(page: Page) -> Self {
        let wanted = page.watch(State::slide_controls);
        let shows_everything = page.watch(|state| state.screen.shows_everything);
        let controls = memo(move || if shows_everything.get() { None } else { wanted.get() });
        let step = page.watch(|state| state.shown_step().map(Sheet::name));
        let tab = page.select(|view| view.tab);
        shrink_to_fit(move || {
            step.track();
            tab.track();
            controls.read().is_some()
        });
        Self {
            is_possible: memo(move || wanted.read().is_some()),
            controls,
            has_details: page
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
