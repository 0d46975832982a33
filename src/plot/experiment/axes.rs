//! The chart's two scales. Most happens at small budgets, so theirs is logarithmic. Values are
//! linear down to the last curve but M_γ's bound, which runs on in a compressed strip.

use kurbo::{Line, Rect};

use crate::number::Rational;
use crate::plot::axis::{Axis, Side, Spacing, decimal};
use crate::plot::flat::{self, Xy};
use crate::plot::frame::Frame;
use crate::plot::labels::Labels;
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
    /// Where the linear part ends, and the strip. They are equal if there is no strip.
    fold: f64,
    bottom: f64,
}

impl Axes {
    /// Linear from 0 down to at least `linear`, and with room for `lowest`.
    pub fn new(frame: Frame, budgets: usize, linear: f64, lowest: f64) -> Self {
        // A strip is worth its room only for a value far out.
        let linear = if lowest < 1.5 * linear { linear } else { linear.min(lowest) };
        let fold = 1.06 * linear;
        let bottom = if lowest < fold { fold * (lowest / fold).powf(1.15) } else { fold };
        Self { frame, budgets, fold, bottom }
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

    /// The budgets that get a label.
    pub fn labelled_budgets(&self) -> Vec<usize> {
        let ticks = self.budget_axis().ticks.into_iter();
        ticks.map(|tick| self.budget_at(self.frame.screen((tick.at, 0.0)))).collect()
    }

    /// The last budget, round ones, and of a few budgets all.
    fn budget_axis(&self) -> Axis {
        let last = Rational::integer(self.budgets);
        let mut budgets = vec![last.clone()];
        budgets.extend(Spacing::Logarithmic.values(&[Rational::ONE, last]));
        if self.budgets < 10 {
            budgets.extend((1..self.budgets).map(Rational::integer));
        }
        let place =
            |budget: &Rational| self.frame.unit(self.place(budget.to_f64() as usize, 0.0)).x;
        Axis::new(&budgets, &place, &decimal).thinned(LABEL_WIDTH / self.frame.rect.width())
    }

    /// Whole numbers only, since they count points.
    fn value_axis(&self) -> Axis {
        let [fold, bottom] = [self.fold, self.bottom]
            .map(|end| Rational::from_f64(-end).expect("a bound is finite"));
        let height = self.frame.rect.height();
        let even = Spacing::Even((height * (1.0 - STRIP) / LABEL_HEIGHT).ceil() as usize);
        let mut counts = even.values(&[Rational::ZERO, fold.clone()]);
        counts.extend(Spacing::Logarithmic.values(&[fold, bottom]));
        let values: Vec<_> =
            counts.into_iter().filter(Rational::is_integer).map(|count| -count).collect();
        let place = |value: &Rational| self.frame.unit(self.place(1, value.to_f64())).y;
        Axis::new(&values, &place, &decimal).thinned(LABEL_HEIGHT / 2.0 / height)
    }

    pub fn draw(&self, scene: &mut Scene, palette: &Palette) {
        let Rect { x0: left, y0: top, x1: right, y1: bottom } = self.frame.rect;
        let (pen, mut labels) = (Pen::new(palette.muted, 1.0), Labels::new(palette));
        if self.is_in_strip(self.bottom) {
            let y = self.place(1, self.fold).y;
            scene.fill(flat::corners(Rect::new(left, y, right, bottom)), palette.grid.faded(0.45));
            scene.line(Line::new((left, y), (right, y)), pen);
        }
        self.value_axis().draw(scene, &mut labels, (&self.frame, Side::Left), palette);
        self.budget_axis().draw(scene, &mut labels, (&self.frame, Side::Bottom), palette);
        scene.stroke([(left, top), (left, bottom), (right, bottom)].map(Xy::from), pen);
        let title = |words: &str| Text::new(words, palette.ink);
        scene.text(((left + right) / 2.0, bottom + 31.0), title("budget |A| (log scale)"));
        scene.text((4.0, top - 16.0), title("g(A) = −(points covered)").aligned(Align::Left));
    }
}
