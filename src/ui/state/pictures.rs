use leptos::prelude::*;

use super::{Derived, Proofs, Store};
use crate::document::{Layout, Line, Picture, Tab};
use crate::extension::OperatorId;
use crate::geometry::Affine;
use crate::plot::{
    Map, Marks, Palette, Profile, Scene, Space, SpaceMarks, Subject, Xy, held_element,
};
use crate::set_function::Subset;
use crate::ui::computed::Computed;

/// The three pictures, prepared exactly and ready to lay out at any size.
pub type Pictures = &'static PicturesParts;

pub struct PicturesParts {
    store: Store,
    pub map: Computed<Map>,
    pub profile: Computed<Profile>,
    space: Computed<Space>,
    marks: Computed<Marks>,
    space_marks: Computed<SpaceMarks>,
    /// The layout in force: solids need three elements.
    pub layout: Computed<Layout>,
}

/// The planes to draw under the surfaces: the one pointed at, the first few, or the cuts so far.
fn model(store: Store, derived: Derived) -> Computed<Vec<(OperatorId, Affine)>> {
    let building = store.select(|view| view.planes_being_added());
    Computed::new(move || {
        let extensions = derived.extensions.read();
        let piece = |operator: OperatorId, index: usize| {
            Some((operator, extensions[operator].pieces().get(index)?.clone()))
        };
        if let Some((operator, index)) = store.pointed.get() {
            piece(operator, index).into_iter().collect()
        } else if let Some((operator, count)) = building.get() {
            Subset::in_size_order(derived.size.get())
                .into_iter()
                .take(count)
                .filter_map(|subset| piece(operator, subset.position()))
                .collect()
        } else {
            let steps = derived.run.get().into_iter().flat_map(|run| run.steps);
            steps.filter(|step| step.lifts).map(|step| (step.source, step.cut)).collect()
        }
    })
}

impl PicturesParts {
    pub fn new(store: Store, derived: Derived, proofs: Proofs) -> Pictures {
        let model = model(store, derived);
        let minimising = store
            .select(|view| (view.tab == Tab::Minimise).then_some((view.minimised, view.budget)));
        let subject = Computed::uncompared(move || Subject {
            slice: derived.slice.get(),
            section: derived.section.read(),
            pair: derived.pair.get(),
            comparison: derived.comparison.read(),
            shown: derived.shown.get(),
            names: derived.names.get(),
            model: model.get(),
            budget: minimising.get().map(|(_, budget)| budget),
        });
        let line = store.select(|view| {
            (view.segment(), if let Line::Along(axis) = view.line() { Some(*axis) } else { None })
        });
        let marks = Computed::new(move || {
            let minimiser = minimising.get().filter(|_| derived.run.read().is_none());
            let minimiser = minimiser.and_then(|(operator, budget)| {
                Some((operator, proofs.minimum(operator, budget)?.minimiser))
            });
            Marks { probe: derived.probe.get(), segment: line.get().0, minimiser }
        });
        let map_mode = store.select(|view| view.map_mode);
        let map = Computed::uncompared(move || Map::new(&subject.read(), map_mode.get()));
        let layout = store.select(|view| {
            if view.size() < 3 && view.layout == Layout::Solids {
                Layout::Overlay
            } else {
                view.layout
            }
        });
        let held = store
            .select(|view| held_element(view.slice()).map(|element| view.probe()[element].clone()));
        let space = Computed::uncompared(move || match layout.get() {
            Layout::Solids => {
                held.track();
                Space::solids(&subject.read(), &derived.probe.get_untracked())
            }
            layout => Space::surfaces(&subject.read(), &map.read(), layout),
        });
        Box::leak(Box::new(Self {
            store,
            map,
            profile: Computed::uncompared(move || {
                let (segment, axis) = line.get();
                Profile::new(&subject.read(), &segment, axis)
            }),
            space,
            marks,
            space_marks: Computed::new(move || space.read().place(&subject.read(), &marks.read())),
            layout,
        }))
    }

    pub fn scene(&'static self, picture: Picture, size: Xy, palette: &Palette) -> Scene {
        match picture {
            Picture::Surfaces => {
                let space = self.space.read();
                space.scene(size, self.store.camera.get(), &self.space_marks.get(), palette)
            }
            Picture::Map => self.map.read().scene(size, &self.marks.get(), palette),
            Picture::Profile => self.profile.read().scene(size, &self.marks.get(), palette),
        }
    }

    pub fn description(&'static self, picture: Picture) -> String {
        match picture {
            Picture::Surfaces => {
                let camera = self.store.camera.get();
                format!(
                    "{} Turned {:.0}°, from {:.0}° above the floor.",
                    self.space.read().description,
                    camera.azimuth,
                    camera.elevation
                )
            }
            Picture::Map => format!(
                "{} The probe is at {}.",
                self.map.read().description(),
                self.marks.read().probe.brief()
            ),
            Picture::Profile => self.profile.read().description(&self.marks.get()),
        }
    }
}
