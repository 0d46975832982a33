//! The chart's two scales. Most happens at small budgets, so theirs is logarithmic. Values are
//! linear down to the last curve but M_γ's bound, which runs on in a compressed strip.

use kurbo::{Line, Rect};

use super::ticks;
use crate::plot::flat::{self, Xy};
use crate::plot::frame::Frame;
use crate::plot::scene::{Align, Scene, Text};
use crate::plot::style::{Palette, Pen};

/// The strip's share of the height.
const STRIP: f64 = 0.2;
/// The least room for a label on each axis, in pixels.
const LABEL_WIDTH: f64 = 30.0;
const LABEL_HEIGHT: f64 = 40.0;

pub struct Axes {
    pub frame: Frame,
    budgets: usize,
    step: f64,
    /// Where the linear part ends, and the strip. They are equal if there is no strip.
    fold: f64,
    bottom: f64,
}

impl Axes {
    /// Linear from 0 down to at least `linear`, and with room for `lowest`.
    pub fn new(frame: Frame, budgets: usize, linear: f64, lowest: f64) -> Self {
        // A strip is worth its room only for a value far out.
        let linear = if lowest < 1.5 * linear { linear } else { linear.min(lowest) };
        let step =
            ticks::step(-linear, frame.rect.height() * (1.0 - STRIP) / LABEL_HEIGHT).max(1.0);
        let fold = 1.06 * linear;
        let bottom = if lowest < fold { fold * (lowest / fold).powf(1.15) } else { fold };
        Self { frame, budgets, step, fold, bottom }
    }

    pub fn is_in_strip(&self, value: f64) -> bool {
        value < self.fold
    }

    pub fn place(&self, budget: usize, value: f64) -> Xy {
        let span = (self.budgets as f64).ln();
        let across = if self.budgets == 1 { 0.5 } else { (budget as f64).ln() / span };
        let strip = if self.is_in_strip(self.bottom) { STRIP } else { 0.0 };
        let up = if self.is_in_strip(value) {
            strip * (value / self.bottom).ln() / (self.fold / self.bottom).ln()
        } else {
            1.0 - (1.0 - strip) * value / self.fold
        };
        self.frame.screen((across, up))
    }

    /// The budget nearest to a place in the picture.
    pub fn budget_at(&self, at: Xy) -> usize {
        (self.budgets as f64).powf(self.frame.unit(at).x.clamp(0.0, 1.0)).round() as usize
    }

    /// The budgets that get a label: round ones, and the last.
    pub fn labelled_budgets(&self) -> Vec<usize> {
        let x = |budget| self.place(budget, 0.0).x;
        let mut budgets = vec![self.budgets];
        let round = ticks::one_two_five().map(|budget| budget as usize);
        let round = round.take_while(|&budget| budget < self.budgets);
        let few = if self.budgets < 10 { 1..self.budgets } else { 0..0 };
        for budget in round.chain(few) {
            if budgets.iter().all(|&other| (x(other) - x(budget)).abs() >= LABEL_WIDTH) {
                budgets.push(budget);
            }
        }
        budgets
    }

    pub fn draw(&self, scene: &mut Scene, palette: &Palette) {
        let Rect { x0: left, y0: top, x1: right, y1: bottom } = self.frame.rect;
        let (grid, text) = (Pen::new(palette.grid, 1.0), |words| Text::new(words, palette.muted));
        if self.is_in_strip(self.bottom) {
            let y = self.place(1, self.fold).y;
            scene.fill(flat::corners(Rect::new(left, y, right, bottom)), palette.grid.faded(0.45));
            scene.line(Line::new((left, y), (right, y)), Pen::new(palette.muted, 1.0));
        }
        for value in self.labelled_values() {
            let y = self.place(1, value).y;
            if !self.is_in_strip(value) {
                scene.line(Line::new((left, y), (right, y)), grid);
            }
            scene.line(Line::new((left - 4.0, y), (left, y)), Pen::new(palette.muted, 1.0));
            scene.text((left - 7.0, y), text(ticks::label(value, 1.0)).aligned(Align::Right));
        }
        for budget in self.labelled_budgets() {
            let x = self.place(budget, 0.0).x;
            scene.line(Line::new((x, top), (x, self.place(1, self.fold).y)), grid);
            scene.line(Line::new((x, bottom), (x, bottom + 4.0)), Pen::new(palette.muted, 1.0));
            scene.text((x, bottom + 14.0), text(budget.to_string()));
        }
        let corner = [(left, top), (left, bottom), (right, bottom)].map(Xy::from);
        scene.stroke(corner, Pen::new(palette.muted, 1.0));
        let title = |words: &str| Text::new(words, palette.ink);
        scene.text(((left + right) / 2.0, bottom + 31.0), title("budget |A| (log scale)"));
        scene.text((4.0, top - 16.0), title("g(A) = −(points covered)").aligned(Align::Left));
    }

    fn labelled_values(&self) -> Vec<f64> {
        let multiples = (0..).map(|index| -f64::from(index) * self.step);
        let mut values: Vec<f64> = multiples.take_while(|&value| value >= self.fold).collect();
        let beyond =
            ticks::one_two_five().map(|size| -size).skip_while(|&value| value >= self.fold);
        for value in beyond.take_while(|&value| value >= self.bottom) {
            let above = values.last().expect("0 is labelled");
            if self.place(1, value).y - self.place(1, *above).y >= LABEL_HEIGHT / 2.0 {
                values.push(value);
            }
        }
        values
    }
}
