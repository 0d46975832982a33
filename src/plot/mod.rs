//! The pictures. Each is prepared exactly, once for an edit, and then laid out in floats as a
//! `Scene` of plain shapes, which the canvas, SVG and TikZ all paint.

// Scenes, and the ways to paint them.
mod flat;
mod frame;
mod labels;

mod notes;
mod paint;

mod scene;
mod style;
mod tikz;

// What the pictures share.
mod axis;
mod data;
mod gestures;
mod heights;
mod marks;
mod regions;
mod space;

// The pictures.
mod atlas;
mod bounds;
pub mod experiment;
mod gap_chart;
pub mod hasse;
mod layouts;
mod locator;
mod map;
mod profile;

// From a document to a file.
mod figure;
mod pictures;

#[cfg(test)]
mod tests;

pub use atlas::Atlas;
pub use bounds::Bounds;
pub use data::PlotData;
pub use figure::{Figure, Typesetter};
pub use flat::Xy;
pub use gap_chart::GapChart;
pub use gestures::{Gesture, Pointers};
pub use layouts::{CornerDrag, SpaceView, held_coordinate};
pub use locator::{Locator, Target};
pub use map::Map;
pub use marks::Marks;

pub use paint::{Painted, Painter, Path, SUBPIXELS, paint, svg};
pub use pictures::{Attention, Pictures};
pub use profile::{Profile, ProfilePath};
pub use scene::Scene;
pub use space::SpaceMarks;
pub use style::{Colour, Dash, Palette, Pen};
