use std::sync::Arc;

use kurbo::Size;
use leptos::prelude::*;

use super::{Answers, Derived, Page};
use crate::analysis::CuttingPlanes;
use crate::document::{Choice, Layout, Picture, Tab, View};
use crate::extension::OperatorId;
use crate::geometry::Affine;
use crate::plot::{
    Heights, Map, Marks, Palette, PlotData, Profile, ProfilePath, Regions, Scene, SpaceMarks,
    SpaceView, held_coordinate,
};
use crate::ui::memo::{memo, shared};

/// The three pictures, prepared exactly and ready to lay out at any size.
#[derive(Clone, Copy)]
pub struct Pictures {
    page: Page,
    derived: Derived,
    pub data: Signal<Arc<PlotData>>,
    pub map: Signal<Arc<Map>>,
    pub profile: Signal<Arc<Profile>>,
    pub space: Signal<Arc<SpaceView>>,
    marks: Signal<Marks>,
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

/// The planes to draw under the surfaces: the one pointed at, the first few, or the cuts so far.
fn model(
    page: Page,
    derived: Derived,
    building: Signal<Option<(OperatorId, usize)>>,
) -> Signal<Vec<(OperatorId, Affine)>> {
    let pointed = page.watch(|state| state.pointed);
    memo(move || {
        let extensions = derived.extensions.get();
        if let Some((operator, index)) = pointed.get() {
            Vec::from_iter(extensions.plane(operator, index))
        } else if let Some((operator, count)) = building.get() {
            extensions.first_planes(operator, count)
        } else {
            derived.run.read().iter().flat_map(CuttingPlanes::cuts).collect()
        }
    })
}

/// One element has only a profile.
fn visible(view: &View) -> Vec<Picture> {
    match view.size() {
        1 => vec![Picture::Profile],
        _ => Picture::all().filter(|picture| view.pictures.contains(picture)).collect(),
    }
}

/// A picture whose scale holds still while a value is dragged, so that the value is what moves.
fn held_still<T: Send + Sync + 'static>(
    page: Page,
    scale: fn(&T) -> Option<&Heights>,
    prepare: impl Fn(Option<&Heights>) -> T + Send + Sync + 'static,
) -> Signal<Arc<T>> {
    let (latest, is_held) = (StoredValue::new(None), page.watch(|state| state.is_dragging_value));
    shared(move || {
        let held = if is_held.get() { latest.get_value() } else { None };
        let picture = prepare(held.as_ref());
        latest.set_value(scale(&picture).cloned());
        picture
    })
}

fn space(
    page: Page,
    data: Signal<Arc<PlotData>>,
    regions: Signal<Arc<Regions>>,
    layout: Signal<Layout>,
) -> Signal<Arc<SpaceView>> {
    let fourth = page.select(|view| held_coordinate(&view.place));
    let highlighted = page.watch(|state| state.highlighted);
    held_still(page, SpaceView::heights, move |scale| {
        let data = data.get();
        match layout.get() {
            Layout::Overlay => SpaceView::overlay(&data, regions.get(), highlighted.get(), scale),
            Layout::Apart => SpaceView::apart(&data, scale),
            Layout::Gap => SpaceView::gap(&data, scale),
            Layout::Solids => SpaceView::solids(&data, fourth.get()),
        }
    })
}

fn profile(page: Page, data: Signal<Arc<PlotData>>) -> Signal<Arc<Profile>> {
    let path = page.select(|view| ProfilePath::of(&view.place));
    let prepare = move |scale: Option<&Heights>| Profile::new(&data.get(), &path.get(), scale);
    held_still(page, |profile: &Profile| Some(&profile.heights), prepare)
}

impl Pictures {
    pub fn new(page: Page, derived: Derived, answers: Answers) -> Self {
        let building = derived.select(move |view| view.building(&page.operators().read()));
        let model = model(page, derived, building);
        let minimising = derived.select(|view| {
            (view.tab == Tab::Minimise)
                .then_some((view.minimisation.marked, view.minimisation.budget))
        });
        let options = page.select(|view| (view.shows_multilinear, view.hides_modular_part));
        let extras = page.select(|view| view.extras.clone());
        let data = shared(move || PlotData {
            slice: derived.slice.get(),
            section: derived.section.get(),
            pair: derived.pair.get(),
            comparison: derived.comparison.get(),
            shown: derived.shown.get(),
            shows_multilinear: options.get().0,
            hides_modular_part: options.get().1,
            wording: (*derived.wording.get()).clone(),
            model: model.get(),
            budget: minimising.get().map(|(_, budget)| budget),
            extras: extras.get(),
            has_key: true,
            has_hatching: true,
        });
        let line = page.select(|view| view.place.probed_leg());
        let corner = page.watch(|state| state.corner);
        let marks = memo(move || {
            let minimiser = if derived.run.read().is_none() { minimising.get() } else { None };
            let minimiser = minimiser.and_then(|(operator, budget)| {
                Some((operator, answers.minimum(operator, budget)?.minimiser))
            });
            Marks {
                probe: Some(derived.probe.get()),
                line: Some(line.get()),
                minimiser,
                corner: corner.get(),
            }
        });
        let map_mode = page.select(|view| view.map_mode);
        let regions = shared(move || Regions::new(&data.get(), map_mode.get()));
        let layout = page.select(View::possible_layout);
        let space = space(page, data, regions, layout);
        let is_probe_held = page.watch(|state| state.is_dragging_probe);
        let (visible, preferred) = (page.select(visible), page.watch(|state| state.preferred));
        Self {
            page,
            derived,
            data,
            map: shared(move || Map::new(&data.get(), regions.get())),
            profile: profile(page, data),
            space,
            marks,
            space_marks: memo(move || {
                if is_probe_held.get() {
                    let placed = space.get().place(&marks.get_untracked());
                    SpaceMarks { line: None, is_lifted: true, ..placed }
                } else {
                    space.get().place(&marks.get())
                }
            }),
            is_probe_held,
            layout,
            visible,
            main: memo(move || {
                let (visible, preferred) = (visible.get(), preferred.get());
                if visible.contains(&preferred) { preferred } else { visible[0] }
            }),
            highlighted: page.watch(|state| state.highlighted),
            building,
        }
    }

    pub fn scene(self, picture: Picture, size: Size, palette: &Palette) -> Scene {
        match picture {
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
            Picture::Surfaces => self.space.get().description(self.page.camera().get()),
            Picture::Map => self.map.get().description(&self.derived.probe.get()),
            Picture::Profile => self.profile.get().description(&self.derived.probe.get()),
        }
    }
}
