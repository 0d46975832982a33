use crate::geometry::Affine;
use crate::number::Rational;

/// Maps values to heights from 0 to 1. It does so exactly, so that a tiny range among huge values
/// still fills the picture.
#[derive(Clone, Debug)]
pub struct Heights {
    low: Rational,
    span: Rational,
}

impl Heights {
    /// Fits the values, and leaves `room_below` and `room_above` them, as shares of their range.
    pub fn new(values: &[Rational], room_below: Rational, room_above: Rational) -> Self {
        let low = values.iter().min().cloned().unwrap_or_default();
        let high = values.iter().max().cloned().unwrap_or_default();
        let (low, high) =
            if low == high { (low - Rational::ONE, high + Rational::ONE) } else { (low, high) };
        // Round ends keep the picture steadier during a drag, and the numbers in it short.
        let range = &high - &low;
        let grain = (&range / Rational::from(40)).round_step();
        let low = ((low - &range * room_below) / &grain).floor() * &grain;
        let high = ((high + &range * room_above) / &grain).ceil() * &grain;
        Self { span: high - &low, low }
    }

    pub fn of(&self, value: &Rational) -> f64 {
        ((value - &self.low) / &self.span).to_f64()
    }

    pub fn of_function(&self, function: &Affine) -> Affine {
        (function - &Affine::constant(&self.low)).scaled(&(Rational::ONE / &self.span))
    }

    /// A few round values, as heights with their labels.
    pub fn ticks(&self) -> Vec<(f64, String)> {
        let step = (&self.span / Rational::from(6)).round_step();
        let values = std::iter::successors(Some((&self.low / &step).ceil() * &step), |value| {
            Some(value + &step)
        });
        let label = |value: &Rational| {
            value
                .terminating_decimal()
                .filter(|text| text.len() <= 8)
                .map_or_else(|| value.decimal(), |text| text.replace('-', "−"))
        };
        values
            .take_while(|value| *value <= &self.low + &self.span)
            .map(|value| (self.of(&value), label(&value)))
            .collect()
    }
}
