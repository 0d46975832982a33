//! A binary space partition, built exactly, that gives the painting order for any camera.

use dashu_int::IBig;

use crate::geometry::{Affine, Vertex};

pub type Xyz = [f64; 3];

pub fn dot(a: Xyz, b: Xyz) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

/// A convex polygon in its plane, or a segment, with the part of the picture that it belongs to.
#[derive(Clone, Debug)]
pub struct Item<Part> {
    outline: Vec<Vertex>,
    plane: Option<Affine>,
    /// Only what hides things has to divide the space.
    is_opaque: bool,
    part: Part,
    facing: Vec<Xyz>,
}

impl<Part: Clone> Item<Part> {
    pub fn polygon(outline: Vec<Vertex>, plane: Affine, part: Part) -> Self {
        Self { outline, plane: Some(plane), is_opaque: true, part, facing: Vec::new() }
    }

    /// A polygon that is sorted against the opaque ones, but not against its own kind.
    pub fn translucent(outline: Vec<Vertex>, plane: Affine, part: Part) -> Self {
        Self { is_opaque: false, ..Self::polygon(outline, plane, part) }
    }

    pub fn segment(ends: Vec<Vertex>, part: Part) -> Self {
        Self { outline: ends, plane: None, is_opaque: false, part, facing: Vec::new() }
    }

    /// The part where the levels of the vertices are at least 0, if it has any extent.
    fn clipped(&self, levels: &[IBig]) -> Option<Self> {
        if levels.iter().all(|level| *level <= IBig::ZERO) {
            return None;
        }
        let mut outline = Vec::new();
        for (index, level) in levels.iter().enumerate() {
            if *level >= IBig::ZERO {
                outline.push(self.outline[index].clone());
            }
            let next = (index + 1) % levels.len();
            let is_edge = self.plane.is_some() || next > index;
            let [inside, outside] = if *level > IBig::ZERO { [index, next] } else { [next, index] };
            if is_edge && levels[inside] > IBig::ZERO && levels[outside] < IBig::ZERO {
                outline.push(Vertex::between(
                    (&self.outline[inside], &levels[inside]),
                    (&self.outline[outside], &levels[outside]),
                ));
            }
        }
        Some(Self {
            outline,
            plane: self.plane.clone(),
            is_opaque: self.is_opaque,
            part: self.part.clone(),
            facing: self.facing.clone(),
        })
    }
}

/// An item, or a part of one, ready to draw.
#[derive(Clone, Debug)]
pub struct Fragment<Part> {
    pub points: Vec<Xyz>,
    /// A polygon's normal, of no particular length or sign.
    pub normal: Option<Xyz>,
    pub part: Part,
    /// A segment within a dividing plane is filed on both sides. This says which copy is the nearer.
    facing: Vec<Xyz>,
}

#[derive(Clone, Debug)]
pub struct DepthTree<Part> {
    fragments: Vec<Fragment<Part>>,
    /// The dividing plane's normal, and the trees on its positive and its negative side.
    sides: Option<(Xyz, Box<[Self; 2]>)>,
}

fn normal(plane: &Affine) -> Xyz {
    let slopes: Xyz = plane.slopes_f64();
    let largest = slopes.iter().fold(f64::MIN_POSITIVE, |largest, slope| largest.max(slope.abs()));
    slopes.map(|slope| slope / largest)
}

impl<Part: Clone> DepthTree<Part> {
    /// Segments that end up together keep their order.
    pub fn new(items: Vec<Item<Part>>) -> Self {
        let fragment = |item: Item<Part>| Fragment {
            points: item.outline.iter().map(Vertex::to_f64).collect(),
            normal: item.plane.as_ref().map(normal),
            part: item.part,
            facing: item.facing,
        };
        let Some(plane) =
            items.iter().find(|item| item.is_opaque).and_then(|item| item.plane.clone())
        else {
            return Self { fragments: items.into_iter().map(fragment).collect(), sides: None };
        };
        let (normal, mut fragments, mut sides) =
            (normal(&plane), Vec::new(), [Vec::new(), Vec::new()]);
        for item in items {
            let levels: Vec<_> = item.outline.iter().map(|vertex| plane.level(vertex)).collect();
            let is_in_front = levels.iter().any(|level| *level > IBig::ZERO);
            let is_behind = levels.iter().any(|level| *level < IBig::ZERO);
            if is_in_front && is_behind {
                sides[0].extend(item.clipped(&levels));
                sides[1]
                    .extend(item.clipped(&levels.iter().map(|level| -level).collect::<Vec<_>>()));
            } else if is_in_front {
                sides[0].push(item);
            } else if is_behind {
                sides[1].push(item);
            } else if item.plane.is_some() {
                fragments.push(fragment(item));
            } else {
                for (side, outwards) in sides.iter_mut().zip([normal, normal.map(|x| -x)]) {
                    let facing = [&item.facing[..], &[outwards]].concat();
                    side.push(Item { facing, ..item.clone() });
                }
            }
        }
        Self { fragments, sides: Some((normal, sides.map(Self::new).into())) }
    }

    /// Everything from far to near, for an eye far off in the direction `eye`.
    pub fn painting_order(&self, eye: Xyz) -> Vec<&Fragment<Part>> {
        let mut order = Vec::new();
        self.visit(eye, &mut order);
        order
    }

    fn visit<'a>(&'a self, eye: Xyz, order: &mut Vec<&'a Fragment<Part>>) {
        let own = self
            .fragments
            .iter()
            .filter(|fragment| fragment.facing.iter().all(|&outwards| dot(outwards, eye) >= 0.0));
        let Some((normal, sides)) = &self.sides else { return order.extend(own) };
        let near = usize::from(dot(*normal, eye) < 0.0);
        sides[1 - near].visit(eye, order);
        order.extend(own);
        sides[near].visit(eye, order);
    }
}
