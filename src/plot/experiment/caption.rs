//! The line under a saved picture, which says what the page around it said.

use kurbo::Size;

use super::floats::four_digits;
use crate::experiment::Results;
use crate::number::Rational;
use crate::plot::flat::Xy;
use crate::plot::labels::Labels;
use crate::plot::notes::Notes;
use crate::plot::scene::Scene;
use crate::plot::style::Palette;

/// A `picture` above a line that names the `data`, ε and who gave the cuts.
pub fn captioned(
    (data, results): (&str, &Results),
    size: Size,
    palette: &Palette,
    picture: impl FnOnce(Size) -> Scene,
) -> Scene {
    let (points, eps) = (results.size(), four_digits(results.eps));
    let percent = (&results.quantile * Rational::integer(100)).decimal();
    let words = format!("{data}: {points} points, ε = {eps} at the quantile {percent}%");
    let notes = Notes::from_iter([words, format!("Cuts from {}", results.cutter_symbols())]);

    let mut scene = Scene::new(size, palette.paper);
    scene.insert(picture(notes.room_above(size)), Xy::ZERO);
    notes.draw(&mut scene, &mut Labels::new(palette), palette);
    scene
}
