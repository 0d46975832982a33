use kurbo::Size;

use super::labels::Labels;
use super::scene::{Align, Scene, Text};
use super::style::Palette;

const SIZE: f64 = 12.0;
const LINE: f64 = 15.0;
const MARGIN: f64 = 8.0;
const SPACING: f64 = 16.0;
/// The most of a picture's height that its notes take.
const LARGEST_SHARE: f64 = 0.3;

/// The small print under a picture. Notes share a line where they fit, and a long one is wrapped.
#[derive(Clone, Debug)]
pub struct Notes(Vec<String>);

impl FromIterator<String> for Notes {
    fn from_iter<I: IntoIterator<Item = String>>(notes: I) -> Self {
        Self(notes.into_iter().collect())
    }
}

/// Lines of at most `width`, broken at a space where there is one.
fn wrapped(note: &str, width: f64) -> Vec<&str> {
    let (mut lines, mut rest) = (Vec::new(), note);
    while Text::width_of(rest, SIZE) > width {
        let ends = rest.char_indices().map(|(index, c)| index + c.len_utf8());
        let fitting = ends.take_while(|&end| Text::width_of(&rest[..end], SIZE) <= width).last();
        let Some(end) = fitting else { break };
        let end = rest[..end].rfind(' ').map_or(end, |space| space + 1);
        lines.push(rest[..end].trim_end());
        rest = &rest[end..];
    }
    lines.push(rest);
    lines
}

impl Notes {
    /// For each note its pieces of text, with their line and their distance from the left. Notes that
    /// would crowd the picture are left out, the last first.
    fn flowed(&self, Size { width, height }: Size) -> Vec<Vec<(usize, f64, &str)>> {
        let (mut line, mut left) = (0, MARGIN);
        let mut notes = Vec::new();
        for note in &self.0 {
            let mut pieces = Vec::new();
            for piece in wrapped(note, width - 2.0 * MARGIN) {
                let length = Text::width_of(piece, SIZE);
                if left > MARGIN && left + length > width - MARGIN {
                    (line, left) = (line + 1, MARGIN);
                }
                pieces.push((line, left, piece));
                left += length + SPACING;
            }
            if (line + 1) as f64 * LINE > LARGEST_SHARE * height {
                break;
            }
            notes.push(pieces);
        }
        notes
    }

    /// How many of the last notes find no room under a picture of this size.
    pub fn left_out(&self, picture: Size) -> usize {
        self.0.len() - self.flowed(picture).len()
    }

    /// The room that the notes need under a picture of this size.
    pub fn height(&self, picture: Size) -> f64 {
        self.flowed(picture)
            .concat()
            .last()
            .map_or(0.0, |(line, ..)| (line + 1) as f64 * LINE + 3.0)
    }

    /// What the notes leave of a picture.
    pub fn room_above(&self, picture: Size) -> Size {
        Size::new(picture.width, picture.height - self.height(picture))
    }

    pub fn draw(&self, scene: &mut Scene, labels: &mut Labels, palette: &Palette) {
        let top = self.room_above(scene.size).height;
        for (line, left, piece) in self.flowed(scene.size).concat() {
            let text = Text::new(piece, palette.muted).sized(SIZE).aligned(Align::Left);
            labels.fixed(scene, (left, top + (line as f64 + 0.5) * LINE), text);
        }
    }
}
