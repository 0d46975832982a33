//! A document's pictures, prepared as the page prepares them.

use std::sync::Arc;

use kurbo::Size;

use crate::analysis::Section;
use crate::content::Wording;
use crate::document::{Document, Layout};
use crate::extension::Extensions;
use crate::plot::scene::{Shape, Text};
use crate::plot::*;

pub struct Fixture {
    pub document: Document,
    pub data: PlotData,
    pub marks: Marks,
}

impl Fixture {
    pub fn new(document: Document) -> Self {
        let (view, extensions) = (&document.view, Arc::new(Extensions::new(document.problem())));
        let section = Arc::new(Section::new(extensions.clone(), view.place.slice().embedding()));
        let (names, notation) = (document.table.names.clone(), document.table.notation());
        let data = PlotData {
            slice: view.place.slice().clone(),
            comparison: Arc::new(section.compare(view.pair)),
            section,
            pair: view.pair,
            shown: view.shown.clone(),
            shows_multilinear: view.shows_multilinear,
            hides_modular_part: view.hides_modular_part,
            wording: Wording { extensions, names, notation },
            model: Vec::new(),
            budget: None,
        };
        let (probe, line) = (Some(view.place.probe().clone()), Some(view.place.probed_leg()));
        Self { document, data, marks: Marks { probe, line, minimiser: None } }
    }

    pub fn of_link(link: &str) -> Self {
        Self::new(Document::built_in(link))
    }

    pub fn regions(&self) -> Arc<Regions> {
        Arc::new(Regions::new(&self.data, self.document.view.map_mode))
    }

    pub fn space(&self) -> SpaceView {
        let (data, view) = (&self.data, &self.document.view);
        match view.possible_layout() {
            Layout::Overlay => SpaceView::overlay(data, self.regions(), None, None),
            Layout::Apart => SpaceView::apart(data, None),
            Layout::Gap => SpaceView::gap(data, None),
            Layout::Solids => {
                let held = held_element(&data.slice);
                SpaceView::solids(data, held.map(|held| (held, view.place.probe()[held].clone())))
            }
        }
    }

    pub fn map(&self) -> Map {
        Map::new(&self.data, self.regions())
    }

    pub fn profile(&self) -> Profile {
        Profile::new(&self.data, &ProfilePath::of(&self.document.view.place), None)
    }

    pub fn space_scene(&self, size: Size, palette: &Palette) -> Scene {
        let space = self.space();
        space.scene(size, self.document.camera, &space.place(&self.marks), palette)
    }

    /// The 3D view, the map and the profile.
    pub fn scenes(&self, size: Size) -> [Scene; 3] {
        [
            self.space_scene(size, &Palette::LIGHT),
            self.map().scene(size, &self.marks, &Palette::LIGHT),
            self.profile().scene(size, &self.marks, None, &Palette::LIGHT),
        ]
    }

    pub fn bounds(&self) -> Bounds {
        let (extensions, view) = (self.data.extensions(), &self.document.view);
        let minima = |id| {
            let minimum = |budget| crate::analysis::Minimum::new(&extensions[id], budget).value;
            (id, (1..=view.size()).map(minimum).collect())
        };
        let bounding = view.listed().into_iter().filter(|&id| extensions.miss(id).is_none());
        let minima = bounding.map(minima).collect();
        Bounds::new(self.data.wording.clone(), minima, view.minimisation.budget)
    }
}

pub fn texts(scene: &Scene) -> impl Iterator<Item = (Xy, &Text)> + Clone {
    scene.shapes.iter().filter_map(|shape| match shape {
        Shape::Text(at, text) => Some((*at, text)),
        _ => None,
    })
}

pub fn words(scene: &Scene) -> Vec<&str> {
    texts(scene).map(|(_, text)| text.words.as_str()).collect()
}
