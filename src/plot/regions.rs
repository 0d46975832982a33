//! The coloured regions of the slice, as the map and the floor of the 3D view both draw them.

use kurbo::{Affine, Line};

use super::data::PlotData;
use super::flat::{self, Xy, xy};
use super::scene::Scene;
use super::style::{Palette, Pen};
use crate::analysis::{Section, Slice};
use crate::document::MapMode;
use crate::extension::OperatorId;
use crate::geometry::{Comparison, Polytope, Vertex, boundary, highest};

/// The distance between the lines of a hatching, as a share of the slice's side.
const HATCHING: f64 = 0.06;

pub fn polygon(polytope: &Polytope) -> Vec<Xy> {
    polytope.outline().iter().map(Vertex::to_f64).map(xy).collect()
}

/// Who is on top in a region.
#[derive(Clone, Debug, PartialEq)]
pub enum Winner {
    /// One of the pair.
    Higher(OperatorId),
    /// Neither of the pair.
    Equal,
    /// The highest of all that are drawn. Two or more are equal there.
    Highest(Vec<OperatorId>),
}

impl Winner {
    pub fn operators(&self) -> &[OperatorId] {
        match self {
            Self::Higher(operator) => std::slice::from_ref(operator),
            Self::Equal => &[],
            Self::Highest(operators) => operators,
        }
    }

    /// Such as `S`, to write on the region.
    pub fn name(&self, data: &PlotData) -> String {
        match self {
            Self::Equal => "equal".into(),
            Self::Higher(_) | Self::Highest(_) => data.label(self.operators()),
        }
    }

    /// Such as `S higher`, for a legend.
    pub fn phrase(&self, data: &PlotData) -> String {
        match self {
            Self::Higher(_) => format!("{} higher", self.name(data)),
            Self::Equal | Self::Highest(_) => self.name(data),
        }
    }

    /// `strength` below 1 makes the colour recede.
    pub fn fill(&self, scene: &mut Scene, polygon: &[Xy], strength: f64, palette: &Palette) {
        scene.tile(polygon, palette.paper.mixed(palette.region_of(self.operators()), strength));
    }

    /// Lines across a convex polygon, at the slant of the operator if there is just one.
    pub fn hatching(&self, polygon: &[Xy], spacing: f64) -> Vec<Line> {
        let [operator] = self.operators() else { return Vec::new() };
        let lines = flat::hatching(polygon, operator.look().slant.into(), spacing);
        lines.map(|(_, line)| line).collect()
    }
}

/// The part of the slice that has one winner.
#[derive(Clone, Debug)]
pub struct Region {
    pub winner: Winner,
    pub parts: Vec<Polytope>,
    pub border: Vec<Line>,
    polygons: Vec<Vec<Xy>>,
    hatching: Vec<Line>,
}

impl Region {
    fn new(winner: Winner, parts: Vec<Polytope>, spacing: Option<f64>) -> Self {
        let polygons: Vec<_> = parts.iter().map(polygon).collect();
        // Turned over and back, so that the hatching slants on the map as it does in the legend.
        let mut hatching = Vec::new();
        for (polygon, spacing) in itertools::iproduct!(&polygons, spacing) {
            let flipped: Vec<_> = polygon.iter().map(|&point| Affine::FLIP_Y * point).collect();
            let lines = winner.hatching(&flipped, spacing);
            hatching.extend(lines.into_iter().map(|line| Affine::FLIP_Y * line));
        }
        let edges = boundary(&parts).into_iter();
        let border =
            edges.map(|edge| Line::new(xy(edge[0].to_f64()), xy(edge[1].to_f64()))).collect();
        Self { winner, parts, border, polygons, hatching }
    }
}

#[derive(Clone, Debug)]
pub struct Regions {
    pub mode: MapMode,
    pub regions: Vec<Region>,
    /// What the budget excludes.
    pub excluded: Option<Vec<Xy>>,
}

impl Regions {
    pub fn new(data: &PlotData, mode: MapMode) -> Self {
        Self::of(data, &data.section, &|| Comparison::clone(&data.comparison), mode, HATCHING)
    }

    /// On another slice than that of `data`, with this `spacing` of the hatching.
    pub fn on(data: &PlotData, slice: &Slice, mode: MapMode, spacing: f64) -> Self {
        let section = Section::new(data.extensions().clone(), slice.embedding());
        Self::of(data, &section, &|| section.compare(data.pair), mode, spacing)
    }

    fn of(
        data: &PlotData,
        section: &Section,
        compare: &dyn Fn() -> Comparison,
        mode: MapMode,
        spacing: f64,
    ) -> Self {
        let regions = match mode {
            MapMode::Pair => {
                let Comparison { above, equal, below, .. } = compare();
                let [first, second] = data.pair.map(Winner::Higher);
                vec![(first, above), (Winner::Equal, equal), (second, below)]
            }
            MapMode::Highest => {
                let functions: Vec<_> =
                    data.shown.iter().map(|&operator| &section[operator]).collect();
                highest(&functions)
                    .into_iter()
                    .map(|(indices, parts)| (Winner::Highest(data.owners(&indices)), parts))
                    .collect()
            }
        };
        let present = regions.into_iter().filter(|(_, parts)| !parts.is_empty());
        Self {
            mode,
            regions: present
                .map(|(winner, parts)| {
                    Region::new(winner, parts, data.has_hatching.then_some(spacing))
                })
                .collect(),
            excluded: data.excluded(&section.embedding).as_ref().map(polygon),
        }
    }

    /// `to_screen` takes the unit square to the screen; `strength` below 1 makes the colours recede.
    pub fn draw(
        &self,
        scene: &mut Scene,
        to_screen: impl Fn(Xy) -> Xy,
        strength: f64,
        palette: &Palette,
    ) {
        let placed =
            |points: &[Xy]| points.iter().map(|&point| to_screen(point)).collect::<Vec<_>>();
        let faded =
            |colour, share: f64| Pen::new(palette.paper.mixed(colour, share * strength), 1.0);
        for region in &self.regions {
            for polygon in &region.polygons {
                region.winner.fill(scene, &placed(polygon), strength, palette);
            }
            let pen = faded(palette.area_of(region.winner.operators()), 0.8);
            for line in &region.hatching {
                scene.stroke([line.p0, line.p1].map(&to_screen), pen);
            }
        }
        for edge in self.regions.iter().flat_map(|region| &region.border) {
            scene.stroke([edge.p0, edge.p1].map(&to_screen), faded(palette.ink, 0.9));
        }
    }
}

/// Pales the part of the slice that the budget excludes.
pub fn draw_excluded(scene: &mut Scene, polygon: Vec<Xy>, palette: &Palette) {
    scene.fill(polygon.clone(), palette.paper.faded(0.62));
    scene.outline(&polygon, Pen::new(palette.muted, 1.5).dashed(5.0, 4.0));
}
