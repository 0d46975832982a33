//! The one axis of all pictures: which values get a tick, what they say, and how they are drawn.

use std::iter::successors;

use super::flat::Xy;
use super::frame::Frame;
use super::labels::Labels;
use super::scene::{Align, Scene, Text};
use super::style::{Palette, Pen};
use crate::number::{Notation, Rational};
use crate::sorting::Arrange;

/// The longest tick that is written in full, in characters.
const LONGEST_TICK: usize = 8;
/// The longest offset that is written in full.
const LONGEST_OFFSET: usize = 24;
/// From the frame to the end of a label on its left, and to the middle of one below it.
const LEFT_GAP: f64 = 7.0;
const BOTTOM_GAP: f64 = 14.0;

/// How round values are spread over a range.
#[derive(Clone, Copy, Debug)]
pub enum Spacing {
    /// Multiples of the least round step that crosses the range in so many steps.
    Even(usize),
    /// 1, 2 and 5 times the powers of ten. The range is positive.
    Logarithmic,
}

impl Spacing {
    /// In rising order. The ends of the range differ.
    pub fn values(self, range: &[Rational; 2]) -> Vec<Rational> {
        let [low, high] = range;
        let step = match self {
            Self::Even(steps) => Some(round_step(range, steps)),
            Self::Logarithmic => None,
        };
        let first = match &step {
            Some(step) => (low / step).ceil() * step,
            None => low.round_step(),
        };
        let next = |value: &Rational| match &step {
            Some(step) => Some(value + step),
            None => Some((value * Rational::new(3, 2)).round_step()),
        };
        successors(Some(first), next).take_while(|value| value <= high).collect()
    }
}

fn round_step([low, high]: &[Rational; 2], steps: usize) -> Rational {
    ((high - low) / Rational::integer(steps.max(1))).round_step()
}

/// A labelled position along an axis, from 0 to 1.
#[derive(Clone, Debug, PartialEq)]
pub struct Tick {
    pub at: f64,
    pub label: String,
}

/// The side of a frame on which an axis has its labels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Left,
    Bottom,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    /// Where labels would collide, the earlier one stays.
    pub ticks: Vec<Tick>,
    /// What the labels count from, if the values differ only in late digits. A picture must say so.
    pub offset: Option<String>,
}

impl Axis {
    pub fn new(
        values: &[Rational],
        place: &dyn Fn(&Rational) -> f64,
        format: &dyn Fn(&Rational) -> String,
    ) -> Self {
        let tick = |value| Tick { at: place(value), label: format(value) };
        Self { ticks: values.iter().map(tick).collect(), offset: None }
    }

    /// Round values of a range, in at most so many steps. Their labels are exact.
    pub fn linear(range: &[Rational; 2], steps: usize) -> Self {
        let ([low, high], values) = (range, Spacing::Even(steps).values(range));
        let place = |value: &Rational| ((value - low) / (high - low)).to_f64();
        let plain = Self::new(&values, &place, &decimal);
        if !plain.ticks.iter().any(|tick| tick.label.starts_with('≈')) {
            return plain;
        }
        let coarse = round_step(range, steps) * Rational::from(10);
        let offset = (&values[0] / &coarse).rounded_to(0) * coarse;
        let signed = |value: &Rational| {
            let sign = if *value >= offset { "+" } else { "" };
            format!("{sign}{}", decimal(&(value - &offset)))
        };
        let exact = Notation::Decimals.exact(&offset);
        let stated = if exact.chars().count() > LONGEST_OFFSET { offset.decimal() } else { exact };
        Self { offset: Some(stated), ..Self::new(&values, &place, &signed) }
    }

    /// A coordinate of the cube, in so many equal parts. The ends come first, then the middle.
    pub fn unit(parts: i64) -> Self {
        let mut values: Vec<_> = (0..=parts).map(|part| Rational::new(part, parts)).collect();
        values.arrange_by(|a, b| a.denominator().cmp(b.denominator()));
        Self::new(&values, &Rational::to_f64, &Rational::to_string)
    }

