//! Draws the maps, and what is marked on them.

use itertools::Itertools;
use kurbo::Size;

use super::page::{LINE, Page};
use super::{Atlas, QUARTERS, quarters};
use crate::analysis::{Slice, Verdict};
use crate::document::MapMode;
use crate::geometry::Point;
use crate::plot::flat::{self, Xy};
use crate::plot::labels::{Labels, Tag, UP};
use crate::plot::locator::corner_names;
use crate::plot::marks::{draw_probe, draw_value};
use crate::plot::regions::{draw_excluded, polygon};
use crate::plot::scene::{Align, Scene, Text};
use crate::plot::style::{Palette, Pen};
use crate::set_function::Subset;
use crate::sorting::Arrange;

/// One drawing of the atlas.
struct Drawing<'a> {
    atlas: &'a Atlas,
    page: Page,
    scene: Scene,
    labels: Labels<'a>,
    palette: &'a Palette,
}

impl Atlas {
    /// The map that is `slice` gets a frame. The `verdict` has the witnesses, once it is known.
    pub fn scene(
        &self,
        size: Size,
        (slice, probe): (&Slice, Option<&Point>),
        verdict: Option<&Verdict>,
        palette: &Palette,
    ) -> Scene {
        let mut drawing = Drawing {
            atlas: self,
            page: self.page(size, verdict),
            scene: Scene::new(size, palette.paper),
            labels: Labels::new(palette),
            palette,
        };
        drawing.maps(probe.map(|_| slice));
        drawing.key();
        drawing.outer_axes();
        drawing.corners(probe.and_then(|probe| Subset::of_corner(probe)));
        if let Some(probe) = probe {
            drawing.probe(probe);
        }
        if let Some(verdict) = verdict.filter(|_| self.mode == MapMode::Pair) {
            drawing.witnesses(verdict);
        }
        drawing.name_winners();
        drawing.scene
    }
}

