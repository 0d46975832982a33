use std::sync::Arc;

use leptos::prelude::*;

use super::{Answers, Derived, Store};
use crate::document::{Choice, Layout, Line, Picture, Tab, View};
use crate::extension::OperatorId;
use crate::geometry::Affine;
use crate::plot::{
    Map, Marks, Palette, Profile, Scene, Space, SpaceMarks, Subject, Xy, held_element,
};
use crate::set_function::Subset;
use crate::ui::memo::{memo, shared};

/// The three pictures, prepared exactly and ready to lay out at any size.
#[derive(Clone, Copy)]
pub struct Pictures {
    store: Store,
    pub map: Signal<Arc<Map>>,
    pub profile: Signal<Arc<Profile>>,
    space: Signal<Arc<Space>>,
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
        let subject = shared(move || Subject {
            slice: derived.slice.get(),
            section: derived.section.get(),
            pair: derived.pair.get(),
            comparison: derived.comparison.get(),
            shown: derived.shown.get(),
            wording: (*derived.wording.get()).clone(),
            model: model.get(),
            budget: minimising.get().map(|(_, budget)| budget),
        });
        let line = store.select(|view| {
            let axis = if let Line::Along(axis) = view.place.line() { Some(*axis) } else { None };
            (view.place.segment(), axis)
        });
        let marks = memo(move || {
            let minimiser = minimising.get().filter(|_| derived.run.read().is_none());
            let minimiser = minimiser.and_then(|(operator, budget)| {
                Some((operator, answers.minimum(operator, budget)?.minimiser))
            });
            Marks { probe: derived.probe.get(), segment: line.get().0, minimiser }
        });
        let map_mode = store.select(|view| view.map_mode);
        let map = shared(move || Map::new(&subject.get(), map_mode.get()));
        let layout = store.select(View::possible_layout);
        let held = store.select(|view| {
            held_element(view.place.slice()).map(|element| view.place.probe()[element].clone())
        });
        let space = shared(move || match layout.get() {
            Layout::Solids => {
                held.track();
                Space::solids(&subject.get(), &derived.probe.get_untracked())
            }
            layout => Space::surfaces(&subject.get(), &map.get(), layout),
        });
        let (visible, preferred) = (store.select(visible), RwSignal::new(Picture::Surfaces));
        Self {
            store,
            map,
            profile: shared(move || {
                let (segment, axis) = line.get();
                Profile::new(&subject.get(), &segment, axis)
            }),
            space,
            marks,
            space_marks: memo(move || space.get().place(&subject.get(), &marks.get())),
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

    pub fn scene(self, picture: Picture, size: Xy, palette: &Palette) -> Scene {
        match picture {
            Picture::Surfaces => self.space.get().scene(
                size,
                self.store.camera.get(),
                &self.space_marks.get(),
                palette,
            ),
            Picture::Map => self.map.get().scene(size, &self.marks.get(), palette),
            Picture::Profile => self.profile.get().scene(size, &self.marks.get(), palette),
        }
    }

    pub fn description(self, picture: Picture) -> String {
        match picture {
            Picture::Surfaces => {
                let camera = self.store.camera.get();
                format!(
                    "{} Turned {:.0}°, from {:.0}° above the floor.",
                    self.space.get().description,
                    camera.azimuth,
                    camera.elevation
                )
            }
            Picture::Map => format!(
                "{} The probe is at {}.",
                self.map.get().description(),
                self.marks.get().probe.brief()
            ),
            Picture::Profile => self.profile.get().description(&self.marks.get()),
        }
    }
}
