use std::slice::ChunksExact;

use serde::{Deserialize, Serialize};

use super::ExperimentError;
use crate::number::{FLOAT_DIGITS, Rational};

pub const MAX_POINTS: usize = 4_000;
pub const MAX_COORDINATES: usize = 4_096;
/// Up to here, every distance is finite.
pub const MAX_MAGNITUDE: f64 = 1e300;
/// The powers of ten up to this one are floats.
const MOST_PLACES: i32 = 22;

/// From 2 to 4,000 points, with up to 4,096 coordinates each.
///
/// A float stands for its shortest decimal, so 0.1 is as far from 0.2 as that is from 0.3.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Points {
    dimension: usize,
    values: Vec<f64>,
    /// The numbers that their floats do not stand for, such as 1/3, by rising index in `values`.
    exceptions: Vec<(usize, Rational)>,
}

impl Points {
    /// Takes the coordinates of one point after another.
    pub fn new(dimension: usize, values: Vec<f64>) -> Result<Self, ExperimentError> {
        Self::check_size(values.len().div_ceil(dimension.max(1)), dimension)?;
        let is_sound = |point: &[f64]| {
            point.len() == dimension && point.iter().all(|value| value.abs() <= MAX_MAGNITUDE)
        };
        match values.chunks(dimension).position(|point| !is_sound(point)) {
            Some(point) => Err(ExperimentError::Value(point)),
            None => Ok(Self { dimension, values, exceptions: Vec::new() }),
        }
    }

    pub(crate) fn with_exceptions(self, exceptions: Vec<(usize, Rational)>) -> Self {
        Self { exceptions, ..self }
    }

    /// Lets data be refused before it is loaded.
    pub(crate) fn check_size(count: usize, dimension: usize) -> Result<(), ExperimentError> {
        if !(1..=MAX_COORDINATES).contains(&dimension) {
            Err(ExperimentError::Coordinates(dimension))
        } else if !(2..=MAX_POINTS).contains(&count) {
            Err(ExperimentError::Points(count))
        } else {
            Ok(())
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.values.len() / self.dimension
    }

    pub(crate) fn dimension(&self) -> usize {
        self.dimension
    }

    pub(crate) fn get(&self, index: usize) -> &[f64] {
        &self.values[index * self.dimension..][..self.dimension]
    }

    pub(crate) fn iter(&self) -> ChunksExact<'_, f64> {
        self.values.chunks_exact(self.dimension)
    }

    /// The paper goes up to 40% of the points.
    pub(crate) fn default_budget(&self) -> usize {
        (2 * self.len() / 5).max(1)
    }

    /// A point's coordinates as they were written.
    pub(super) fn exact(&self, point: usize) -> Vec<Rational> {
        let exact = |index: usize| match self
            .exceptions
            .binary_search_by_key(&index, |&(index, _)| index)
        {
            Ok(found) => self.exceptions[found].1.clone(),
            Err(_) => shortest_decimal(self.values[index]),
        };
        (point * self.dimension..).take(self.dimension).map(exact).collect()
    }

    /// Moves the decimal mark until all coordinates are whole, and tells by how many places. It
    /// leaves them alone if they would get too long for floats.
    pub(super) fn make_whole(&mut self) -> Option<i32> {
        if !self.exceptions.is_empty() {
            return None;
        }
        let (mut factor, too_long) = (1.0, 10f64.powi(FLOAT_DIGITS as i32));
        for places in 0..=MOST_PLACES {
            let whole = |value: f64| (value * factor).round();
            let fits =
                |&value: &f64| whole(value).abs() < too_long && whole(value) / factor == value;
            if self.values.iter().all(fits) {
                self.values.iter_mut().for_each(|value| *value = whole(*value));
                return Some(places);
            }
            factor *= 10.0;
        }
        None
    }
}

/// The decimal with the fewest digits that is read as this finite float.
pub fn shortest_decimal(value: f64) -> Rational {
    let text = format!("{value:e}");
    let (mantissa, exponent) = text.split_once('e').expect("the value is finite");
    let mantissa: Rational = mantissa.parse().expect("a mantissa is a short decimal");
    mantissa * Rational::power_of_ten(exponent.parse().expect("an exponent is whole"))
}
