use std::sync::Arc;

use kurbo::Size;
use leptos::prelude::*;

use super::{Answers, Derived, Page};
use crate::analysis::Verdict;
use crate::document::{Choice, Layout, Picture, View};
use crate::extension::OperatorId;
use crate::geometry::Point;
use crate::plot::{Atlas, Map, Marks, Palette, PlotData, Profile, Scene, SpaceMarks, SpaceView};
use crate::ui::memo::{by_address, memo};

/// The stages of `plot::Pictures`, each as a signal of its own.
#[derive(Clone, Copy)]
pub struct Pictures {
    page: Page,
    pub data: Signal<Arc<PlotData>>,
    pub map: Signal<Arc<Map>>,
    pub atlas: Signal<Arc<Atlas>>,
    /// For the atlas, which marks its witnesses.
    pub verdict: Signal<Option<Verdict>>,
    pub profile: Signal<Arc<Profile>>,
    pub space: Signal<Arc<SpaceView>>,
    pub marks: Signal<Marks>,
    /// Among losses it may be beyond the cube.
    pub probe: Signal<Point>,
    /// Whether losses are drawn, which takes that layout and an increasing function.
    pub is_loss: Signal<bool>,
    /// They hold still while the probe is dragged, so that the 3D scene is not made again.
    space_marks: Signal<SpaceMarks>,
    pub is_probe_held: Signal<bool>,
    pub layout: Signal<Layout>,
    /// The pictures on the page. There is at least one.
    pub visible: Signal<Vec<Picture>>,
    /// The one on the stage.
    pub main: Signal<Picture>,
    highlighted: Signal<Option<OperatorId>>,
    /// The operator that is being built plane by plane, and how many planes it has so far.
    pub building: Signal<Option<(OperatorId, usize)>>,
}

/// One element has only a profile.
fn visible(view: &View) -> Vec<Picture> {
    match view.size() {
        1 => vec![Picture::Profile],
        _ => Picture::all().filter(|picture| view.pictures.contains(picture)).collect(),
    }
}

impl Pictures {
    pub fn new(page: Page, derived: Derived, answers: Answers) -> Self {
        let all = derived.pictures;
        let marks = memo(move || {
            let all = all.get();
            let minimiser = all.minimised().and_then(|(operator, budget)| {
                Some((operator, answers.minimum(operator, budget)?.minimiser))
            });
            Marks { minimiser, ..all.marks.clone() }
        });
        let space = by_address(move || all.get().space());
        let is_probe_held = page.watch(|state| state.drag.holds_probe);
        let (visible, preferred) =
            (page.select(visible), page.watch(|state| state.screen.preferred));
        Self {
            page,
            data: by_address(move || all.get().data.clone()),
            map: by_address(move || all.get().map()),
            atlas: by_address(move || all.get().atlas()),
            verdict: memo(move || answers.chosen_verdict()),
            profile: by_address(move || all.get().profile()),
            space,
            marks,
            probe: derived.select(|view| view.place.probe().clone()),
            is_loss: derived.select(|view| view.layout == Layout::Loss),
            space_marks: memo(move || {
                if is_probe_held.get() {
                    let placed = space.get().place(&marks.get_untracked());
                    SpaceMarks { line: None, is_lifted: true, ..placed }
                } else {
                    space.get().place(&marks.get())
                }
            }),
            is_probe_held,
            layout: page.select(View::possible_layout),
            visible,
            main: memo(move || {
                let (visible, preferred) = (visible.get(), preferred.get());
                if visible.contains(&preferred) { preferred } else { visible[0] }
            }),
            highlighted: page.watch(|state| state.screen.highlighted),
            building: derived.select(move |view| view.building(&page.operators().read())),
        }
    }

    pub fn scene(self, picture: Picture, size: Size, palette: &Palette) -> Scene {
        match picture {
            Picture::Surfaces if self.layout.get() == Layout::Atlas => {
                let (slice, probe) = (self.data.get().slice.clone(), self.probe.get());
                let verdict = self.verdict.get();
                self.atlas.get().scene(size, (&slice, Some(&probe)), verdict.as_ref(), palette)
            }
            Picture::Surfaces => {
                let camera = self.page.camera().get();
                self.space.get().scene(size, camera, &self.space_marks.get(), palette)
            }
            Picture::Map => self.map.get().scene(size, &self.marks.get(), palette),
            Picture::Profile => {
                let highlighted = self.highlighted.get();
                self.profile.get().scene(size, &self.marks.get(), highlighted, palette)
            }
        }
    }

    pub fn probe_layer(self, size: Size, palette: &Palette) -> Scene {
        let space = self.space.get();
        space.probe_layer(size, self.page.camera().get(), &space.place(&self.marks.get()), palette)
    }

    pub fn painter(self, picture: Picture) -> Callback<(Size, Palette), Scene> {
        Callback::new(move |(size, palette)| self.scene(picture, size, &palette))
    }

    pub fn description(self, picture: Picture) -> Signal<String> {
        Signal::derive(move || self.describe(picture))
    }

    fn describe(self, picture: Picture) -> String {
        match picture {
            Picture::Surfaces if self.layout.get() == Layout::Atlas => {
                self.atlas.get().description(&self.probe.get(), self.verdict.get().as_ref())
            }
            Picture::Surfaces => self.space.get().description(self.page.camera().get()),
            Picture::Map => self.map.get().description(&self.probe.get()),
            Picture::Profile => self.profile.get().description(&self.probe.get()),
        }
    }
}
