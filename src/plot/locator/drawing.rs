//! Draws the lattice, the slice on it, and a mark at each corner.

use itertools::Itertools;
use kurbo::{Rect, Size};

use super::{Locator, Target};
use crate::analysis::Slice;
use crate::extension::OperatorId;
use crate::geometry::Point;
use crate::plot::flat::{self, Xy};
use crate::plot::frame::Frame;
use crate::plot::labels::Labels;
use crate::plot::scene::{Scene, Text};
use crate::plot::style::{Palette, Pen};
use crate::set_function::{Names, Subset};

const TYPE: f64 = 12.0;
const MARK_HEIGHT: f64 = 20.0;
/// An operator's name that is wider than this gives way to its key.
const WIDEST_MARK: f64 = 32.0;

/// Each corner's name, in binary order: `{a,b}`, or just `ab` if the elements are letters and the
/// names of all but the whole set would not fit into `room`.
pub fn corner_names(names: &Names, size: usize, room: f64) -> Vec<String> {
    let fits = |corner: Subset| Text::width_of(&names.of(corner), TYPE) <= room;
    let are_letters = names.first(size).iter().all(|name| name.chars().count() == 1);
    let is_bare = are_letters && !Subset::all(size).filter(|set| set.len() < size).all(fits);
    let name = |corner: Subset| match corner.elements().map(|element| names.get(element)).join("") {
        bare if is_bare && !corner.is_empty() => bare,
        _ => names.of(corner),
    };
    Subset::all(size).map(name).collect()
}

impl Locator {
    /// The room for a corner's name in the fullest row.
    fn name_room(&self, size: Size) -> f64 {
        // The notes depend on this, so it counts on two lines of them.
        let width = self.frame_in(Size::new(size.width, size.height - 33.0)).rect.width();
        width * if self.size() > 3 { 0.175 } else { 0.37 }
    }

    /// The user's names, or letters if there is no room for those.
    pub(super) fn names(&self, size: Size) -> Names {
        let (names, room) = (&self.wording.names, self.name_room(size));
        let own = corner_names(names, self.size(), room);
        let fits = |name: &String| Text::width_of(name, TYPE) <= room;
        if own[..own.len() - 1].iter().all(fits) || own[1].chars().count() == 1 {
            names.clone()
        } else {
            Names::default()
        }
    }

    pub(super) fn mark(&self, operator: OperatorId) -> String {
        let name = self.wording.flagged(operator);
        let is_long = operator.is_own() && Text::width_of(&name, TYPE) > WIDEST_MARK;
        if is_long { format!("{operator}{}", self.wording.dagger(operator)) } else { name }
    }

    fn outline(&self, frame: &Frame, slice: &Slice) -> Vec<Xy> {
        let corner = |position| self.screen(frame, &slice.at(&Subset::at(position).corner(2)));
        [0, 1, 3, 2].map(corner).into()
    }

    /// `offered` is what a press would choose.
    pub fn scene(
        &self,
        size: Size,
        probe: Option<&Point>,
        offered: Option<&Target>,
        palette: &Palette,
    ) -> Scene {
        let (mut scene, mut labels) = (Scene::new(size, palette.paper), Labels::new(palette));
        let notes = self.notes(size);
        let frame = self.frame_in(notes.room_above(size));
        let place = |corner: Subset| self.screen(&frame, &corner.corner(self.size()));
        let outline = self.outline(&frame, &self.slice);
        scene.fill(outline.clone(), palette.accent.faded(0.1));
        for (corner, element) in Subset::all(self.size()).cartesian_product(0..self.size()) {
            if !corner.contains(element) {
                let pen = Pen::new(palette.muted.faded(0.35), 1.0);
                scene.stroke([place(corner), place(corner.with(element))], pen);
            }
        }
        scene.outline(&outline, Pen::new(palette.accent, 1.75));
        if let Some(Target::Slice(slice)) = offered {
            let outline = self.outline(&frame, slice);
            scene.fill(outline.clone(), palette.ink.faded(0.08));
            scene.outline(&outline, Pen::new(palette.ink, 1.5).dashed(4.0, 3.0));
        }
        let chosen = probe.and_then(|probe| Subset::of_corner(probe));
        notes.draw(&mut scene, &mut labels, palette);
        for corner in Subset::all(self.size()) {
            let plate = self.draw_mark(&mut scene, &mut labels, corner, place(corner), palette);
            let ring = flat::flattened(plate.inflate(2.5, 2.5).to_rounded_rect(MARK_HEIGHT));
            if chosen == Some(corner) {
                scene.outline(&ring, Pen::new(palette.ink, 2.25));
            } else if offered == Some(&Target::Corner(corner)) {
                scene.outline(&ring, Pen::new(palette.muted, 1.25));
            }
        }
        self.name_corners(&mut scene, &mut labels, &frame, palette);
        // A dot, since the usual ring would hide a mark.
        if let Some(probe) = probe.filter(|_| chosen.is_none()) {
            scene.dot(self.screen(&frame, probe), 3.0, palette.ink, palette.paper);
        }
        scene
    }

    /// Under each corner, and over the top one.
    fn name_corners(
        &self,
        scene: &mut Scene,
        labels: &mut Labels,
        frame: &Frame,
        palette: &Palette,
    ) {
        let names = corner_names(&self.names(scene.size), self.size(), self.name_room(scene.size));
        for corner in Subset::in_size_order(self.size()) {
            let down = if corner.len() == self.size() { -20.0 } else { 20.0 };
            let at = self.screen(frame, &corner.corner(self.size())) + (0.0, down);
            let text = Text::new(&names[corner.position()], palette.ink).sized(TYPE);
            // The plate keeps the lattice's lines off the name.
            let (plate, before) = (text.rect(at).inflate(1.0, 0.5), scene.shapes.len());
            scene.fill(flat::flattened(plate.to_rounded_rect(4.0)), palette.paper.faded(0.8));
            if !labels.try_fixed(scene, at, text, |_| true) {
                scene.shapes.truncate(before);
            }
        }
    }

    /// A plate in the colour of whoever is higher nearby, with the name. A crossing has both colours.
    fn draw_mark(
        &self,
        scene: &mut Scene,
        labels: &mut Labels,
        corner: Subset,
        at: Xy,
        palette: &Palette,
    ) -> Rect {
        let near = self.corners.get(corner.position());
        let leaders = near.map(|near| near.relation.leaders(&self.pair));
        let words = match leaders {
            None => String::new(),
            Some([]) => "=".into(),
            Some([leader]) => self.mark(*leader),
            Some(_) => "×".into(),
        };
        let text = Text::new(words, palette.ink).sized(TYPE - 1.0).bold();
        let rect = Rect::from_center_size(at, ((text.width() + 7.0).max(24.0), MARK_HEIGHT));
        let plate = flat::flattened(rect.to_rounded_rect(MARK_HEIGHT));
        let leaders = leaders.unwrap_or_default();
        scene.fill(plate.clone(), palette.region_of(leaders.get(..1).unwrap_or_default()));
        if let [_, second] = leaders {
            let right = flat::corners(Rect { x0: at.x, ..rect });
            scene.fill(flat::clip_polygon(&plate, &right), palette.region_of(&[*second]));
        }
        scene.outline(&plate, Pen::new(palette.rim_of(leaders), 1.25));
        if near.is_some() {
            labels.fixed(scene, at + (0.0, 0.5), text);
        }
        rect
    }
}