    /// Without the ticks that are nearer than `gap` to an earlier one that stays.
    pub fn thinned(self, gap: f64) -> Self {
        let mut ticks: Vec<Tick> = Vec::new();
        for tick in self.ticks {
            if ticks.iter().all(|other| (other.at - tick.at).abs() >= gap) {
                ticks.push(tick);
            }
        }
        Self { ticks, ..self }
    }

    /// States the offset of `what` the axis shows, as in "Heights count from 5e14".
    pub fn note(&self, what: &str) -> Option<String> {
        self.offset.as_ref().map(|offset| format!("{what} count from {offset}"))
    }

    /// Of the widest label, in type of this size.
    pub fn width(&self, size: f64) -> f64 {
        self.ticks.iter().map(|tick| Text::width_of(&tick.label, size)).fold(0.0, f64::max)
    }

    /// The room that the labels need on a frame's left.
    pub fn left_margin(&self) -> f64 {
        self.width(Text::SIZE) + LEFT_GAP + 4.0
    }

    /// The grid and the labels.
    pub fn draw(
        &self,
        scene: &mut Scene,
        labels: &mut Labels,
        (frame, side): (&Frame, Side),
        palette: &Palette,
    ) {
        for tick in &self.ticks {
            let line = frame.line(side.point(tick.at, 0.0), side.point(tick.at, 1.0));
            scene.line(line, Pen::new(palette.muted.faded(0.2), 1.0));
        }
        self.label(scene, labels, (frame, side), palette);
    }

    /// The labels alone, for a picture that fills its frame.
    pub fn label(
        &self,
        scene: &mut Scene,
        labels: &mut Labels,
        (frame, side): (&Frame, Side),
        palette: &Palette,
    ) {
        let (shift, align) = match side {
            Side::Left => ((-LEFT_GAP, 0.0), Align::Right),
            Side::Bottom => ((0.0, BOTTOM_GAP), Align::Centre),
        };
        for Tick { at, label } in &self.ticks {
            let text = Text::new(label, palette.muted).aligned(align);
            labels.fixed(scene, frame.screen(side.point(*at, 0.0)) + shift, text);
        }
    }
}

impl Side {
    /// In the frame's unit square.
    fn point(self, along: f64, inwards: f64) -> Xy {
        match self {
            Self::Left => Xy::new(inwards, along),
            Self::Bottom => Xy::new(along, inwards),
        }
    }
}

/// The formatter for round values.
pub fn decimal(value: &Rational) -> String {
    let full = value.terminating_decimal().filter(|text| text.len() <= LONGEST_TICK);
    full.map_or_else(|| value.decimal(), |text| text.replace('-', "−"))
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;
    use crate::testing::number;

    fn labels(axis: &Axis) -> String {
        axis.ticks.iter().map(|tick| &tick.label).join(" ")
    }

    #[test]
    fn ticks_stay_distinct_beside_a_large_offset() {
        let axis = Axis::linear(&["5e14", "500000000000000.5"].map(number), 6);
        assert_eq!(labels(&axis), "+0 +0.1 +0.2 +0.3 +0.4 +0.5");
        assert_eq!(axis.note("Heights").unwrap(), "Heights count from 5e14");
        assert_eq!(Axis::linear(&["0", "1e15"].map(number), 6).offset, None);
    }

    #[test]
    fn each_spacing_gives_round_values_within_the_range() {
        assert_eq!(labels(&Axis::linear(&["-0.7", "1.2"].map(number), 4)), "−0.5 0 0.5 1");
        let values = Spacing::Logarithmic.values(&["1.5", "160"].map(number));
        assert_eq!(values.iter().join(" "), "2 5 10 20 50 100");
    }

    #[test]
    fn crowded_ticks_give_way_to_earlier_ones() {
        assert_eq!(labels(&Axis::unit(4)), "0 1 1/2 1/4 3/4");
        assert_eq!(labels(&Axis::unit(4).thinned(0.3)), "0 1 1/2");
    }
}
