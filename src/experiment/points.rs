use std::slice::ChunksExact;

use serde::{Deserialize, Serialize};

use super::ExperimentError;

pub const MAX_POINTS: usize = 4_000;
pub const MAX_COORDINATES: usize = 4_096;
/// Up to here, every distance is finite.
pub const MAX_MAGNITUDE: f64 = 1e300;

/// From 2 to 4,000 points, with up to 4,096 coordinates each.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Points {
    dimension: usize,
    values: Vec<f64>,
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
            None => Ok(Self { dimension, values }),
        }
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

    /// Divides by a power of two near the largest coordinate, and returns that unit. Squares then
    /// neither overflow nor vanish, and no digit changes.
    pub(super) fn normalise(&mut self) -> f64 {
        let largest = self.values.iter().map(|value| value.abs()).fold(1e-300, f64::max);
        let unit = 2f64.powi(largest.log2() as i32);
        self.values.iter_mut().for_each(|value| *value /= unit);
        unit
    }
}
