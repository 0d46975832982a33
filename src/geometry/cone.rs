//! Polyhedral cones by the double description method, in any dimension.

use dashu_base::Gcd;
use itertools::{Itertools, iproduct};

/// A cone's vectors are short and their entries small, so they are machine words.
pub type Vector = Vec<i64>;

#[derive(Clone, Debug)]
struct Ray {
    direction: Vector,
    /// One bit for each inequality that is an equality here.
    tight: u64,
}

/// The sums of any multiples of its lines and non-negative multiples of its extreme rays.
#[derive(Clone, Debug)]
pub struct Cone {
    lines: Vec<Vector>,
    rays: Vec<Ray>,
    inequalities: u32,
}

fn word(value: i128) -> i64 {
    value.try_into().expect("a cone's entries fit a machine word")
}

fn dot(u: &[i64], v: &[i64]) -> i64 {
    word(u.iter().zip(v).map(|(&a, &b)| i128::from(a) * i128::from(b)).sum())
}

/// Moves `vector` along `pivot`, where `normal` is positive, into the hyperplane of `normal`.
fn project(vector: &[i64], pivot: &[i64], normal: &[i64]) -> Vector {
    let [a, b] = [pivot, vector].map(|end| i128::from(dot(normal, end)));
    let entry = |(&v, &p): (&i64, &i64)| word(a * i128::from(v) - b * i128::from(p));
    let entries = vector.iter().zip(pivot).map(entry).collect_vec();
    let magnitudes = entries.iter().map(|entry| entry.unsigned_abs()).filter(|&size| size != 0);
    let divisor = magnitudes.reduce(Gcd::gcd).expect("the two vectors are independent");
    entries.iter().map(|entry| entry / word(divisor.into())).collect()
}

impl Cone {
    pub fn whole_space(dimension: usize) -> Self {
        let unit = |axis| (0..dimension).map(|other| i64::from(other == axis)).collect();
        Self { lines: (0..dimension).map(unit).collect(), rays: Vec::new(), inequalities: 0 }
    }

    pub fn lines(&self) -> &[Vector] {
        &self.lines
    }

    /// Each in lowest terms.
    pub fn rays(&self) -> impl Iterator<Item = &Vector> {
        self.rays.iter().map(|ray| &ray.direction)
    }

    /// The part where the product with `normal` is at least 0.
    pub fn clip(mut self, normal: &[i64]) -> Self {
        let bit = 1u64.checked_shl(self.inequalities).expect("a cone has at most 64 inequalities");
        match self.lines.iter().position(|line| dot(normal, line) != 0) {
            Some(crossing) => self.halve_line(crossing, normal, bit),
            None => self.rays = self.clipped_rays(normal, bit),
        }
        self.inequalities += 1;
        self
    }

    /// A line that crosses the hyperplane becomes a ray, and all else slides along it into the plane.
    fn halve_line(&mut self, crossing: usize, normal: &[i64], bit: u64) {
        let line = self.lines.remove(crossing);
        let sign = dot(normal, &line).signum();
        let pivot = line.iter().map(|entry| entry * sign).collect_vec();
        for line in &mut self.lines {
            *line = project(line, &pivot, normal);
        }
        for ray in &mut self.rays {
            ray.direction = project(&ray.direction, &pivot, normal);
            ray.tight |= bit;
        }
        self.rays.push(Ray { direction: pivot, tight: bit - 1 });
    }

    fn clipped_rays(&self, normal: &[i64], bit: u64) -> Vec<Ray> {
        let with_sign = |sign: i64| {
            self.rays
                .iter()
                .filter(|ray| dot(normal, &ray.direction).signum() == sign)
                .collect_vec()
        };
        let [inside, on, outside] = [1, 0, -1].map(with_sign);
        let crossings = iproduct!(&inside, &outside)
            .filter(|(kept, lost)| self.are_adjacent(kept, lost))
            .map(|(kept, lost)| Ray {
                direction: project(&lost.direction, &kept.direction, normal),
                tight: kept.tight & lost.tight | bit,
            });
        let on = on.into_iter().map(|ray| Ray { tight: ray.tight | bit, ..ray.clone() });
        inside.iter().copied().cloned().chain(on).chain(crossings).collect()
    }

    /// Two rays span a face when no third one is tight wherever both are.
    fn are_adjacent(&self, first: &Ray, second: &Ray) -> bool {
        let shared = first.tight & second.tight;
        self.rays.iter().filter(|ray| ray.tight & shared == shared).nth(2).is_none()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cone(normals: &[[i64; 3]]) -> Cone {
        normals.iter().fold(Cone::whole_space(3), |cone, normal| cone.clip(normal))
    }

    #[test]
    fn a_square_pyramid_has_four_rays_whatever_is_redundant() {
        let pyramid = cone(&[[0, 0, 1], [1, 0, 1], [-1, 0, 1], [0, 1, 1], [1, 1, 2], [0, -1, 1]]);
        let rays = pyramid.rays().cloned().sorted().collect_vec();
        assert_eq!(rays, [[-1, -1, 1], [-1, 1, 1], [1, -1, 1], [1, 1, 1]]);
        assert!(pyramid.lines().is_empty());
    }

    #[test]
    fn a_wedge_keeps_its_edge_as_a_line() {
        let wedge = cone(&[[1, 0, 0], [-1, 2, 0]]);
        assert_eq!(wedge.lines(), [[0, 0, 1]]);
        assert_eq!(wedge.rays().cloned().sorted().collect_vec(), [[0, 1, 0], [2, 1, 0]]);
    }
}
