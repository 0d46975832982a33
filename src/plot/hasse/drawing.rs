//! A laid-out diagram as a scene.

use itertools::Itertools;
use kurbo::{Rect, Size, TranslateScale};

use super::{APART_CAPTION, Diagram, Edge, Node};
use crate::plot::flat::{self, Xy};
use crate::plot::scene::{Scene, Text};
use crate::plot::style::{Colour, Palette, Pen};

impl Diagram {
    /// The diagram in the middle of a picture, shrunk if it does not fit.
    pub fn scene(&self, size: Size, palette: &Palette) -> Scene {
        let scale = (size.width / self.size.width).min(size.height / self.size.height).min(1.0);
        let transform = TranslateScale::new((size - self.size * scale).to_vec2() / 2.0, scale);
        let mut drawing = Drawing { scene: Scene::new(size, palette.paper), palette, transform };
        self.edges.iter().for_each(|edge| drawing.edge(edge));
        if let (Some(height), Some(caption)) = (self.divider, self.caption()) {
            let ends = [0.0, self.size.width].map(|x| Xy::new(x, height));
            drawing.stroke(&ends, Pen::new(palette.grid, scale));
            drawing.text(caption, Text::new(APART_CAPTION, palette.muted));
        }
        self.nodes.iter().for_each(|node| drawing.node(node));
        drawing.scene
    }
}

/// Takes shapes in the diagram's coordinates.
struct Drawing<'a> {
    scene: Scene,
    palette: &'a Palette,
    transform: TranslateScale,
}

impl Drawing<'_> {
    fn stroke(&mut self, points: &[Xy], pen: Pen) {
        self.scene.stroke(points.iter().map(|&point| self.transform * point).collect_vec(), pen);
    }

    fn text(&mut self, centre: Xy, text: Text) {
        self.scene
            .text(self.transform * centre, Text { size: text.size * self.transform.scale, ..text });
    }

    /// A rectangle of paper that hides the lines under it.
    fn card(&mut self, rect: Rect, border: Colour) {
        let rectangle = flat::corners(self.transform * rect);
        self.scene.fill(rectangle.clone(), self.palette.paper);
        self.scene.outline(&rectangle, Pen::new(border, 2.0 * self.transform.scale));
    }

    fn edge(&mut self, edge: &Edge) {
        let (Palette { ink, muted, paper, .. }, scale) = (*self.palette, self.transform.scale);
        let pen = if edge.is_ordered {
            Pen::new(ink, 1.75 * scale)
        } else {
            Pen::new(muted, scale).dashed(4.0 * scale, 4.0 * scale)
        };
        self.stroke(&edge.points, pen);
        if let Some(text) = edge.note.map(|note| Text::new(note, ink)) {
            self.card(text.rect(edge.middle()), paper);
            self.text(edge.middle(), text);
        }
    }

    fn node(&mut self, node: &Node) {
        let colour = match node.operators[..] {
            [only] => self.palette.of(only),
            _ => self.palette.muted,
        };
        self.card(node.rect, colour);
        for (centre, line) in node.lines() {
            self.text(centre, Text::new(line, self.palette.ink).bold());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::Hasse;
    use crate::extension::{OperatorId, Operators};
    use crate::plot::scene::Shape;
    use crate::testing::for_random_cases;

    #[test]
    fn an_operator_whose_claims_are_open_stands_below_the_closure() {
        use crate::extension::built_in::{C, J1, L, M};
        // Nothing is known of J₁, or only that it is above Mγ.
        for proved in [vec![[L, C], [C, M], [L, M]], vec![[L, C], [C, M], [L, M], [J1, M]]] {
            let mut hasse = Hasse::new(&[C, M, J1, L], &[], |a, b| proved.contains(&[a, b]));
            hasse.unordered.clear();
            let diagram = Diagram::new(&hasse, &Operators::default());
            let [c, m, j1, l] = [0, 1, 2, 3].map(|node| diagram.nodes[node].rect.y0);
            assert!(l < c && c < j1 && (j1 < m) == proved.contains(&[J1, M]));
            assert_eq!(diagram.nodes[2].lines, ["J₁ ?"]);
            assert!(diagram.description.ends_with("Whether C is above J₁ is open."));
        }
    }

    #[test]
    fn no_box_is_cut_or_covered_whatever_the_order_and_the_size() {
        let mut operators = Operators::default();
        for id in OperatorId::own() {
            operators
                .define(id, &format!("{}{id}", "W".repeat(14)), "0;0".parse().unwrap())
                .unwrap();
        }
        for_random_cases(200, |traits, random| {
            // One operator is above another if it has all of the other's traits.
            let ids = operators.ids();
            let masks = ids.iter().map(|_| random.u8(..1 << traits) >> 1).collect_vec();
            let mask = |id| masks[ids.iter().position(|&other| other == id).unwrap()];
            let apart = ids[1..].iter().copied().filter(|_| random.u8(..4) == 0).collect_vec();
            let hasse = Hasse::new(&ids, &apart, |a, b| mask(a) & mask(b) == mask(b));
            let diagram = Diagram::new(&hasse, &operators);
            for (a, b) in diagram.nodes.iter().tuple_combinations() {
                assert!(!a.rect.overlaps(b.rect));
            }
            let size = Size::new(random.u32(100..900).into(), random.u32(100..900).into());
            let is_inside = |&point: &Xy| size.to_rect().inflate(0.01, 0.01).contains(point);
            for shape in diagram.scene(size, &Palette::LIGHT).shapes {
                if let Shape::Fill(points, _) | Shape::Stroke(points, _) = shape {
                    assert!(points.iter().all(is_inside));
                }
            }
        });
    }
}
