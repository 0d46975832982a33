//! What stands in the box, and how each part of it is drawn.

use kurbo::Line;

use super::cover::Cover;
use super::depth_tree::{DepthTree, Fragment, Item, Xyz};
use super::projection::Projection;
use crate::document::Extra;
use crate::extension::{Look, OperatorId};
use crate::geometry::Vertex;
use crate::plot::flat::{self, Xy};
use crate::plot::marks::guide_pen;
use crate::plot::scene::Scene;
use crate::plot::style::{Palette, Pen};

/// The distance between the stripes of a shared face, in pixels.
const STRIPES: f64 = 10.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    /// An opaque face of the material at this index.
    Face(usize),
    Crease(OperatorId),
    /// A line of the wireframe at this index.
    Wire(usize),
    /// A face that only tints what is behind it, with its opacity.
    Translucent(Look, f64),
    /// A bold line, such as where the pair cross.
    Border,
    Guide,
}

/// What opaque faces are made of.
#[derive(Clone, Debug, PartialEq)]
pub struct Material {
    pub owners: Vec<OperatorId>,
    /// Whether it is striped in the colours of its owners. If not, what several share is neutral.
    is_striped: bool,
    pub label: Option<String>,
}

/// A surface that hides nothing.
#[derive(Clone, Debug)]
pub struct Wireframe {
    pub look: Look,
    pub label: Option<String>,
    /// The width of its lines.
    pub width: f64,
    /// Its faces, which other labels keep off.
    pub faces: Vec<Vec<Xyz>>,
}

#[derive(Default)]
pub struct BodyBuilder {
    extras: Vec<Extra>,
    pub items: Vec<Item<Part>>,
    /// Lines that show faintly through whatever hides them.
    hidden_lines: Vec<(Option<OperatorId>, Vec<Xyz>)>,
    materials: Vec<Material>,
    wireframes: Vec<Wireframe>,
}

impl BodyBuilder {
    pub fn new(extras: &[Extra]) -> Self {
        Self { extras: extras.into(), ..Self::default() }
    }

    pub fn face(&mut self, owners: Vec<OperatorId>, label: Option<String>) -> Part {
        let is_striped = owners.len() > 1 && self.extras.contains(&Extra::Stripes);
        let material = Material { owners, is_striped, label };
        let known = self.materials.iter().position(|known| *known == material);
        Part::Face(known.unwrap_or_else(|| {
            self.materials.push(material);
            self.materials.len() - 1
        }))
    }

    /// An operator's hidden edges are an extra. A line of no operator's is always drawn.
    pub fn add_hidden_line(&mut self, owner: Option<OperatorId>, ends: &[Vertex]) {
        if owner.is_none() || self.extras.contains(&Extra::HiddenEdges) {
            self.hidden_lines.push((owner, ends.iter().map(Vertex::to_f64).collect()));
        }
    }

    pub fn wire(&mut self, wireframe: Wireframe) -> Part {
        self.wireframes.push(wireframe);
        Part::Wire(self.wireframes.len() - 1)
    }

    pub fn build(self) -> Body {
        let Self { items, hidden_lines, materials, wireframes, .. } = self;
        Body { tree: DepthTree::new(items), hidden_lines, materials, wireframes }
    }
}

#[derive(Clone, Debug)]
pub struct Body {
    pub(super) tree: DepthTree<Part>,
    pub(super) materials: Vec<Material>,
    pub(super) wireframes: Vec<Wireframe>,
    hidden_lines: Vec<(Option<OperatorId>, Vec<Xyz>)>,
}

/// Where the parts of a body came to lie on the screen.
pub struct Drawn {
    pub cover: Cover,
    /// The opaque faces in painting order, each with the index of its material.
    pub faces: Vec<(usize, Vec<Xy>)>,
    /// The pieces of wire that no face hides, each with the index of its wireframe.
    pub wires: Vec<(usize, Line)>,
}

