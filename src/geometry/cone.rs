//! Polyhedral cones in any dimension.

use dashu_base::Gcd;
use itertools::Itertools;

use super::double_description::{Generators, Tight};

/// A cone's vectors are short and their entries small, so they are machine words.
pub type Vector = Vec<i64>;

/// The sums of any multiples of its lines and non-negative multiples of its extreme rays.
#[derive(Clone, Debug)]
pub struct Cone {
    dimension: usize,
    lines: Vec<Vector>,
    rays: Vec<Vector>,
    /// For each ray.
    tight: Vec<Tight>,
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
        let lines = (0..dimension).map(unit).collect();
        Self { dimension, lines, rays: Vec::new(), tight: Vec::new(), inequalities: 0 }
    }

    /// Each in lowest terms.
    pub fn rays(&self) -> &[Vector] {
        &self.rays
    }

    /// The lines in both directions, and the rays: the cone is their non-negative combinations.
    pub fn generators(&self) -> Vec<Vector> {
        let both_ways = |line: &Vector| [line.clone(), line.iter().map(|entry| -entry).collect()];
        self.lines.iter().flat_map(both_ways).chain(self.rays.iter().cloned()).collect()
    }

    /// The part where the product with `normal` is at least 0.
    pub fn clip(mut self, normal: &[i64]) -> Self {
        if let Some(crossing) = self.lines.iter().position(|line| dot(normal, line) != 0) {
            self.halve_line(crossing, normal);
            return self;
        }
        let signs = self.rays.iter().map(|ray| dot(normal, ray).cmp(&0)).collect_vec();
        if signs.iter().any(|sign| sign.is_lt()) {
            let (new, dimension) = (self.next_bit(), self.dimension - self.lines.len() - 1);
            let rays = Generators { vectors: &self.rays, tight: &self.tight, dimension };
            (self.rays, self.tight) =
                rays.cut(new, &signs, |kept, lost| project(lost, kept, normal));
        }
        self
    }

    fn next_bit(&mut self) -> Tight {
        let bit = Tight::checked_shl(1, self.inequalities);
        self.inequalities += 1;
        bit.expect("a cone has fewer inequalities than there are bits")
    }

    /// A line that crosses the hyperplane becomes a ray, and all else slides along it into the plane.
    fn halve_line(&mut self, crossing: usize, normal: &[i64]) {
        let (line, new) = (self.lines.remove(crossing), self.next_bit());
        let sign = dot(normal, &line).signum();
        let pivot = line.iter().map(|entry| entry * sign).collect_vec();
        for vector in self.lines.iter_mut().chain(&mut self.rays) {
            *vector = project(vector, &pivot, normal);
        }
        for tight in &mut self.tight {
            *tight |= new;
        }
        self.rays.push(pivot);
        self.tight.push(new - 1);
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
        let rays = pyramid.rays().iter().cloned().sorted().collect_vec();
        assert_eq!(rays, [[-1, -1, 1], [-1, 1, 1], [1, -1, 1], [1, 1, 1]]);
        assert!(pyramid.lines.is_empty());
    }

    #[test]
    fn a_wedge_keeps_its_edge_as_a_line() {
        let wedge = cone(&[[1, 0, 0], [-1, 2, 0]]);
        assert_eq!(wedge.lines, [[0, 0, 1]]);
        assert_eq!(wedge.rays().iter().cloned().sorted().collect_vec(), [[0, 1, 0], [2, 1, 0]]);
    }
}
