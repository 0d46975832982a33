//! A coarse record of what is seen where in a panel, for labels to keep to their own surface.

use std::ops::Range;

use kurbo::{Line, Rect, Size};

use crate::plot::flat::{self, Xy};

/// The side of a cell, in pixels.
const CELL: f64 = 3.0;

#[derive(Clone, Copy, Debug, Default)]
pub struct Seen {
    /// The nearest opaque face, by its place in the painting order.
    pub face: Option<u16>,
    /// One bit for each wireframe that spans the cell.
    pub wireframes: u16,
}

pub struct Cover {
    columns: usize,
    rows: usize,
    cells: Vec<Seen>,
}

/// Those of `count` cells that lie between two positions, in whole or in part.
fn touched(low: f64, high: f64, count: usize) -> Range<usize> {
    let end = (((high / CELL).floor() + 1.0) as usize).min(count);
    ((low / CELL) as usize).min(end)..end
}

impl Cover {
    pub fn new(size: Size) -> Self {
        let [columns, rows] = [size.width, size.height].map(|side| (side / CELL).ceil() as usize);
        Self { columns, rows, cells: vec![Seen::default(); columns * rows] }
    }

    fn row(&self, row: usize, low: f64, high: f64) -> Range<usize> {
        let Range { start, end } = touched(low, high, self.columns);
        row * self.columns + start..row * self.columns + end
    }

    /// Changes every cell that a convex polygon touches.
    pub fn mark(&mut self, convex: &[Xy], change: impl Fn(&mut Seen)) {
        let mut spans = vec![[f64::MAX, f64::MIN]; self.rows];
        for Line { p0, p1 } in flat::edges(convex) {
            let [top, bottom] = if p0.y < p1.y { [p0, p1] } else { [p1, p0] };
            let x_at = |y: f64| {
                let along = (y - top.y) / (bottom.y - top.y).max(f64::MIN_POSITIVE);
                top.lerp(bottom, along.clamp(0.0, 1.0)).x
            };
            for row in touched(top.y, bottom.y, self.rows) {
                let [upper, lower] = [row, row + 1].map(|line| x_at(line as f64 * CELL));
                let [low, high] = &mut spans[row];
                (*low, *high) = (low.min(upper).min(lower), high.max(upper).max(lower));
            }
        }
        for (row, [low, high]) in spans.into_iter().enumerate() {
            let cells = self.row(row, low, high);
            self.cells[cells].iter_mut().for_each(&change);
        }
    }

    pub fn all_under(&self, rect: Rect, holds: impl Fn(Seen) -> bool) -> bool {
        touched(rect.y0, rect.y1, self.rows)
            .flat_map(|row| &self.cells[self.row(row, rect.x0, rect.x1)])
            .all(|&seen| holds(seen))
    }

    pub fn at(&self, point: Xy, holds: impl Fn(Seen) -> bool) -> bool {
        self.all_under(Rect::from_points(point, point), holds)
    }

    /// Whether no surface lies under the rectangle.
    pub fn is_empty(&self, rect: Rect) -> bool {
        self.all_under(rect, |seen| seen.face.is_none() && seen.wireframes == 0)
    }
}