impl Drawing<'_> {
    fn maps(&mut self, chosen: Option<&Slice>) {
        let Self { atlas, page, scene, palette, .. } = self;
        for spot in atlas.spots(page.parts) {
            let (frame, regions) = (page.frame(spot), atlas.regions(spot));
            regions.draw(scene, |point| frame.screen(point), 1.0, palette);
            if let Some(excluded) = &regions.excluded {
                draw_excluded(
                    scene,
                    excluded.iter().map(|&at| frame.screen(at)).collect(),
                    palette,
                );
            }
            scene.outline(&frame.border(), Pen::new(palette.muted, 1.0));
            if chosen == Some(&atlas.slice(spot)) {
                let around = flat::corners(frame.rect.inflate(1.5, 1.5));
                scene.outline(&around, Pen::new(palette.accent, 3.0));
            }
        }
    }

    fn key(&mut self) {
        let Self { page, scene, labels, palette, .. } = self;
        page.legend.draw(scene, labels, &page.placing, palette);
        page.notes.draw(scene, labels, palette);
    }

    fn outer_axes(&mut self) {
        let Self { atlas, page, scene, labels, palette } = self;
        let names = atlas.data.names();
        let name = |axis: usize| Some(format!("x({})", names.get(*atlas.outside.get(axis)?)));
        let text = |words: String| Text::new(words, palette.ink);
        let title = |count| format!("{} = {}", name(0).unwrap_or_default(), quarters(count));
        let has_titles = text(title(1)).width() + 6.0 < page.pitch();
        for count in (0..=QUARTERS).step_by(QUARTERS / page.parts) {
            let words =
                if has_titles || count == 0 { title(count) } else { quarters(count).to_string() };
            let foot = page.frame([count, 0]).screen((0.5, 0.0));
            labels.fixed(scene, foot + (0.0, 1.6 * LINE), text(words));
            if let Some(name) = name(1) {
                let side = page.frame([0, count]).screen((0.0, 0.5));
                for (words, down) in [(name, -0.5), (format!("= {}", quarters(count)), 0.5)] {
                    let at = side + (-7.0, down * LINE);
                    labels.fixed(scene, at, text(words).aligned(Align::Right));
                }
            }
        }
    }

    /// Where a point is drawn, and whether it lies on that map.
    fn place(&self, point: &Point) -> (Xy, bool) {
        let spot = self.atlas.nearest(point, self.page.parts);
        let [across, up] = self.atlas.inside.map(|element| point[element].to_f64());
        let is_on_map = self.atlas.slice(spot).locate(point).is_some();
        (self.page.frame(spot).screen((across, up)), is_on_map)
    }

    /// Each is named above its map or below it, so as to leave its neighbourhood in sight.
    fn corners(&mut self, probed: Option<Subset>) {
        let (atlas, palette, size) = (self.atlas, self.palette, self.atlas.data.size());
        let maps =
            atlas.spots(self.page.parts).map(|spot| self.page.frame(spot).rect).collect_vec();
        let names = corner_names(&atlas.data.names(), size, maps[0].width() / 2.0 + 1.0);
        for corner in Subset::all(size) {
            let (at, _) = self.place(&corner.corner(size));
            self.scene.dot(at, 2.25, palette.ink, palette.paper);
            let [is_right, is_top] = atlas.inside.map(|element| corner.contains(element));
            let (align, outwards) =
                if is_right { (Align::Right, 1.0) } else { (Align::Left, -1.0) };
            let text = Text::new(&names[corner.position()], palette.ink).sized(12.0).aligned(align);
            // A name makes way for the probe's ring, or else for its neighbour.
            let overhangs = if probed == Some(corner) { [-10.0, 3.0] } else { [3.0, 14.0] };
            let is_clear = |rect| !maps.iter().any(|map| map.overlaps(rect));
            for overhang in overhangs {
                let place = at + (outwards * overhang, if is_top { -8.5 } else { 8.5 });
                if self.labels.try_fixed(&mut self.scene, place, text.clone(), is_clear) {
                    break;
                }
            }
        }
    }

    fn dashed_ring(&mut self, at: Xy) {
        const DASHES: u8 = 6;
        self.scene.circle(at, 8.0, Pen::new(self.palette.paper, 4.0));
        for dash in 0..DASHES {
            let on_ring = |part: f64| {
                let turns = (f64::from(dash) + part) / f64::from(DASHES);
                at + kurbo::Vec2::from_angle(turns * std::f64::consts::TAU) * 8.0
            };
            self.scene.stroke([0.0, 0.25, 0.5].map(on_ring), Pen::new(self.palette.ink, 1.75));
        }
        self.labels.avoid(at, 9.0);
    }

    fn probe(&mut self, probe: &Point) {
        match self.place(probe) {
            (at, true) => draw_probe(&mut self.scene, &mut self.labels, at, self.palette),
            (at, false) => self.dashed_ring(at),
        }
    }

    fn witnesses(&mut self, verdict: &Verdict) {
        let (data, palette) = (&self.atlas.data, self.palette);
        for (operator, lead) in data.pair.into_iter().zip([&verdict.above, &verdict.below]) {
            let Some((at, is_on_map)) = lead.witness.as_ref().map(|point| self.place(point)) else {
                continue;
            };
            if !is_on_map {
                self.dashed_ring(at);
            }
            let Self { scene, labels, page, .. } = self;
            draw_value(scene, labels, at, palette.of(operator), palette);
            let mut words = data.gap_label(&lead.gap);
            if page.is_roomy() {
                words = format!("{} {words}", data.label(&[operator]));
            }
            let text = Text::new(words, palette.ink);
            labels.beside(scene, at, UP, text, Some(palette.of(operator)));
        }
    }

    /// Each once, where it has most room.
    fn name_winners(&mut self) {
        let Self { atlas, page, scene, labels, palette } = self;
        for winner in atlas.winners(page.parts) {
            let mut places = Vec::new();
            for spot in atlas.spots(page.parts) {
                let frame = page.frame(spot);
                for region in atlas.regions(spot).regions.iter().filter(|one| one.winner == *winner)
                {
                    for centre in region.parts.iter().map(|part| flat::centroid(&polygon(part))) {
                        let clearance = flat::distance_to(region.border.iter().copied(), centre);
                        places.push((clearance * frame.rect.width(), frame.screen(centre)));
                    }
                }
            }
            let text = Text::new(winner.name(&atlas.data), palette.ink).bold();
            places.retain(|(clearance, _)| *clearance > text.width() / 2.0 + 4.0);
            places.arrange_by(|a, b| b.0.total_cmp(&a.0));
            let places = places.into_iter().map(|(_, place)| place);
            labels.try_at(scene, places, &Tag { text, rim: None }, |_| true);
        }
    }
}
