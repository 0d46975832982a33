use itertools::Itertools;

use super::axis::Axis;
use crate::geometry::Affine;
use crate::number::Rational;

const STEPS: usize = 6;

/// Maps values to heights from 0 to 1. It does so exactly, so that a tiny range among huge values
/// still fills the picture.
#[derive(Clone, Debug, PartialEq)]
pub struct Heights {
    low: Rational,
    span: Rational,
}

impl Heights {
    /// Fits the values, with room below and above them in percent of their range. With a `held`
    /// scale, it is that one instead, widened only if the values have left it far behind.
    pub fn new(
        values: impl IntoIterator<Item = Rational>,
        [below, above]: [i64; 2],
        held: Option<&Self>,
    ) -> Self {
        let (low, high) = match values.into_iter().minmax().into_option() {
            Some((low, high)) if low < high => (low, high),
            Some((only, _)) => (&only - Rational::ONE, only + Rational::ONE),
            None => (Rational::ZERO, Rational::ONE),
        };
        if let Some(held) = held {
            return held.reaching(low, high);
        }
        let percent = (&high - &low) / Rational::from(100);
        Self::rounded(
            low - &percent * Rational::from(below),
            high + percent * Rational::from(above),
        )
    }

    /// With no room beyond the two ends, which differ.
    pub fn exactly([low, high]: &[Rational; 2]) -> Self {
        Self { low: low.clone(), span: high - low }
    }

    /// Round ends keep the numbers in the picture short.
    fn rounded(low: Rational, high: Rational) -> Self {
        let grain = ((&high - &low) / Rational::from(50)).round_step();
        let (low, high) = ((low / &grain).floor() * &grain, (high / &grain).ceil() * &grain);
        Self { span: high - &low, low }
    }

    fn reaching(&self, low: Rational, high: Rational) -> Self {
        let overshoot = &self.span / Rational::from(4);
        let (low, high) = (low + &overshoot, high - overshoot);
        if low >= self.low && high <= self.high() {
            return self.clone();
        }
        Self::rounded(low.min(self.low.clone()), high.max(self.high()))
    }

    fn high(&self) -> Rational {
        &self.low + &self.span
    }

    pub fn span(&self) -> &Rational {
        &self.span
    }

    /// The least and the greatest value for which a held scale stays as it is.
    pub fn reach(&self) -> [Rational; 2] {
        let overshoot = &self.span / Rational::from(4);
        [&self.low - &overshoot, self.high() + overshoot]
    }

    pub fn of(&self, value: &Rational) -> f64 {
        ((value - &self.low) / &self.span).to_f64()
    }

    pub fn of_function(&self, function: &Affine) -> Affine {
        (function - &Affine::constant(&self.low)).scaled(&(Rational::ONE / &self.span))
    }

    pub fn axis(&self) -> Axis {
        Axis::linear(&[self.low.clone(), self.high()], STEPS)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::number;

    fn heights(values: &str, held: Option<&Heights>) -> Heights {
        Heights::new(values.split(' ').map(number), [0, 0], held)
    }

    #[test]
    fn a_held_scale_gives_way_only_to_values_far_outside() {
        let held = heights("0 4", None);
        assert_eq!(heights("1 2", Some(&held)), held);
        assert_eq!(heights("-1 5", Some(&held)), held);
        assert_eq!(heights("0 9", Some(&held)), heights("0 8", None));
    }
}
