//! The one way from a document to its pictures, for the page and the command alike.

use std::sync::{Arc, OnceLock};

use itertools::Itertools;
use kurbo::Size;

use super::atlas::Atlas;
use super::bounds::Bounds;
use super::data::PlotData;
use super::gap_chart::GapChart;
use super::hasse::Diagram;
use super::heights::Heights;
use super::layouts::{SpaceView, held_coordinate};
use super::locator::Locator;
use super::map::Map;
use super::marks::Marks;
use super::profile::{Profile, ProfilePath};
use super::regions::Regions;
use super::scene::Scene;
use super::style::Palette;
use crate::analysis::{CuttingPlanes, Gaps, Hasse, Minimum, Near, Verdict};
use crate::content::Wording;
use crate::document::sweep::Sweep;
use crate::document::{Along, Document, Layout, Tab};
use crate::extension::{Extensions, OperatorId};
use crate::formats::figure::FigureKind;
use crate::number::Rational;
use crate::set_function::Subset;

/// What the pointer rests on or holds. A figure has none of it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Attention {
    pub highlighted: Option<OperatorId>,
    /// One of an operator's pieces.
    pub piece: Option<(OperatorId, usize)>,
    pub corner: Option<Subset>,
    /// While a value is dragged the scales hold still, so that the value is what moves.
    pub holds_scales: bool,
}

/// Prepared on first use, so a picture that is not shown costs nothing.
type Stage<T> = OnceLock<Arc<T>>;

pub struct Pictures {
    /// With the view in force, whose operators can all be evaluated.
    pub document: Document,
    pub data: Arc<PlotData>,
    pub marks: Marks,
    /// The cutting-plane steps taken so far, while their tab is open.
    pub run: Option<CuttingPlanes>,
    attention: Attention,
    space_scale: Option<Heights>,
    profile_scale: Option<Heights>,
    regions: Stage<Regions>,
    map: Stage<Map>,
    atlas: Stage<Atlas>,
    space: Stage<SpaceView>,
    profile: Stage<Profile>,
}

impl Pictures {
    pub fn new(document: Document) -> Self {
        let extensions = Extensions::new(document.problem()).into();
        let mut pictures = Self::after(None, document, extensions, Attention::default());
        if let Some((id, budget)) = pictures.minimised() {
            let minimum = Minimum::new(&pictures.data.extensions()[id], budget);
            pictures.marks.minimiser = Some((id, minimum.minimiser));
        }
        pictures
    }

    /// Shares with the `last` pictures all that is unchanged. The minimiser is of the whole cube,
    /// and is left for a worker to find.
    pub fn after(
        last: Option<&Self>,
        mut document: Document,
        extensions: Arc<Extensions>,
        attention: Attention,
    ) -> Self {
        document.view.restrict_to(&extensions);
        let Document { table, view, .. } = &document;
        let settings = &view.minimisation;
        let run = (view.tab == Tab::Minimise && !settings.rounds.is_empty())
            .then(|| CuttingPlanes::run(&extensions, &settings.cutters, &settings.rounds));
        let model = match (attention.piece, view.building(extensions.operators())) {
            _ if view.layout == Layout::Loss => Vec::new(),
            (Some((id, index)), _) => Vec::from_iter(extensions.plane(id, index)),
            (None, Some((id, count))) => extensions.first_planes(id, count),
            (None, None) => run.iter().flat_map(CuttingPlanes::cuts).collect(),
        };
        let wording =
            Wording { extensions, names: table.names.clone(), notation: table.notation() };
        let mut pictures = Self {
            data: PlotData::after(last.map(|last| &last.data), wording, view, model),
            marks: Marks {
                probe: Some(view.place.probe().clone()),
                line: Some(view.place.probed_leg()),
                minimiser: None,
                corner: attention.corner,
            },
            document,
            run,
            attention,
            space_scale: None,
            profile_scale: None,
            regions: Stage::new(),
            map: Stage::new(),
            atlas: Stage::new(),
            space: Stage::new(),
            profile: Stage::new(),
        };
        if let Some(last) = last {
            pictures.take_over(last);
        }
        pictures
    }

