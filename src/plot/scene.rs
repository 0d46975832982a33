use super::flat::{self, Xy};
use super::style::{Colour, Pen};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

/// A line of text, centred vertically on its position.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub words: String,
    pub size: f64,
    pub colour: Colour,
    pub is_bold: bool,
    pub align: Align,
}

impl Text {
    pub fn new(words: impl Into<String>, colour: Colour) -> Self {
        Self { words: words.into(), size: 12.5, colour, is_bold: false, align: Align::Centre }
    }

    pub fn bold(self) -> Self {
        Self { is_bold: true, size: self.size + 1.0, ..self }
    }

    pub fn aligned(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// An estimate on the wide side. Measuring would need a font, and would force a layout.
    pub fn width(&self) -> f64 {
        let ems = |c: char| match c {
            ' ' | ',' | '.' | ':' | '/' | '(' | ')' | 'i' | 'l' | 'j' | 'J' | '₁' | '₂' => 0.36,
            'M' | 'W' | 'm' | 'w' | '=' | '−' | '≈' | '∅' | '%' | '≤' => 0.86,
            '\u{2e80}'.. => 1.0,
            _ => 0.61,
        };
        self.words.chars().map(ems).sum::<f64>() * self.size * if self.is_bold { 1.1 } else { 1.0 }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Fill(Vec<Xy>, Colour),
    Stroke(Vec<Xy>, Pen),
    Disc { centre: Xy, radius: f64, colour: Colour },
    Ring { centre: Xy, radius: f64, pen: Pen },
    Text(Xy, Text),
}

/// A picture as shapes, in the order of painting.
#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub size: Xy,
    pub shapes: Vec<Shape>,
}

impl Scene {
    pub fn new(size: Xy, paper: Colour) -> Self {
        Self { size, shapes: vec![Shape::Fill(flat::rectangle([0.0; 2], size), paper)] }
    }

    /// A scene without paper, to `insert` into another.
    pub fn panel(size: Xy) -> Self {
        Self { size, shapes: Vec::new() }
    }

    pub fn fill(&mut self, polygon: Vec<Xy>, colour: Colour) {
        self.shapes.push(Shape::Fill(polygon, colour));
    }

    /// An opaque fill that covers the hairline which antialiasing leaves between neighbours.
    pub fn tile(&mut self, polygon: &[Xy], colour: Colour) {
        self.fill(polygon.into(), colour);
        self.outline(polygon, Pen::new(colour, 0.75));
    }

    pub fn stroke(&mut self, points: impl Into<Vec<Xy>>, pen: Pen) {
        self.shapes.push(Shape::Stroke(points.into(), pen));
    }

    pub fn outline(&mut self, polygon: &[Xy], pen: Pen) {
        self.stroke(polygon.iter().chain(polygon.first()).copied().collect::<Vec<_>>(), pen);
    }

    /// A disc with a rim that sets it off from whatever lies behind.
    pub fn dot(&mut self, centre: Xy, radius: f64, colour: Colour, rim: Colour) {
        self.shapes.push(Shape::Disc { centre, radius: radius + 1.25, colour: rim });
        self.shapes.push(Shape::Disc { centre, radius, colour });
    }

    pub fn ring(&mut self, centre: Xy, radius: f64, pen: Pen) {
        self.shapes.push(Shape::Ring { centre, radius, pen });
    }

    pub fn text(&mut self, at: Xy, text: Text) {
        self.shapes.push(Shape::Text(at, text));
    }

    /// Adds a panel with its top left corner at `origin`, cut off at the panel's own edges.
    pub fn insert(&mut self, panel: Scene, origin: Xy) {
        let bounds = flat::rectangle([0.0; 2], panel.size);
        let is_inside =
            |point: &Xy| (0..2).all(|axis| (0.0..=panel.size[axis]).contains(&point[axis]));
        for mut shape in panel.shapes {
            let points = match &mut shape {
                Shape::Fill(points, _) | Shape::Stroke(points, _)
                    if points.iter().all(is_inside) =>
                {
                    &mut points[..]
                }
                Shape::Fill(points, _) => {
                    *points = flat::clip_polygon(points, &bounds);
                    points
                }
                Shape::Stroke(points, pen) => {
                    for part in points
                        .windows(2)
                        .filter_map(|ends| flat::clip_segment([ends[0], ends[1]], &bounds))
                    {
                        self.stroke(part.map(|point| flat::shifted(point, origin)), *pen);
                    }
                    continue;
                }
                Shape::Disc { centre: at, .. }
                | Shape::Ring { centre: at, .. }
                | Shape::Text(at, _) => std::slice::from_mut(at),
            };
            if points.len() > 1 || points.first().is_some_and(is_inside) {
                points.iter_mut().for_each(|point| *point = flat::shifted(*point, origin));
                self.shapes.push(shape);
            }
        }
    }
}
