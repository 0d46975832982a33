//! The pictures. Each is prepared exactly, once for an edit, and then laid out in floats as a
//! `Scene` of plain shapes, which the canvas, SVG and TikZ all paint.

mod depth_tree;
pub mod experiment;
mod flat;
mod frame;
pub mod hasse;
mod heights;
mod labels;
mod map;
mod marks;
mod paint;
mod profile;
mod projection;
mod regions;
mod scene;
mod solids;
mod space;
mod style;
mod subject;
mod surfaces;
mod tikz;

#[cfg(test)]
mod tests;

pub use flat::Xy;
pub use map::Map;
pub use marks::Marks;
pub use paint::{Easel, Painted, Path, SUBPIXELS, paint, svg};
pub use profile::Profile;
pub use scene::Scene;
pub use solids::held_element;
pub use space::{Space, SpaceMarks};
pub use style::{Palette, Pen};
pub use subject::Subject;
pub use tikz::tikz;
