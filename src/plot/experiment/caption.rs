//! The line under a saved picture, which says what the page around it said.

use kurbo::Size;

use super::ticks::four_digits;
use crate::experiment::Results;
use crate::number::Rational;
use crate::plot::flat::Xy;
use crate::plot::scene::{Scene, Text};
use crate::plot::style::Palette;

const HEIGHT: f64 = 22.0;
const MARGIN: f64 = 6.0;

/// A `picture` above a line that names the `data` and ε.
pub fn captioned(
    (data, results): (&str, &Results),
    size: Size,
    palette: &Palette,
    picture: impl FnOnce(Size) -> Scene,
) -> Scene {
    let (points, eps) = (results.size(), four_digits(results.eps));
    let percent = (&results.quantile * Rational::integer(100)).decimal();
    let words = format!("{data}: {points} points, ε = {eps} at the quantile {percent}%");
    let fitting = ((size.width - 2.0 * MARGIN) / Text::width_of(&words, 1.0)).min(Text::SIZE);

    let mut scene = Scene::new(size, palette.paper);
    scene.insert(picture(size - Size::new(0.0, HEIGHT)), Xy::ZERO);
    let middle = (size.width / 2.0, size.height - HEIGHT / 2.0);
    scene.text(middle, Text::new(words, palette.muted).sized(fitting));
    scene
}
