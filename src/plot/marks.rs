//! The probe and the minimiser. They move often and cheaply, so they are kept apart from the rest.

use super::flat::Xy;
use super::labels::Labels;
use super::scene::{Scene, Text};
use super::style::{Palette, Pen};
use super::subject::Subject;
use crate::analysis::Segment;
use crate::extension::OperatorId;
use crate::geometry::Point;
use crate::number::Rational;

#[derive(Clone, Debug, PartialEq)]
pub struct Marks {
    pub probe: Point,
    /// The line of the profile.
    pub segment: Segment,
    pub minimiser: Option<(OperatorId, Point)>,
}

/// The marks in one picture's own unit coordinates.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Placed<P> {
    pub probe: P,
    /// The probe on each drawn surface or curve.
    pub readings: Vec<(OperatorId, P)>,
    pub line: Option<[P; 2]>,
    pub minimiser: Option<(OperatorId, P)>,
}

impl Marks {
    pub fn on_slice(&self, subject: &Subject) -> Placed<Xy> {
        let place = |point: &Point| {
            subject
                .slice
                .locate(point)
                .map(|parameters| [0, 1].map(|axis| parameters[axis].to_f64()))
        };
        Placed {
            probe: place(&self.probe).unwrap_or_default(),
            readings: Vec::new(),
            line: place(&self.segment.from).zip(place(&self.segment.to)).map(Into::into),
            minimiser: self
                .minimiser
                .as_ref()
                .and_then(|(operator, point)| Some((*operator, place(point)?))),
        }
    }

    /// Each drawn operator's value at the probe.
    pub fn readings<'a>(
        &'a self,
        subject: &'a Subject,
    ) -> impl Iterator<Item = (OperatorId, Rational)> {
        subject
            .shown
            .iter()
            .map(|&operator| (operator, subject.extensions()[operator].at(&self.probe)))
    }
}

pub fn draw_probe(scene: &mut Scene, at: Xy, palette: &Palette) {
    scene.ring(at, 8.0, Pen::new(palette.paper, 5.0));
    scene.ring(at, 8.0, Pen::new(palette.ink, 2.25));
}

pub fn draw_minimiser(
    scene: &mut Scene,
    labels: &mut Labels,
    (operator, [x, y]): (OperatorId, Xy),
    palette: &Palette,
) {
    let arrow = vec![[x, y], [x - 7.0, y - 13.0], [x + 7.0, y - 13.0]];
    scene.outline(&arrow, Pen::new(palette.paper, 3.0));
    scene.fill(arrow, palette.ink);
    labels.avoid([x, y - 6.0], 8.0);
    let text = Text::new(format!("min {}", operator.key()), palette.ink);
    labels.beside(scene, [x, y - 8.0], [0.0, -1.0], text, Some(palette.of(operator)));
}
