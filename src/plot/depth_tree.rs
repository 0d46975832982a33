//! A binary space partition, built exactly, that gives the painting order for any camera.

use dashu_int::IBig;

use crate::geometry::{Affine, Vertex};

pub type Xyz = [f64; 3];

pub fn dot(a: Xyz, b: Xyz) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

/// A convex polygon in its plane, or a segment, with how it looks.
#[derive(Clone, Debug)]
pub struct Item<Look> {
    outline: Vec<Vertex>,
    plane: Option<Affine>,
    look: Look,
    facing: Vec<Xyz>,
}

impl<Look: Clone> Item<Look> {
    pub fn polygon(outline: Vec<Vertex>, plane: Affine, look: Look) -> Self {
        Self { outline, plane: Some(plane), look, facing: Vec::new() }
    }

    pub fn segment(ends: Vec<Vertex>, look: Look) -> Self {
        Self { outline: ends, plane: None, look, facing: Vec::new() }
    }

    /// The part where the levels of the vertices are at least 0, if it has any extent.
    fn part(&self, levels: &[IBig]) -> Option<Self> {
        levels.iter().find(|level| **level > IBig::ZERO)?;
        let mut outline = Vec::new();
        for (index, level) in levels.iter().enumerate() {
            outline.extend((*level >= IBig::ZERO).then(|| self.outline[index].clone()));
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
            look: self.look.clone(),
            facing: self.facing.clone(),
        })
    }
}

/// An item, or a part of one, ready to draw.
#[derive(Clone, Debug)]
pub struct Fragment<Look> {
    pub points: Vec<Xyz>,
    /// A polygon's normal, of no particular length or sign.
    pub normal: Option<Xyz>,
    pub look: Look,
    /// A segment within a dividing plane is filed on both sides. This says which copy is the nearer.
    facing: Vec<Xyz>,
}

#[derive(Clone, Debug)]
pub struct DepthTree<Look> {
    fragments: Vec<Fragment<Look>>,
    /// The dividing plane's normal, and the trees on its positive and its negative side.
    sides: Option<(Xyz, Box<[Self; 2]>)>,
}

fn normal(plane: &Affine) -> Xyz {
    let slopes: Xyz = plane.slopes_f64();
    let largest = slopes.iter().fold(f64::MIN_POSITIVE, |largest, slope| largest.max(slope.abs()));
    slopes.map(|slope| slope / largest)
}

impl<Look: Clone> DepthTree<Look> {
    /// Segments that end up together keep their order.
    pub fn new(items: Vec<Item<Look>>) -> Self {
        let fragment = |item: Item<Look>| Fragment {
            points: item.outline.iter().map(Vertex::to_f64).collect(),
            normal: item.plane.as_ref().map(normal),
            look: item.look,
            facing: item.facing,
        };
        let Some(plane) = items.iter().find_map(|item| item.plane.clone()) else {
            return Self { fragments: items.into_iter().map(fragment).collect(), sides: None };
        };
        let (normal, mut fragments, mut sides) =
            (normal(&plane), Vec::new(), [Vec::new(), Vec::new()]);
        for item in items {
            let levels: Vec<_> = item.outline.iter().map(|vertex| plane.level(vertex)).collect();
            match [IBig::gt, IBig::lt]
                .map(|compare| levels.iter().any(|level| compare(level, &IBig::ZERO)))
            {
                [true, true] => {
                    sides[0].extend(item.part(&levels));
                    sides[1]
                        .extend(item.part(&levels.iter().map(|level| -level).collect::<Vec<_>>()));
                }
                [true, false] => sides[0].push(item),
                [false, true] => sides[1].push(item),
                [false, false] if item.plane.is_some() => fragments.push(fragment(item)),
                [false, false] => {
                    for (side, outwards) in sides.iter_mut().zip([normal, normal.map(|x| -x)]) {
                        side.push(Item {
                            facing: [&item.facing[..], &[outwards]].concat(),
                            ..item.clone()
                        });
                    }
                }
            }
        }
        Self { fragments, sides: Some((normal, sides.map(Self::new).into())) }
    }

    /// Everything from far to near, for an eye far off in the direction `eye`.
    pub fn painting_order(&self, eye: Xyz) -> Vec<&Fragment<Look>> {
        let mut order = Vec::new();
        self.visit(eye, &mut order);
        order
    }

    fn visit<'a>(&'a self, eye: Xyz, order: &mut Vec<&'a Fragment<Look>>) {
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
