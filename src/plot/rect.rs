use super::flat::{self, Xy};

/// An upright rectangle on the screen, such as the one around a label.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub centre: Xy,
    /// Half the width and half the height.
    pub half: Xy,
}

impl Rect {
    pub fn low(self, axis: usize) -> f64 {
        self.centre[axis] - self.half[axis]
    }

    pub fn high(self, axis: usize) -> f64 {
        self.centre[axis] + self.half[axis]
    }

    pub fn padded(self, padding: f64) -> Self {
        Self { half: self.half.map(|half| half + padding), ..self }
    }

    /// Moved just enough to lie in a picture of this size, unless it is too large for that.
    pub fn moved_into(self, size: Xy) -> Option<Self> {
        let Self { centre, half } = self.padded(1.0);
        let fits = (0..2).all(|axis| 2.0 * half[axis] <= size[axis]);
        let moved = |axis: usize| centre[axis].min(size[axis] - half[axis]).max(half[axis]);
        fits.then(|| Self { centre: [0, 1].map(moved), ..self })
    }

    /// The point of the rectangle that is nearest to `point`.
    pub fn nearest(self, point: Xy) -> Xy {
        [0, 1].map(|axis| point[axis].clamp(self.low(axis), self.high(axis)))
    }

    pub fn overlaps(self, other: Self) -> bool {
        (0..2).all(|axis| self.low(axis) < other.high(axis) && other.low(axis) < self.high(axis))
    }

    fn corners(self) -> [Xy; 4] {
        [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]]
            .map(|[x, y]| flat::shifted(self.centre, [x * self.half[0], y * self.half[1]]))
    }

    /// Whether it overlaps a convex polygon or a segment: no side of either separates the two.
    pub fn meets(self, convex: &[Xy]) -> bool {
        let is_beside = |axis: usize| {
            convex.iter().all(|point| point[axis] <= self.low(axis))
                || convex.iter().all(|point| point[axis] >= self.high(axis))
        };
        let is_beyond = |edge: [Xy; 2]| {
            let inwards = flat::signed_area(convex).signum();
            self.corners().iter().all(|&corner| flat::side(edge, corner) * inwards < 0.0)
        };
        !is_beside(0) && !is_beside(1) && !flat::edges(convex).any(is_beyond)
    }

    /// The outline with rounded corners.
    pub fn rounded(self, radius: f64) -> Vec<Xy> {
        let inner = self.padded(-radius).corners();
        let arc = |(corner, start): (Xy, f64)| {
            [0.0, 45.0, 90.0].map(|turn| {
                let (sin, cos) = (start + turn).to_radians().sin_cos();
                flat::shifted(corner, [radius * cos, radius * sin])
            })
        };
        inner.into_iter().zip([180.0, 270.0, 0.0, 90.0]).flat_map(arc).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rectangle_meets_only_what_it_overlaps() {
        let rect = Rect { centre: [0.0; 2], half: [2.0, 1.0] };
        assert!(rect.meets(&[[-9.0, -9.0], [9.0, 9.0]]));
        assert!(!rect.meets(&[[-5.0, -9.0], [13.0, 9.0]]));
        assert!(rect.meets(&[[-9.0, -9.0], [9.0, -9.0], [0.0, 9.0]]));
        assert!(!rect.meets(&[[0.0, 9.0], [9.0, 0.0], [9.0, 9.0]]));
        assert!(!rect.meets(&[[0.0, 4.0], [9.0, 9.0], [4.0, 0.0]]));
    }
}
