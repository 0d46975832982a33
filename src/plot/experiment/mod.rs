//! The experiment's pictures: its bounds and sets over the budget, and the chosen exemplars as
//! images or as points in the plane.

mod axes;
mod caption;
mod chart;
mod floats;
mod legend;
mod mosaic;
mod scatter;
mod series;

#[cfg(test)]
mod tests;

pub use caption::captioned;
pub use chart::Chart;
pub use floats::four_digits;
pub use mosaic::{Mosaic, Raster};
pub use scatter::scatter;