    fn take_over(&mut self, last: &Self) {
        if self.attention.holds_scales {
            let space = last.space.get().and_then(|space| space.heights());
            let profile = last.profile.get().map(|profile| &profile.heights);
            self.space_scale = space.or(last.space_scale.as_ref()).cloned();
            self.profile_scale = profile.or(last.profile_scale.as_ref()).cloned();
        }
        let view = &self.document.view;
        if last.atlas.get().is_some_and(|own| own.is_of(&self.data, view.inside, view.map_mode)) {
            self.atlas = last.atlas.clone();
        }
        if !Arc::ptr_eq(&self.data, &last.data) {
            return;
        }
        let has_same_map = self.document.view.map_mode == last.document.view.map_mode;
        if has_same_map {
            self.regions = last.regions.clone();
            self.map = last.map.clone();
        }
        let is_released = last.attention.holds_scales && !self.attention.holds_scales;
        if !is_released && has_same_map && self.space_choices() == last.space_choices() {
            self.space = last.space.clone();
        }
        if !is_released && self.path() == last.path() {
            self.profile = last.profile.clone();
        }
    }

    /// What the 3D view depends on, beside the data and the map.
    fn space_choices(&self) -> (Layout, Option<OperatorId>, Option<(usize, Rational)>) {
        let view = &self.document.view;
        let layout = view.possible_layout();
        let highlighted = self.attention.highlighted.filter(|_| layout == Layout::Overlay);
        (layout, highlighted, held_coordinate(&view.place).filter(|_| layout == Layout::Solids))
    }

    fn path(&self) -> ProfilePath {
        ProfilePath::of(&self.document.view.place)
    }

    /// The operator whose minimiser is marked, and the budget.
    pub fn minimised(&self) -> Option<(OperatorId, usize)> {
        let budget = self.data.budget.filter(|_| self.run.is_none())?;
        Some((self.document.view.minimisation.marked, budget))
    }

    pub fn scene(&self, kind: FigureKind, size: Size, palette: &Palette) -> Scene {
        let marks = &self.marks;
        match kind {
            FigureKind::Atlas => {
                let PlotData { slice, pair, comparison, .. } = &*self.data;
                let verdict =
                    Verdict::new(self.data.extensions(), *pair).preferring(slice, comparison);
                self.atlas().scene(size, (slice, marks.probe.as_ref()), Some(&verdict), palette)
            }
            FigureKind::Surfaces => {
                let space = self.space();
                space.scene(size, self.document.camera, &space.place(marks), palette)
            }
            FigureKind::Map => self.map().scene(size, marks, palette),
            FigureKind::Profile => self.profile().scene(size, marks, None, palette),
            FigureKind::Locator => self.locator().scene(size, marks.probe.as_ref(), None, palette),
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
        let prepare = || Regions::new(&self.data, self.document.view.map_mode).into();
        self.regions.get_or_init(prepare).clone()
    }

    pub fn space(&self) -> Arc<SpaceView> {
        let (data, scale) = (&self.data, self.space_scale.as_ref());
        let prepare = || match self.space_choices() {
            (Layout::Overlay | Layout::Atlas, highlighted, _) => {
                SpaceView::overlay(data, || self.regions(), highlighted, scale)
            }
            (Layout::Apart, ..) => SpaceView::apart(data, scale),
            (Layout::Loss, ..) => SpaceView::losses(data, scale),
            (Layout::Gap, ..) => SpaceView::gap(data, scale),
            (Layout::Solids, _, held) => SpaceView::solids(data, held),
        };
        self.space.get_or_init(|| prepare().into()).clone()
    }

    pub fn map(&self) -> Arc<Map> {
        self.map.get_or_init(|| Map::new(&self.data, self.regions()).into()).clone()
    }

    pub fn atlas(&self) -> Arc<Atlas> {
        let view = &self.document.view;
        let prepare = || Atlas::new(self.data.clone(), view.inside, view.map_mode).into();
        self.atlas.get_or_init(prepare).clone()
    }

    pub fn locator(&self) -> Locator {
        let PlotData { slice, wording, pair, has_key, .. } = PlotData::clone(&self.data);
        let corners = Near::every_corner(&wording.extensions, pair);
        Locator { slice, wording, pair, corners, has_key }
    }

    pub fn profile(&self) -> Arc<Profile> {
        let prepare = || Profile::new(&self.data, &self.path(), self.profile_scale.as_ref()).into();
        self.profile.get_or_init(prepare).clone()
    }

    pub fn bounds(&self) -> Bounds {
        let (extensions, view) = (self.data.extensions(), &self.document.view);
        let minima = |id| {
            let minimum = |budget| Minimum::new(&extensions[id], budget).value;
            (id, (1..=view.size()).map(minimum).collect())
        };
        let bounding = view.listed().into_iter().filter(|&id| extensions.miss(id).is_none());
        let minima = bounding.map(minima).collect();
        let mut bounds = Bounds::new(self.data.wording.clone(), minima, view.minimisation.budget);
        bounds.has_key = self.data.has_key;
        bounds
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