impl Body {
    /// `line` is on the floor, and is traced on every opaque face over it.
    pub(super) fn draw(
        &self,
        scene: &mut Scene,
        projection: &Projection,
        line: Option<Line>,
        palette: &Palette,
    ) -> Drawn {
        let (mut cover, mut faces, mut wires) = (Cover::new(scene.size), Vec::new(), Vec::new());
        for fragment in self.tree.painting_order(projection.eye()) {
            let points = projection.screen_all(&fragment.points);
            match fragment.part {
                Part::Face(material) => {
                    let normal = fragment.normal.expect("a face lies in a plane");
                    let brightness = projection.brightness(normal);
                    self.materials[material].draw(scene, &points, brightness, palette);
                    if let Some(trace) = line.and_then(|line| trace(fragment, normal, line)) {
                        scene.stroke(projection.screen_all(&trace), guide_pen(palette));
                    }
                    cover.mark(&points, |seen| seen.face = Some(faces.len() as u16));
                    faces.push((material, points));
                }
                Part::Wire(index) => {
                    let Wireframe { look, width, .. } = self.wireframes[index];
                    wires.push((index, Line::new(points[0], points[1]), faces.len()));
                    let pen = Pen::new(palette.of_look(look), width);
                    scene.stroke(points, if palette.is_grey() { pen.dashed_as(look) } else { pen });
                }
                Part::Translucent(look, opacity) => {
                    scene.fill(points, palette.of_look(look).faded(opacity))
                }
                Part::Crease(owner) => {
                    scene.stroke(points, Pen::new(palette.crease_of(owner), 1.0))
                }
                Part::Border => scene.stroke(points, Pen::new(palette.ink, 2.5)),
                Part::Guide => scene.stroke(points, Pen::new(palette.muted, 1.0)),
            }
        }
        for (owner, points) in &self.hidden_lines {
            let colour = owner.map_or(palette.ink, |owner| palette.crease_of(owner));
            let pen = Pen::new(colour.faded(0.4), 1.0).dashed(2.0, 4.0);
            scene.stroke(projection.screen_all(points), pen);
        }
        for (index, wireframe) in self.wireframes.iter().enumerate() {
            for face in &wireframe.faces {
                cover.mark(&projection.screen_all(face), |seen| seen.wireframes |= 1 << index);
            }
        }
        let visible = wires.into_iter().filter(|&(_, wire, faces_behind)| {
            let is_behind = |face: u16| usize::from(face) < faces_behind;
            cover.at(wire.midpoint(), |seen| seen.face.is_none_or(is_behind))
        });
        let wires = visible.map(|(index, wire, _)| (index, wire)).collect();
        Drawn { cover, faces, wires }
    }
}

/// The part of a face that lies over a line on the floor.
fn trace(face: &Fragment<Part>, normal: Xyz, line: Line) -> Option<[Xyz; 2]> {
    if normal[2] == 0.0 {
        return None;
    }
    let footprint: Vec<_> = face.points.iter().map(|&[x, y, _]| Xy::new(x, y)).collect();
    let [x0, y0, z0] = face.points[0];
    let lift = |Xy { x, y }| [x, y, z0 - (normal[0] * (x - x0) + normal[1] * (y - y0)) / normal[2]];
    flat::clip_line(line, &footprint).map(|part| [part.p0, part.p1].map(lift))
}

impl Material {
    fn draw(&self, scene: &mut Scene, polygon: &[Xy], brightness: f64, palette: &Palette) {
        let shaded = |colour| palette.shaded(colour, brightness);
        let colour = shaded(palette.area_of(&self.owners));
        scene.tile(polygon, colour);
        if !self.is_striped {
            return;
        }
        for (turn, &owner) in self.owners.iter().enumerate() {
            let is_own = |number: i64| number.rem_euclid(self.owners.len() as i64) == turn as i64;
            let pen = Pen::new(shaded(palette.of(owner)).mixed(colour, 0.15), 1.75);
            let stripes = flat::hatching(polygon, 60.0, STRIPES);
            stripes
                .filter(|(number, _)| is_own(*number))
                .for_each(|(_, stripe)| scene.line(stripe, pen));
        }
    }
}
