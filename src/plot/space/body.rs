//! What stands in the box, and how each part of it looks.

use crate::extension::OperatorId;
use crate::plot::depth_tree::{DepthTree, Fragment, Item, Xyz};
use crate::plot::flat::{self, Xy};
use crate::plot::projection::Projection;
use crate::plot::scene::Scene;
use crate::plot::style::{Colour, Palette, Pen};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Look {
    /// A face of the material at this index.
    Face(usize),
    Crease(OperatorId),
    /// Where the compared pair cross or part.
    Crossing,
    Guide,
}

/// What faces are made of.
#[derive(Clone, Debug, PartialEq)]
pub struct Material {
    /// Faces that several operators share are striped in their colours.
    pub owners: Vec<OperatorId>,
    pub label: String,
    pub opacity: f64,
}

#[derive(Clone, Debug)]
pub struct Body {
    pub tree: DepthTree<Look>,
    materials: Vec<Material>,
    /// Lines that show faintly through whatever hides them.
    ghosts: Vec<(OperatorId, Vec<Xyz>)>,
}

/// Gathers the parts of a body.
#[derive(Default)]
pub struct BodyBuilder {
    pub items: Vec<Item<Look>>,
    pub ghosts: Vec<(OperatorId, Vec<Xyz>)>,
    materials: Vec<Material>,
}

impl BodyBuilder {
    pub fn face(&mut self, owners: Vec<OperatorId>, label: String, opacity: f64) -> Look {
        let material = Material { owners, label, opacity };
        Look::Face(self.materials.iter().position(|known| *known == material).unwrap_or_else(
            || {
                self.materials.push(material);
                self.materials.len() - 1
            },
        ))
    }

    pub fn build(self) -> Body {
        Body { tree: DepthTree::new(self.items), materials: self.materials, ghosts: self.ghosts }
    }
}

/// A face smaller than this on the screen, in square pixels, gets no label.
const SMALLEST_LABELLED: f64 = 500.0;

impl Body {
    pub fn builder() -> BodyBuilder {
        BodyBuilder::default()
    }

    /// Returns a place in plain view for each material's label, with the label and its colour.
    pub fn draw(
        &self,
        scene: &mut Scene,
        projection: &Projection,
        palette: &Palette,
    ) -> Vec<(Xy, &str, Colour)> {
        let project = |points: &[Xyz]| {
            points.iter().map(|&point| projection.screen(point)).collect::<Vec<_>>()
        };
        let mut faces = Vec::new();
        for Fragment { points, normal, look, .. } in self.tree.painting_order(projection.eye()) {
            let points = project(points);
            match *look {
                Look::Face(index) => {
                    self.materials[index].draw(
                        scene,
                        &points,
                        projection.brightness(normal.unwrap_or_default()),
                        palette,
                    );
                    faces.push((&self.materials[index], points));
                }
                Look::Crease(owner) => {
                    scene.stroke(points, Pen::new(palette.of(owner).mixed(palette.ink, 0.6), 1.0))
                }
                Look::Crossing => scene.stroke(points, Pen::new(palette.ink, 3.0)),
                Look::Guide => scene.stroke(points, Pen::new(palette.muted, 1.0)),
            }
        }
        for (owner, points) in &self.ghosts {
            scene.stroke(
                project(points),
                Pen::new(palette.of(*owner).mixed(palette.ink, 0.35).faded(0.45), 1.0)
                    .dashed(5.0, 7.0),
            );
        }
        let named = self.materials.iter().filter(|material| !material.label.is_empty());
        named
            .filter_map(|material| {
                Some((
                    in_plain_view(material, &faces)?,
                    material.label.as_str(),
                    palette.area_of(&material.owners),
                ))
            })
            .collect()
    }
}

/// The middle of the material's largest face that no later, opaque face hides.
fn in_plain_view(material: &Material, faces: &[(&Material, Vec<Xy>)]) -> Option<Xy> {
    let own = faces.iter().enumerate().filter(|(_, (made_of, _))| std::ptr::eq(*made_of, material));
    let mut own: Vec<_> = own.map(|(index, (_, polygon))| (flat::area(polygon), index)).collect();
    own.sort_by(|a, b| b.0.total_cmp(&a.0));
    own.into_iter().take_while(|(area, _)| *area > SMALLEST_LABELLED).find_map(|(_, index)| {
        let middle = flat::centre([&faces[index].1]);
        let hides = |(other, polygon): &(&Material, Vec<Xy>)| {
            other.opacity == 1.0 && flat::contains(polygon, middle)
        };
        (!faces[index + 1..].iter().any(hides)).then_some(middle)
    })
}

impl Material {
    fn draw(&self, scene: &mut Scene, polygon: &[Xy], brightness: f64, palette: &Palette) {
        let shaded =
            |colour: Colour| colour.mixed(palette.paper, 0.25).lit(0.68 + 0.42 * brightness);
        let colour = shaded(palette.area_of(&self.owners));
        if self.opacity < 1.0 {
            return scene.fill(polygon.into(), colour.faded(self.opacity));
        }
        scene.tile(polygon, colour);
        if self.owners.len() > 1 {
            for (number, ends) in flat::hatching(polygon, 60.0, 9.0) {
                let owner = self.owners[number.rem_euclid(self.owners.len() as i64) as usize];
                scene.stroke(ends, Pen::new(shaded(palette.of(owner)).mixed(colour, 0.15), 1.75));
            }
        }
    }
}
