//! Plane geometry in floats, for layout alone.

/// A position on the screen in CSS pixels, or in a picture's own unit square.
pub type Xy = [f64; 2];

pub fn lerp(from: Xy, to: Xy, along: f64) -> Xy {
    [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * along)
}

pub fn shifted(point: Xy, by: Xy) -> Xy {
    [point[0] + by[0], point[1] + by[1]]
}

pub fn distance(from: Xy, to: Xy) -> f64 {
    (to[0] - from[0]).hypot(to[1] - from[1])
}

/// From a point to the nearest point of a segment.
pub fn distance_to([from, to]: [Xy; 2], point: Xy) -> f64 {
    let projected: f64 =
        (0..2).map(|axis| (point[axis] - from[axis]) * (to[axis] - from[axis])).sum();
    let along = projected / distance(from, to).powi(2).max(f64::MIN_POSITIVE);
    distance(lerp(from, to, along.clamp(0.0, 1.0)), point)
}

pub fn rectangle([left, top]: Xy, [right, bottom]: Xy) -> Vec<Xy> {
    vec![[left, top], [right, top], [right, bottom], [left, bottom]]
}

pub fn edges<T: Clone>(polygon: &[T]) -> impl Iterator<Item = [T; 2]> {
    (0..polygon.len())
        .map(|index| [polygon[index].clone(), polygon[(index + 1) % polygon.len()].clone()])
}

/// Positive on one side of the line and negative on the other.
pub fn side([from, to]: [Xy; 2], point: Xy) -> f64 {
    (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0])
}

pub fn signed_area(polygon: &[Xy]) -> f64 {
    edges(polygon).map(|edge| side(edge, polygon[0])).sum::<f64>() / 2.0
}

pub fn area(polygon: &[Xy]) -> f64 {
    signed_area(polygon).abs()
}

/// The centre of mass of some convex polygons.
pub fn centre<'a>(polygons: impl IntoIterator<Item = &'a Vec<Xy>>) -> Xy {
    let (mut moment, mut mass) = ([0.0; 2], f64::MIN_POSITIVE);
    for polygon in polygons {
        for edge @ [from, to] in edges(polygon) {
            let weight = side(edge, polygon[0]).abs();
            moment = shifted(
                moment,
                [0, 1].map(|axis| weight * (polygon[0][axis] + from[axis] + to[axis]) / 3.0),
            );
            mass += weight;
        }
    }
    moment.map(|moment| moment / mass)
}

#[cfg(test)]
pub fn contains(convex: &[Xy], point: Xy) -> bool {
    let turn = signed_area(convex);
    turn != 0.0 && edges(convex).all(|edge| side(edge, point) * turn >= 0.0)
}

pub fn clip_segment([from, to]: [Xy; 2], convex: &[Xy]) -> Option<[Xy; 2]> {
    let (turn, mut start, mut end) = (signed_area(convex).signum(), 0.0f64, 1.0f64);
    for edge in edges(convex) {
        match [from, to].map(|point| side(edge, point) * turn) {
            [a, b] if a < 0.0 && b < 0.0 => return None,
            [a, b] if a < 0.0 => start = start.max(a / (a - b)),
            [a, b] if b < 0.0 => end = end.min(a / (a - b)),
            _ => {}
        }
    }
    (start < end).then(|| [lerp(from, to, start), lerp(from, to, end)])
}

pub fn clip_polygon(polygon: &[Xy], convex: &[Xy]) -> Vec<Xy> {
    let turn = signed_area(convex).signum();
    edges(convex).fold(polygon.into(), |polygon: Vec<Xy>, edge| {
        let kept = |[from, to]: [Xy; 2]| {
            let [a, b] = [from, to].map(|point| side(edge, point) * turn);
            (a >= 0.0)
                .then_some(from)
                .into_iter()
                .chain((a * b < 0.0).then(|| lerp(from, to, a / (a - b))))
        };
        edges(&polygon).flat_map(kept).collect()
    })
}

/// Parallel lines across a convex polygon, each with its number. They lie on one grid for the whole
/// picture, so they run on from one polygon into the next.
pub fn hatching(convex: &[Xy], degrees: f64, spacing: f64) -> impl Iterator<Item = (i64, [Xy; 2])> {
    let (sin, cos) = degrees.to_radians().sin_cos();
    let extent = |measure: &dyn Fn(&Xy) -> f64| {
        convex
            .iter()
            .map(measure)
            .fold([f64::MAX, f64::MIN], |[low, high], x| [low.min(x), high.max(x)])
    };
    let (across, along) =
        (extent(&|[x, y]| x * sin + y * cos), extent(&|[x, y]| x * cos - y * sin));
    ((across[0] / spacing).ceil() as i64..=(across[1] / spacing).floor() as i64).filter_map(
        move |number| {
            let offset = number as f64 * spacing;
            let ends = along.map(|reach| [offset * sin + reach * cos, offset * cos - reach * sin]);
            Some((number, clip_segment(ends, convex)?))
        },
    )
}
