use std::sync::Arc;

use kurbo::Size;
use leptos::prelude::*;

use super::{Answers, Derived, Store};
use crate::document::{Choice, Layout, Picture, Tab, View};
use crate::extension::OperatorId;
use crate::geometry::Affine;
use crate::plot::{
    Heights, Map, Marks, Palette, PlotData, Profile, ProfilePath, Regions, Scene, SpaceMarks,
    SpaceView, held_element,
};
use crate::set_function::Subset;
use crate::ui::memo::{memo, shared};

/// The three pictures, prepared exactly and ready to lay out at any size.
#[derive(Clone, Copy)]
pub struct Pictures {
    store: Store,
    derived: Derived,
    pub map: Signal<Arc<Map>>,
    pub profile: Signal<Arc<Profile>>,
    space: Signal<Arc<SpaceView>>,
    marks: Signal<Marks>,
    space_marks: Signal<SpaceMarks>,
    pub layout: Signal<Layout>,
    /// The pictures on the page. There is at least one.
    pub visible: Signal<Vec<Picture>>,
    /// The one on the stage: `preferred`, if that is visible.
    pub main: Signal<Picture>,
    pub preferred: RwSignal<Picture>,
    /// The operator that is being built plane by plane, and how many planes it has so far.
    pub building: Signal<Option<(OperatorId, usize)>>,
}

/// The planes to draw under the surfaces: the one pointed at, the first few, or the cuts so far.
fn model(
    store: Store,
    derived: Derived,
    building: Signal<Option<(OperatorId, usize)>>,
) -> Signal<Vec<(OperatorId, Affine)>> {
    memo(move || {
        let extensions = derived.extensions.get();
        let piece = |operator: OperatorId, index: usize| {
            Some((operator, extensions.get(operator)?.pieces().get(index)?.clone()))
        };
        if let Some((operator, index)) = store.pointed.get() {
            piece(operator, index).into_iter().collect()
        } else if let Some((operator, count)) = building.get() {
            let subsets = Subset::in_size_order(derived.size.get()).into_iter().take(count);
            subsets.filter_map(|subset| piece(operator, subset.position())).collect()
        } else {
            let steps = derived.run.get().into_iter().flat_map(|run| run.steps);
            steps.filter(|step| step.lifts).map(|step| (step.source, step.cut)).collect()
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
fn steady<T: Send + Sync + 'static>(
    store: Store,
    scale: fn(&T) -> Option<&Heights>,
    prepare: impl Fn(Option<&Heights>) -> T + Send + Sync + 'static,
) -> Signal<Arc<T>> {
    let latest = StoredValue::new(None);
    shared(move || {
        let is_held = store.is_dragging_value.get();
        let picture = prepare(latest.get_value().filter(|_| is_held).as_ref());
        latest.set_value(scale(&picture).cloned());
        picture
    })
}

fn space(
    store: Store,
    data: Signal<Arc<PlotData>>,
    regions: Signal<Arc<Regions>>,
    layout: Signal<Layout>,
) -> Signal<Arc<SpaceView>> {
    let fourth = store.select(|view| {
        held_element(view.place.slice())
            .map(|element| (element, view.place.probe()[element].clone()))
    });
    let highlighted = memo(move || store.highlighted.get());
    steady(store, SpaceView::heights, move |scale| {
        let data = data.get();
        match layout.get() {
            Layout::Overlay => SpaceView::overlay(&data, regions.get(), highlighted.get(), scale),
            Layout::Apart => SpaceView::apart(&data, scale),
            Layout::Gap => SpaceView::gap(&data, scale),
            Layout::Solids => SpaceView::solids(&data, fourth.get()),
        }
    })
}

fn profile(store: Store, data: Signal<Arc<PlotData>>) -> Signal<Arc<Profile>> {
    let path = store.select(|view| ProfilePath::of(&view.place));
    let prepare = move |scale: Option<&Heights>| Profile::new(&data.get(), &path.get(), scale);
    steady(store, |profile: &Profile| Some(&profile.heights), prepare)
}

impl Pictures {
    pub fn new(store: Store, derived: Derived, answers: Answers) -> Self {
        let building = derived.select(move |view| {
            let has_planes = |&id: &OperatorId| store.operators().read()[id].slopes().is_some();
            view.explained.filter(|id| view.tab == Tab::Explore && has_planes(id)).zip(view.planes)
        });
        let model = model(store, derived, building);
        let minimising = derived.select(|view| {
            (view.tab == Tab::Minimise)
                .then_some((view.minimisation.marked, view.minimisation.budget))
        });
        let options = store.select(|view| (view.shows_multilinear, view.hides_modular_part));
        let extras = store.select(|view| view.extras.clone());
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
        let line = store.select(|view| view.place.probed_leg());
        let marks = memo(move || {
            let minimiser = minimising.get().filter(|_| derived.run.read().is_none());
            let minimiser = minimiser.and_then(|(operator, budget)| {
                Some((operator, answers.minimum(operator, budget)?.minimiser))
            });
            Marks { probe: Some(derived.probe.get()), line: Some(line.get()), minimiser }
        });
        let map_mode = store.select(|view| view.map_mode);
        let regions = shared(move || Regions::new(&data.get(), map_mode.get()));
        let layout = store.select(View::possible_layout);
        let space = space(store, data, regions, layout);
        let (visible, preferred) = (store.select(visible), RwSignal::new(Picture::Surfaces));
        Self {
            store,
            derived,
            map: shared(move || Map::new(&data.get(), regions.get())),
            profile: profile(store, data),
            space,
            marks,
            space_marks: memo(move || space.get().place(&marks.get())),
            layout,
            visible,
            main: memo(move || {
                let (visible, preferred) = (visible.get(), preferred.get());
                if visible.contains(&preferred) { preferred } else { visible[0] }
            }),
            preferred,
            building,
        }
    }

    pub fn scene(self, picture: Picture, size: Size, palette: &Palette) -> Scene {
        match picture {
            Picture::Surfaces => {
                let camera = self.store.camera.get();
                self.space.get().scene(size, camera, &self.space_marks.get(), palette)
            }
            Picture::Map => self.map.get().scene(size, &self.marks.get(), palette),
            Picture::Profile => {
                let highlighted = self.store.highlighted.get();
                self.profile.get().scene(size, &self.marks.get(), highlighted, palette)
            }
        }
    }

    pub fn description(self, picture: Picture) -> String {
        match picture {
            Picture::Surfaces => self.space.get().description(self.store.camera.get()),
            Picture::Map => self.map.get().description(&self.derived.probe.get()),
            Picture::Profile => self.profile.get().description(&self.derived.probe.get()),
        }
    }
}
