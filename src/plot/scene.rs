use kurbo::{Line, Rect, Size};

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
    pub const SIZE: f64 = 12.5;

    pub fn new(words: impl Into<String>, colour: Colour) -> Self {
        Self { words: words.into(), size: Self::SIZE, colour, is_bold: false, align: Align::Centre }
    }

    pub fn bold(self) -> Self {
        Self { is_bold: true, size: self.size + 1.0, ..self }
    }

    pub fn aligned(self, align: Align) -> Self {
        Self { align, ..self }
    }

    pub fn sized(self, size: f64) -> Self {
        Self { size, ..self }
    }

    /// An estimate on the wide side. Measuring would need a font, and would force a layout.
    pub fn width_of(words: &str, size: f64) -> f64 {
        let ems = |c: char| match c {
            ' ' | ',' | '.' | ':' | '/' | '\'' | '|' | 'i' | 'l' | 'j' | 'I' | 'J' => 0.33,
            '(' | ')' | 'f' | 'r' | 't' | '₁' | '₂' => 0.41,
            'W' | 'm' | '%' | '@' => 0.98,
            'M' | 'w' | '=' | '+' | '−' | '<' | '>' | '≈' | '∅' | '≤' => 0.85,
            '\u{2e80}'.. => 1.0,
            _ if c.is_uppercase() => 0.73,
            _ => 0.63,
        };
        words.chars().map(ems).sum::<f64>() * size
    }

    pub fn width(&self) -> f64 {
        Self::width_of(&self.words, self.size) * if self.is_bold { 1.12 } else { 1.0 }
    }

    /// What the text covers when it is written at this position.
    pub fn rect(&self, at: Xy) -> Rect {
        let width = self.width();
        let offset = match self.align {
            Align::Left => width / 2.0,
            Align::Centre => 0.0,
            Align::Right => -width / 2.0,
        };
        Rect::from_center_size(at + (offset, 0.0), (width, self.size))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Fill(Vec<Xy>, Colour),
    /// An opaque fill that also covers the hairline which antialiasing leaves between neighbours.
    Tile(Vec<Xy>, Colour),
    Stroke(Vec<Xy>, Pen),
    Disc {
        centre: Xy,
        radius: f64,
        colour: Colour,
    },
    Circle {
        centre: Xy,
        radius: f64,
        pen: Pen,
    },
    Text(Xy, Text),
}

impl Shape {
    fn points_mut(&mut self) -> &mut [Xy] {
        match self {
            Self::Fill(points, _) | Self::Tile(points, _) | Self::Stroke(points, _) => points,
            Self::Disc { centre: at, .. } | Self::Circle { centre: at, .. } | Self::Text(at, _) => {
                std::slice::from_mut(at)
            }
        }
    }

    /// What is left of the shape inside a convex polygon. A dot or a text is left out whole.
    fn clipped(self, convex: &[Xy]) -> Vec<Self> {
        let inside = |polygon: &[Xy]| {
            Some(flat::clip_polygon(polygon, convex)).filter(|part| !part.is_empty()).into_iter()
        };
        match self {
            Self::Fill(points, colour) => {
                inside(&points).map(|part| Self::Fill(part, colour)).collect()
            }
            Self::Tile(points, colour) => {
                inside(&points).map(|part| Self::Tile(part, colour)).collect()
            }
            Self::Stroke(points, pen) => {
                let lines = points.array_windows().map(|&[from, to]| Line::new(from, to));
                let parts = lines.filter_map(|line| flat::clip_line(line, convex));
                parts.map(|part| Self::Stroke(vec![part.p0, part.p1], pen)).collect()
            }
            Self::Disc { .. } | Self::Circle { .. } | Self::Text(..) => Vec::new(),
        }
    }
}

/// A picture as shapes, in the order of painting.
#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub size: Size,
    pub shapes: Vec<Shape>,
}

impl Scene {
    pub fn new(size: Size, paper: Colour) -> Self {
        Self { size, shapes: vec![Shape::Fill(flat::corners(size.to_rect()), paper)] }
    }

    /// A scene without paper, to `insert` into another.
    pub fn panel(size: Size) -> Self {
        Self { size, shapes: Vec::new() }
    }

    pub fn fill(&mut self, polygon: Vec<Xy>, colour: Colour) {
        self.shapes.push(Shape::Fill(polygon, colour));
    }

    pub fn tile(&mut self, polygon: &[Xy], colour: Colour) {
        self.shapes.push(Shape::Tile(polygon.into(), colour));
    }

    pub fn stroke(&mut self, points: impl Into<Vec<Xy>>, pen: Pen) {
        self.shapes.push(Shape::Stroke(points.into(), pen));
    }

    pub fn line(&mut self, line: Line, pen: Pen) {
        self.stroke([line.p0, line.p1], pen);
    }

    pub fn outline(&mut self, polygon: &[Xy], pen: Pen) {
        self.stroke(polygon.iter().chain(polygon.first()).copied().collect::<Vec<_>>(), pen);
    }

    /// A disc with a rim that sets it off from whatever lies behind.
    pub fn dot(&mut self, centre: Xy, radius: f64, colour: Colour, rim: Colour) {
        self.shapes.push(Shape::Disc { centre, radius: radius + 1.25, colour: rim });
        self.shapes.push(Shape::Disc { centre, radius, colour });
    }

    pub fn circle(&mut self, centre: Xy, radius: f64, pen: Pen) {
        self.shapes.push(Shape::Circle { centre, radius, pen });
    }

    pub fn text(&mut self, at: impl Into<Xy>, text: Text) {
        self.shapes.push(Shape::Text(at.into(), text));
    }

    pub fn texts(&self) -> impl Iterator<Item = (Xy, &Text)> + Clone {
        self.shapes.iter().filter_map(|shape| match shape {
            Shape::Text(at, text) => Some((*at, text)),
            _ => None,
        })
    }

    /// The same picture, with its text and its lines, so many times as large.
    pub fn magnified(mut self, factor: f64) -> Self {
        let scale = |point: &mut Xy| *point = (point.to_vec2() * factor).to_point();
        for shape in &mut self.shapes {
            shape.points_mut().iter_mut().for_each(scale);
            match shape {
                Shape::Fill(..) | Shape::Tile(..) => {}
                Shape::Stroke(_, pen) => *pen = pen.magnified(factor),
                Shape::Disc { radius, .. } => *radius *= factor,
                Shape::Circle { radius, pen, .. } => {
                    (*radius, *pen) = (*radius * factor, pen.magnified(factor));
                }
                Shape::Text(_, text) => text.size *= factor,
            }
        }
        self.size *= factor;
        self
    }

    /// Adds a panel with its top left corner at `origin`, cut off at the panel's own edges.
    pub fn insert(&mut self, panel: Scene, origin: Xy) {
        let bounds = panel.size.to_rect();
        let is_inside = |&point: &Xy| bounds.union_pt(point) == bounds;
        let first = self.shapes.len();
        for mut shape in panel.shapes {
            if shape.points_mut().iter().all(is_inside) {
                self.shapes.push(shape);
            } else {
                self.shapes.extend(shape.clipped(&flat::corners(bounds)));
            }
        }
        for point in self.shapes[first..].iter_mut().flat_map(Shape::points_mut) {
            *point += origin.to_vec2();
        }
    }
}
