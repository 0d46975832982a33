//! Each extension's lower bound against the best set, for every budget.

use itertools::Itertools;
use kurbo::{Rect, Size};

use super::axis::Side;
use super::data::{key, label_names};
use super::flat::{self, Xy};
use super::frame::Frame;
use super::heights::Heights;
use super::labels::Labels;
use super::notes::Notes;
use super::scene::{Scene, Text};
use super::style::{Palette, Pen};
use crate::analysis::optimum;
use crate::content::Wording;
use crate::extension::OperatorId;
use crate::number::Rational;
use crate::set_function::{Names, Subset};
use crate::sorting::Arrange;

/// The chosen budget is so many times as wide as another.
const CHOSEN_WIDTH: f64 = 4.0;

/// A frame narrower than this has only the chosen budget.
const NARROW: f64 = 190.0;

/// The budgets stand side by side on one scale. In each, a bar hangs from the best set's value down
/// to each bound, so a tight bound has none.
#[derive(Clone, Debug, PartialEq)]
pub struct Bounds {
    wording: Wording,
    /// Each operator's minimum for the budgets 1, 2, …, the loosest operator first.
    minima: Vec<(OperatorId, Vec<Rational>)>,
    /// The best set for each of those.
    best: Vec<Subset>,
    chosen: usize,
    heights: Heights,
    pub has_key: bool,
}

impl Bounds {
    pub fn new(
        wording: Wording,
        mut minima: Vec<(OperatorId, Vec<Rational>)>,
        chosen: usize,
    ) -> Self {
        let g = wording.extensions.g();
        let best: Vec<_> = (1..=g.size()).map(|budget| optimum(g, budget)).collect();
        let bounds = minima.iter().flat_map(|(_, bounds)| bounds);
        let values = bounds.chain(best.iter().map(|&set| &g[set])).cloned();
        let heights = Heights::new(values, [16, 16], None);
        minima.arrange_by_key(|(_, bounds)| bounds.iter().cloned().sum::<Rational>());
        Self { wording, minima, best, chosen, heights, has_key: true }
    }

    fn names(&self) -> Names {
        label_names(&self.wording.names, self.best.len())
    }

    fn best_value(&self, budget: usize) -> &Rational {
        &self.wording.extensions.g()[self.best[budget - 1]]
    }

    pub fn description(&self) -> String {
        let row = |(operator, bounds): &(OperatorId, Vec<Rational>)| {
            let gap = |(bound, budget)| self.wording.number(&(self.best_value(budget) - bound));
            let gaps = bounds.iter().zip(1..).map(gap).join(", ");
            format!(" {}: {gaps}.", self.wording.symbol(*operator))
        };
        format!(
            "Gaps to the best set, for each budget in turn.{}",
            self.minima.iter().map(row).join("")
        )
    }

    pub fn scene(&self, size: Size, palette: &Palette) -> Scene {
        let (mut scene, mut labels) = (Scene::new(size, palette.paper), Labels::new(palette));
        let axis = self.heights.axis();
        let mut notes = Vec::from_iter(axis.note("Heights"));
        if self.has_key {
            notes.push("Bar: a bound’s gap to the best set".into());
            notes.extend(key(&self.wording, &[], &self.names()));
        }
        let notes: Notes = notes.into_iter().collect();
        let margins = [24.0, 4.0, notes.height(size) + 24.0, axis.left_margin()];
        let frame = Frame::inside(size, margins);
        let columns = self.columns(&frame);
        let chosen = columns.iter().find(|(budget, _)| *budget == self.chosen);
        let (_, chosen) = chosen.expect("the chosen budget has a column");
        scene.fill(chosen.border(), palette.accent.faded(0.07));
        notes.draw(&mut scene, &mut labels, palette);
        axis.draw(&mut scene, &mut labels, (&frame, Side::Left), palette);
        for (budget, column) in &columns {
            self.draw_budget(&mut scene, &mut labels, column, *budget, palette);
        }
        self.label_chosen(&mut scene, &mut labels, chosen, palette);
        scene
    }

    fn columns(&self, frame: &Frame) -> Vec<(usize, Frame)> {
        if frame.rect.width() < NARROW {
            return vec![(self.chosen, *frame)];
        }
        let unit = frame.rect.width() / (self.best.len() as f64 - 1.0 + CHOSEN_WIDTH);
        let mut origin = frame.rect.origin();
        let column = |budget| {
            let width = if budget == self.chosen { unit * CHOSEN_WIDTH } else { unit };
            let rect = Rect::from_origin_size(origin, (width - 8.0, frame.rect.height()));
            origin.x += width;
            (budget, Frame { rect })
        };
        (1..=self.best.len()).map(column).collect()
    }

    /// Each operator, with its bound and the place of that in the column.
    fn bars<'a>(
        &'a self,
        column: &'a Frame,
        budget: usize,
    ) -> impl Iterator<Item = (OperatorId, &'a Rational, Xy)> {
        self.minima.iter().enumerate().map(move |(index, (operator, bounds))| {
            let (across, bound) =
                ((index as f64 + 0.5) / self.minima.len() as f64, &bounds[budget - 1]);
            (*operator, bound, column.screen((across, self.heights.of(bound))))
        })
    }

    fn draw_budget(
        &self,
        scene: &mut Scene,
        labels: &mut Labels,
        column: &Frame,
        budget: usize,
        palette: &Palette,
    ) {
        let height = self.heights.of(self.best_value(budget));
        let best = column.line((0.0, height), (1.0, height));
        let half = (0.3 * column.rect.width() / self.minima.len().max(1) as f64).min(14.0);
        for (operator, _, Xy { x, y }) in self.bars(column, budget) {
            let colour = palette.of(operator).mixed(palette.paper, 0.4);
            scene.fill(flat::corners(Rect::new(x - half, best.p0.y, x + half, y)), colour);
        }
        scene.line(best, Pen::new(palette.ink, 2.0));
        for (operator, _, at) in self.bars(column, budget) {
            scene.dot(at, half.min(5.0), palette.of(operator), palette.paper);
        }
        let (full, short) = if budget < self.best.len() {
            (format!("Budget ≤ {budget}"), format!("≤ {budget}"))
        } else {
            ("No budget".into(), "none".into())
        };
        let heading = if budget == self.chosen {
            Text::new(full, palette.ink).bold()
        } else {
            Text::new(short, palette.muted)
        };
        labels.fixed(scene, column.screen((0.5, 1.0)) + (0.0, -12.0), heading);
    }

    fn label_chosen(
        &self,
        scene: &mut Scene,
        labels: &mut Labels,
        column: &Frame,
        palette: &Palette,
    ) {
        let (set, value) = (self.best[self.chosen - 1], self.best_value(self.chosen));
        let set = self.names().of(set);
        let best = format!("best set {set}: {}", self.wording.notation.given(value));
        let above_line = column.screen((0.5, self.heights.of(value))) + (0.0, -16.0);
        labels.fixed(scene, above_line, Text::new(best, palette.ink));
        for (operator, bound, at) in self.bars(column, self.chosen) {
            let name = Text::new(self.wording.symbol(operator), palette.ink).bold();
            let value = Text::new(self.wording.number(bound), palette.ink);
            let foot = Xy::new(at.x, column.rect.y1 + 12.0);
            // Where neighbours are too close, a label takes the next line.
            for (at, text, step) in [(foot, name, -16.0), (at + (0.0, 15.0), value, 14.0)] {
                for line in [0.0, 1.0, 2.0] {
                    if labels.try_fixed(scene, at + (0.0, step * line), text.clone(), |_| true) {
                        break;
                    }
                }
            }
        }
    }
}
