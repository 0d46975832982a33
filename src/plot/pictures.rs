//! A document's pictures, all prepared at once. The page prepares the same, a part at a time.

use std::sync::Arc;

use itertools::Itertools;
use kurbo::Size;

use super::bounds::Bounds;
use super::data::PlotData;
use super::gap_chart::GapChart;
use super::hasse::Diagram;
use super::layouts::{SpaceView, held_coordinate};
use super::locator::Locator;
use super::map::Map;
use super::marks::Marks;
use super::profile::{Profile, ProfilePath};
use super::regions::Regions;
use super::scene::Scene;
use super::style::Palette;
use crate::analysis::{CuttingPlanes, Gaps, Hasse, Minimum, Section};
use crate::content::Wording;
use crate::document::sweep::Sweep;
use crate::document::{Along, Document, Layout, Tab, View};
use crate::extension::{Extensions, OperatorId};
use crate::formats::figure::FigureKind;
use crate::geometry::Affine;

pub struct Pictures {
    /// Without any operator that is undefined for its function.
    pub document: Document,
    pub data: PlotData,
    pub marks: Marks,
}

/// The planes to draw under the surfaces: an operator's first few, or the cuts so far.
fn model(view: &View, extensions: &Extensions) -> Vec<(OperatorId, Affine)> {
    if let Some((id, count)) = view.building(extensions.operators()) {
        extensions.first_planes(id, count)
    } else if view.tab == Tab::Minimise {
        let settings = &view.minimisation;
        CuttingPlanes::run(extensions, &settings.cutters, &settings.rounds).cuts().collect()
    } else {
        Vec::new()
    }
}

impl Pictures {
    pub fn new(mut document: Document) -> Self {
        let extensions = Arc::new(Extensions::new(document.problem()));
        document.view.restrict(|id| extensions.is_defined(id));
        let (view, settings) = (&document.view, &document.view.minimisation);
        let (probe, line) = (Some(view.place.probe().clone()), Some(view.place.probed_leg()));
        let mut marks = Marks { probe, line, ..Marks::default() };
        if view.tab == Tab::Minimise && settings.rounds.is_empty() {
            let minimum = Minimum::new(&extensions[settings.marked], settings.budget);
            marks.minimiser = Some((settings.marked, minimum.minimiser));
        }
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
            model: model(view, &extensions),
            wording: Wording { extensions, names, notation },
            budget: (view.tab == Tab::Minimise).then_some(settings.budget),
            extras: view.extras.clone(),
            has_key: true,
            has_hatching: true,
        };
        Self { document, data, marks }
    }

    pub fn scene(&self, kind: FigureKind, size: Size, palette: &Palette) -> Scene {
        let marks = &self.marks;
        match kind {
            FigureKind::Surfaces => {
                let space = self.space();
                space.scene(size, self.document.camera, &space.place(marks), palette)
            }
            FigureKind::Map => self.map().scene(size, marks, palette),
            FigureKind::Profile => self.profile().scene(size, marks, None, palette),
            FigureKind::Locator => {
                let locator =
                    Locator::new(self.data.slice.clone(), self.data.wording.names.clone());
                locator.scene(size, marks.probe.as_ref(), None, palette)
            }
            FigureKind::Bounds => self.bounds().scene(size, palette),
            FigureKind::Order => self.order(size.width).scene(size, palette),
            FigureKind::Gaps => {
                let chart = self.gap_chart();
                let present = marks.probe.as_ref().and(self.document.value_of(&chart.sweep.along));
                chart.scene(size, present, palette)
            }
        }
    }

    /// Along what the view names, or else the first that there is.
    fn gap_chart(&self) -> GapChart {
        let variables =
            self.document.view.sweep.clone().into_iter().chain(self.document.variables());
        let mut sweeps =
            variables.chain([Along::Gamma]).flat_map(|along| Sweep::new(&self.document, along));
        let sweep = sweeps.next().expect("every document has a γ");
        let samples = sweep.run();
        let mut chart = GapChart::new(sweep, samples, true);
        chart.has_key = self.data.has_key;
        chart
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
            Layout::Solids => SpaceView::solids(data, held_coordinate(&view.place)),
        }
    }

    pub fn map(&self) -> Map {
        Map::new(&self.data, self.regions())
    }

    pub fn profile(&self) -> Profile {
        Profile::new(&self.data, &ProfilePath::of(&self.document.view.place), None)
    }

    pub fn bounds(&self) -> Bounds {
        let (extensions, view) = (self.data.extensions(), &self.document.view);
        let minima = |id| {
            let minimum = |budget| Minimum::new(&extensions[id], budget).value;
            (id, (1..=view.size()).map(minimum).collect())
        };
        let bounding = view.listed().into_iter().filter(|&id| extensions.miss(id).is_none());
        Bounds::new(
            self.data.wording.clone(),
            bounding.map(minima).collect(),
            view.minimisation.budget,
        )
    }

    fn order(&self, width: f64) -> Diagram {
        let (extensions, ids) = (self.data.extensions(), self.document.view.listed());
        let (bounding, apart): (Vec<_>, Vec<_>) =
            ids.iter().partition(|&&id| extensions.miss(id).is_none());
        let mut somewhere_below = Vec::new();
        for (&first, &second) in bounding.iter().tuple_combinations() {
            let gaps = Gaps::of(extensions, [first, second]);
            if gaps.below.gap.is_positive() {
                somewhere_below.push([first, second]);
            }
            if gaps.above.gap.is_positive() {
                somewhere_below.push([second, first]);
            }
        }
        let hasse =
            Hasse::new(&ids, &apart, |first, second| !somewhere_below.contains(&[first, second]));
        Diagram::within(width, &hasse, extensions.operators())
    }
}
