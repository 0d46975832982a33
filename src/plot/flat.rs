//! What kurbo lacks for convex polygons. All of it is in floats, for layout alone.

use itertools::Itertools;
use kurbo::{Line, ParamCurve, ParamCurveNearest, PathEl, Rect, Shape, Triangle, Vec2};

/// A position on the screen in CSS pixels, or in a picture's own unit square. The name `Point` is
/// kept for an exact point of the cube.
pub type Xy = kurbo::Point;

pub const UNIT_SQUARE: Rect = Rect::new(0.0, 0.0, 1.0, 1.0);

/// How far a polygon may be from the curve that it stands for, in pixels.
const TOLERANCE: f64 = 0.2;

pub fn xy([x, y]: [f64; 2]) -> Xy {
    Xy::new(x, y)
}

pub fn corners(Rect { x0, y0, x1, y1 }: Rect) -> Vec<Xy> {
    [[x0, y0], [x1, y0], [x1, y1], [x0, y1]].map(xy).into()
}

/// The corners of a polygon that follows a curved shape.
pub fn flattened(shape: impl Shape) -> Vec<Xy> {
    let mut points = Vec::new();
    let add = |element: PathEl| points.extend(element.end_point());
    kurbo::flatten(shape.path_elements(TOLERANCE), TOLERANCE, add);
    points
}

pub fn edges(polygon: &[Xy]) -> impl Iterator<Item = Line> {
    polygon.iter().circular_tuple_windows().map(|(&from, &to)| Line::new(from, to))
}

/// From a point to the nearest of some segments.
pub fn distance_to(lines: impl IntoIterator<Item = Line>, point: Xy) -> f64 {
    let squares = lines.into_iter().map(|line| line.nearest(point, 0.0).distance_sq);
    squares.fold(f64::MAX, f64::min).sqrt()
}

/// Positive on one side of the line and negative on the other.
fn side(line: Line, point: Xy) -> f64 {
    (line.p1 - line.p0).cross(point - line.p0)
}

fn triangles(convex: &[Xy]) -> impl Iterator<Item = Triangle> {
    edges(convex).map(|edge| Triangle::new(convex[0], edge.p0, edge.p1))
}

fn signed_area(convex: &[Xy]) -> f64 {
    triangles(convex).map(|triangle| triangle.area()).sum()
}

pub fn area(convex: &[Xy]) -> f64 {
    signed_area(convex).abs()
}

pub fn centroid(convex: &[Xy]) -> Xy {
    let moment = |triangle: Triangle| triangle.centroid().to_vec2() * triangle.area().abs();
    (triangles(convex).map(moment).sum::<Vec2>() / area(convex).max(f64::MIN_POSITIVE)).to_point()
}

#[cfg(test)]
pub fn contains(convex: &[Xy], point: Xy) -> bool {
    let turn = signed_area(convex);
    turn != 0.0 && edges(convex).all(|edge| side(edge, point) * turn >= 0.0)
}

/// Whether a rectangle overlaps a convex polygon or a segment: no side of either separates the two.
pub fn meets(rect: Rect, convex: &[Xy]) -> bool {
    let bounds = convex.iter().map(|&point| Rect::from_points(point, point));
    let is_near = bounds.reduce(|a, b| a.union(b)).is_some_and(|bounds| rect.overlaps(bounds));
    if !is_near {
        return false;
    }
    let (inwards, corners) = (signed_area(convex).signum(), corners(rect));
    !edges(convex).any(|edge| corners.iter().all(|&corner| side(edge, corner) * inwards < 0.0))
}

pub fn crosses(rect: Rect, line: Line) -> bool {
    meets(rect, &[line.p0, line.p1])
}

pub fn clip_line(line: Line, convex: &[Xy]) -> Option<Line> {
    let (turn, mut start, mut end) = (signed_area(convex).signum(), 0.0f64, 1.0f64);
    for edge in edges(convex) {
        match [line.p0, line.p1].map(|point| side(edge, point) * turn) {
            [a, b] if a < 0.0 && b < 0.0 => return None,
            [a, b] if a < 0.0 => start = start.max(a / (a - b)),
            [a, b] if b < 0.0 => end = end.min(a / (a - b)),
            _ => {}
        }
    }
    (start < end).then(|| line.subsegment(start..end))
}

pub fn clip_polygon(polygon: &[Xy], convex: &[Xy]) -> Vec<Xy> {
    let turn = signed_area(convex).signum();
    edges(convex).fold(polygon.into(), |polygon: Vec<Xy>, border| {
        let mut kept = Vec::new();
        for edge in edges(&polygon) {
            let [a, b] = [edge.p0, edge.p1].map(|point| side(border, point) * turn);
            if a >= 0.0 {
                kept.push(edge.p0);
            }
            if a * b < 0.0 {
                kept.push(edge.eval(a / (a - b)));
            }
        }
        kept
    })
}

/// Parallel lines across a convex polygon, each with its number. They lie on one grid for the whole
/// picture, so they run on from one polygon into the next.
pub fn hatching(convex: &[Xy], degrees: f64, spacing: f64) -> impl Iterator<Item = (i64, Line)> {
    let along = Vec2::from_angle(-degrees.to_radians());
    let across = along.turn_90();
    let extent = |direction: Vec2| {
        let reaches = convex.iter().map(|point| point.to_vec2().dot(direction));
        reaches.minmax().into_option().unwrap_or_default()
    };
    let ((first, last), (start, end)) = (extent(across), extent(along));
    ((first / spacing).ceil() as i64..=(last / spacing).floor() as i64).filter_map(move |number| {
        let origin = (across * (number as f64 * spacing)).to_point();
        Some((number, clip_line(Line::new(origin + along * start, origin + along * end), convex)?))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rectangle_meets_only_what_it_overlaps() {
        let rect = Rect::new(-2.0, -1.0, 2.0, 1.0);
        let meets =
            |corners: &[[f64; 2]]| meets(rect, &corners.iter().copied().map(xy).collect_vec());
        assert!(meets(&[[-9.0, -9.0], [9.0, 9.0]]));
        assert!(!meets(&[[-5.0, -9.0], [13.0, 9.0]]));
        assert!(meets(&[[-9.0, -9.0], [9.0, -9.0], [0.0, 9.0]]));
        assert!(!meets(&[[0.0, 9.0], [9.0, 0.0], [9.0, 9.0]]));
        assert!(!meets(&[[0.0, 4.0], [9.0, 9.0], [4.0, 0.0]]));
    }
}
