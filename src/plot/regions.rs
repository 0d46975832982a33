//! The coloured regions of the slice, as the map and the floor of the 3D view both draw them.

use super::flat::{self, Xy};
use super::scene::Scene;
use super::style::{Palette, Pen, texture};
use super::subject::Subject;
use crate::document::MapMode;
use crate::extension::OperatorId;
use crate::geometry::{Polytope, Share, Vertex, boundary, components, highest};

pub fn polygon(polytope: &Polytope) -> Vec<Xy> {
    polytope.outline().iter().map(Vertex::to_f64).collect()
}

/// Where some operators are highest. Two or more are equal there.
#[derive(Clone, Debug)]
pub struct Territory {
    pub leaders: Vec<OperatorId>,
    pub label: String,
    pub share: Share,
    /// The convex parts of each connected component.
    pub components: Vec<Vec<Vec<Xy>>>,
    border: Vec<[Xy; 2]>,
}

impl Territory {
    fn new(leaders: Vec<OperatorId>, label: String, parts: &[Polytope]) -> Self {
        Self {
            leaders,
            label,
            share: Share::of([parts]),
            components: components(parts)
                .into_iter()
                .map(|parts| parts.into_iter().map(polygon).collect())
                .collect(),
            border: boundary(parts)
                .iter()
                .map(|edge| [edge[0].to_f64(), edge[1].to_f64()])
                .collect(),
        }
    }

    /// Places for a label within one component, the furthest from the border first.
    pub fn roomiest_places(&self, parts: &[Vec<Xy>]) -> Vec<Xy> {
        let clearance = |place: Xy| {
            self.border.iter().map(|&edge| flat::distance_to(edge, place)).fold(f64::MAX, f64::min)
        };
        let mut places = Vec::new();
        for part in parts {
            let centre = flat::centre([part]);
            let around = part.iter().map(|&corner| flat::lerp(centre, corner, 0.5));
            places.extend(around.chain([centre]).map(|place| (clearance(place), place)));
        }
        places.sort_by(|a, b| b.0.total_cmp(&a.0));
        places.into_iter().take(8).map(|(_, place)| place).collect()
    }

    pub fn draw_swatch(&self, scene: &mut Scene, polygon: &[Xy], palette: &Palette, strength: f64) {
        let colour = palette.area_of(&self.leaders);
        scene.tile(polygon, palette.paper.mixed(colour, 0.5 * strength));
    }

    pub fn draw_hatching(
        &self,
        scene: &mut Scene,
        polygon: &[Xy],
        place: impl Fn(Xy) -> Xy,
        spacing: f64,
        pen: impl Fn(Pen) -> Pen,
        palette: &Palette,
    ) {
        if let [leader] = self.leaders[..] {
            for (_, ends) in flat::hatching(polygon, texture(leader).1, spacing) {
                scene.stroke(ends.map(&place), pen(Pen::new(palette.area_of(&self.leaders), 1.0)));
            }
        }
    }
}

#[derive(Clone, Debug)]
pub struct Regions {
    pub territories: Vec<Territory>,
    /// What the budget excludes.
    pub excluded: Option<Vec<Xy>>,
}

impl Regions {
    pub fn new(subject: &Subject, mode: MapMode) -> Self {
        let territories = match mode {
            MapMode::Pair => {
                let ([first, second], comparison) = (subject.pair, &subject.comparison);
                let higher = |operator| (vec![operator], subject.label(&[operator]) + " higher");
                let regions = [
                    (higher(first), &comparison.above),
                    ((vec![first, second], "equal".into()), &comparison.equal),
                    (higher(second), &comparison.below),
                ];
                let regions = regions.into_iter().filter(|(_, region)| !region.is_empty());
                regions
                    .map(|((leaders, label), region)| Territory::new(leaders, label, &region.parts))
                    .collect()
            }
            MapMode::Highest => {
                let functions: Vec<_> =
                    subject.shown.iter().map(|&operator| &subject.section[operator]).collect();
                let regions = highest(&functions)
                    .into_iter()
                    .map(|(indices, parts)| (subject.owners(&indices), parts));
                regions
                    .map(|(leaders, parts)| {
                        Territory::new(leaders.clone(), subject.label(&leaders), &parts)
                    })
                    .collect()
            }
        };
        Self {
            territories,
            excluded: subject.excluded(&subject.section.embedding).as_ref().map(polygon),
        }
    }

    fn parts(&self) -> impl Iterator<Item = (&Territory, &Vec<Xy>)> {
        self.territories.iter().flat_map(|territory| {
            territory.components.iter().flatten().map(move |part| (territory, part))
        })
    }

    /// `place` takes the unit square to the screen; `strength` below 1 makes the colours recede.
    pub fn draw(
        &self,
        scene: &mut Scene,
        place: impl Fn(Xy) -> Xy,
        strength: f64,
        palette: &Palette,
    ) {
        let placed = |points: &[Xy]| points.iter().map(|&point| place(point)).collect::<Vec<_>>();
        for (territory, part) in self.parts() {
            territory.draw_swatch(scene, &placed(part), palette, strength);
        }
        for (territory, part) in self.parts() {
            // Turned over, so that the hatching slants on the map as it does in the legend.
            let upright: Vec<_> = part.iter().map(|[s, t]| [*s, -t]).collect();
            let fade =
                |pen: Pen| Pen { colour: palette.paper.mixed(pen.colour, 0.85 * strength), ..pen };
            territory.draw_hatching(scene, &upright, |[s, t]| place([s, -t]), 0.05, fade, palette);
        }
        for edge in self.territories.iter().flat_map(|territory| &territory.border) {
            scene.stroke(
                placed(edge),
                Pen::new(palette.paper.mixed(palette.ink, 0.9 * strength), 1.0),
            );
        }
        if let Some(excluded) = &self.excluded {
            scene.fill(placed(excluded), palette.paper.faded(0.62));
            scene.outline(&placed(excluded), Pen::new(palette.muted, 1.5).dashed(5.0, 4.0));
        }
    }
}
