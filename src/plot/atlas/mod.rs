//! The whole cube as small maps side by side: a row of them for three elements, and a grid for four.

mod drawing;
mod page;

#[cfg(test)]
mod tests;

use std::sync::{Arc, OnceLock};

use itertools::{Itertools, iproduct};
use kurbo::Size;

use super::data::PlotData;
use super::gestures::{Gesture, stepped};
use super::map::pick;
use super::regions::{Regions, Winner};
use crate::analysis::{Coordinate, Slice, Verdict};
use crate::document::MapMode;
use crate::geometry::Point;
use crate::number::Rational;
use crate::sorting::Arrange;

/// The outer coordinates go in quarters, or in halves where there is little room.
const QUARTERS: usize = 4;
const HALVES: usize = 2;
/// The distance between the lines of a hatching, as a share of a map's side.
const HATCHING: f64 = 0.125;

/// A map, by its outer coordinates in quarters: across, and up. In a row the second is 0.
type Spot = [usize; 2];

#[derive(Debug)]
pub struct Atlas {
    data: Arc<PlotData>,
    mode: MapMode,
    /// The elements that run across and up each map.
    inside: [usize; 2],
    /// Those that run across and up the grid.
    outside: Vec<usize>,
    /// Each is found on first use.
    maps: [[OnceLock<Regions>; QUARTERS + 1]; QUARTERS + 1],
}

fn quarters(count: usize) -> Rational {
    Rational::integer(count) / Rational::integer(QUARTERS)
}

impl Atlas {
    /// Needs three elements or four. The slice of `data` plays no part.
    pub fn new(data: Arc<PlotData>, inside: [usize; 2], mode: MapMode) -> Self {
        let outside = (0..data.size()).filter(|element| !inside.contains(element)).collect();
        Self { data, mode, inside, outside, maps: Default::default() }
    }

    /// Whether a new atlas of these would be the same.
    pub fn is_of(&self, data: &PlotData, inside: [usize; 2], mode: MapMode) -> bool {
        let own = &self.data;
        (self.inside, self.mode, own.pair, own.budget) == (inside, mode, data.pair, data.budget)
            && own.shown == data.shown
            && own.wording == data.wording
    }

    /// The maps, when each outer coordinate goes in so many parts.
    fn spots(&self, parts: usize) -> impl Iterator<Item = Spot> + use<> {
        let last_row = if self.outside.len() > 1 { QUARTERS } else { 0 };
        let line = move |last| (0..=last).step_by(QUARTERS / parts);
        iproduct!(line(QUARTERS), line(last_row)).map(Spot::from)
    }

    fn slice(&self, spot: Spot) -> Slice {
        let mut coordinates = vec![Coordinate::S; self.data.size()];
        coordinates[self.inside[1]] = Coordinate::T;
        for (&element, count) in self.outside.iter().zip(spot) {
            coordinates[element] = Coordinate::Constant(quarters(count));
        }
        Slice::new(coordinates).expect("one element follows s, and another t")
    }

    fn regions(&self, spot: Spot) -> &Regions {
        let find = || Regions::on(&self.data, &self.slice(spot), self.mode, HATCHING);
        self.maps[spot[0]][spot[1]].get_or_init(find)
    }

    /// The map that holds a point, or else is nearest to it.
    fn nearest(&self, point: &Point, parts: usize) -> Spot {
        let rounded = |element: &usize| (point[*element].to_f64() * parts as f64).round() as usize;
        [0, 1].map(|axis| self.outside.get(axis).map_or(0, rounded) * (QUARTERS / parts))
    }

    /// Those who win on some map, the pair in its order.
    fn winners(&self, parts: usize) -> Vec<&Winner> {
        let mut winners = Vec::new();
        for region in self.spots(parts).flat_map(|spot| &self.regions(spot).regions) {
            if !winners.contains(&&region.winner) {
                winners.push(&region.winner);
            }
        }
        winners.arrange_by_key(|winner| match winner {
            Winner::Higher(operator) => 2 * usize::from(*operator == self.data.pair[1]),
            Winner::Equal => 1,
            Winner::Highest(operators) => operators.len(),
        });
        winners
    }

    /// A sentence for each region that the verdict knows of, and that no map shows.
    fn unseen(&self, parts: usize, verdict: Option<&Verdict>) -> Vec<String> {
        let Some(verdict) = verdict.filter(|_| self.mode == MapMode::Pair) else {
            return Vec::new();
        };
        let ([first, second], seen) = (self.data.pair, self.winners(parts));
        let regions = [
            (Winner::Higher(first), &verdict.above.volume),
            (Winner::Higher(second), &verdict.below.volume),
            (Winner::Equal, &verdict.equal),
        ];
        let missed = regions.iter().filter(|(one, share)| !share.is_zero() && !seen.contains(&one));
        let sentence = |(winner, _): &(Winner, _)| match winner {
            Winner::Equal => "They are equal on a region between the maps.".into(),
            _ => format!("{} is higher only between the maps.", winner.name(&self.data)),
        };
        missed.map(sentence).collect()
    }

    /// The slice and the probe that a gesture chooses. An arrow key goes to the next map, and with
    /// Shift moves the probe within it.
    pub fn look_after(
        &self,
        gesture: Gesture,
        size: Size,
        probe: &Point,
        verdict: Option<&Verdict>,
    ) -> Option<(Slice, Point)> {
        let page = self.page(size, verdict);
        let mut spot = self.nearest(probe, page.parts);
        let mut parameters = self.slice(spot).project(probe);
        match gesture {
            Gesture::Point { at, .. } => {
                spot = page.spot_at(self.spots(page.parts), at)?;
                let parts = self.regions(spot).regions.iter().flat_map(|region| &region.parts);
                parameters = pick(&page.frame(spot), at, parts);
            }
            Gesture::Arrow(steps) if steps.iter().all(|step| step.abs() <= 1) => {
                parameters = parameters.iter().zip(steps).map(|(x, by)| stepped(x, by)).collect();
            }
            Gesture::Arrow(steps) => {
                for (count, step) in spot.iter_mut().zip(steps).take(self.outside.len()) {
                    let stride = step.signum() as isize * (QUARTERS / page.parts) as isize;
                    *count = count.saturating_add_signed(stride).min(QUARTERS);
                }
            }
            Gesture::Zoom(_) | Gesture::Reset => return None,
        }
        let slice = self.slice(spot);
        let probe = slice.at(&parameters);
        Some((slice, probe))
    }

    pub fn description(&self, probe: &Point, verdict: Option<&Verdict>) -> String {
        let names = &self.data.wording.names;
        let listed = |elements: &[usize]| {
            elements.iter().map(|&element| format!("x({})", names.get(element))).join(" and ")
        };
        let winners = self.winners(QUARTERS).iter().map(|one| one.phrase(&self.data)).join(", ");
        let unseen = self.unseen(QUARTERS, verdict).iter().map(|one| format!(" {one}")).join("");
        format!(
            "Atlas of the cube: maps over {}, side by side for {} from 0 to 1. They show {winners}.\
             {unseen} The probe is at {}. The arrow keys go to another map, and with Shift move \
             within it.",
            listed(&self.inside),
            listed(&self.outside),
            probe.written(self.data.wording.notation),
        )
    }
}
