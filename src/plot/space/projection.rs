use std::f64::consts::SQRT_2;

use kurbo::Vec2;

use super::depth_tree::{Xyz, dot};
use crate::document::Camera;
use crate::plot::flat::Xy;
use crate::plot::frame::Frame;

/// The least and the greatest height of a graph's box, beside a side of its floor.
const HEIGHTS: [f64; 2] = [0.8, 1.4];
/// Up to this height, a box still reads as a cube.
const TALLEST_CUBE: f64 = 1.35;
/// By how much a graph may be drawn wider than in proportion, to fill a low picture.
const WIDEST_STRETCH: f64 = 0.55;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Proportions {
    /// Values over a square. Its box takes the shape of the picture.
    Graph,
    Cube,
}

/// Takes the unit box of a 3D picture to the screen.
#[derive(Clone, Debug)]
pub struct Projection {
    right: Xyz,
    up: Xyz,
    towards_eye: Xyz,
    /// How tall the box is drawn, beside its width.
    height: f64,
    centre: Xy,
    scale: Vec2,
}

impl Projection {
    /// The box fills the frame when it is seen along a diagonal, and keeps that scale as it turns.
    pub fn new(camera: Camera, frame: Frame, proportions: Proportions) -> Self {
        let (sin_around, cos_around) = camera.azimuth.to_radians().sin_cos();
        let (sin_up, cos_up) = camera.elevation.to_radians().sin_cos();
        let (sin_usual, cos_usual) = Camera::default().elevation.to_radians().sin_cos();
        let filling = SQRT_2 * (frame.rect.height() / frame.rect.width() - sin_usual) / cos_usual;
        let (height, stretch) = match proportions {
            Proportions::Cube => (filling.clamp(1.0, TALLEST_CUBE), 1.0),
            Proportions::Graph => {
                // Seen from above, the floor is a square again.
                let stretch = 1.0 + WIDEST_STRETCH * (cos_up / cos_usual).min(1.0);
                (filling.clamp(HEIGHTS[0], HEIGHTS[1]), stretch)
            }
        };
        let across = frame.rect.width() / SQRT_2;
        let upwards = across.min(frame.rect.height() / (SQRT_2 * sin_up.abs() + cos_up * height));
        Self {
            right: [cos_around, sin_around, 0.0],
            up: [-sin_around * sin_up, cos_around * sin_up, cos_up],
            towards_eye: [sin_around * cos_up, -cos_around * cos_up, sin_up],
            height,
            centre: frame.screen((0.5, 0.5)),
            scale: Vec2::new(across.min(upwards * stretch), upwards) * camera.zoom,
        }
    }

    pub fn screen(&self, [x, y, z]: Xyz) -> Xy {
        let point = [x - 0.5, y - 0.5, (z - 0.5) * self.height];
        self.centre + (self.scale.x * dot(point, self.right), -self.scale.y * dot(point, self.up))
    }

    pub fn screen_all(&self, points: &[Xyz]) -> Vec<Xy> {
        points.iter().map(|&point| self.screen(point)).collect()
    }

    /// The direction from the middle of the box to a point of the screen.
    pub fn outwards(&self, point: Xy) -> Vec2 {
        point - self.centre
    }

    /// The direction of the eye in the box's own coordinates.
    pub fn eye(&self) -> Xyz {
        let [x, y, z] = self.towards_eye;
        [x, y, z / self.height]
    }

    /// The corner of the box that is furthest from the eye.
    pub fn far_corner(&self) -> Xyz {
        self.towards_eye.map(|step| if step > 0.0 { 0.0 } else { 1.0 })
    }

    pub fn is_from_below(&self) -> bool {
        self.towards_eye[2] < 0.0
    }

    /// From 0 to 1, for a lamp above the eye's left shoulder.
    pub fn brightness(&self, [x, y, z]: Xyz) -> f64 {
        let normal = [x, y, z / self.height];
        let lamp = [0, 1, 2].map(|axis| {
            0.62 * self.towards_eye[axis] + 0.6 * self.up[axis] - 0.5 * self.right[axis]
        });
        let facing = dot(normal, self.towards_eye).signum();
        (facing * dot(normal, lamp) / dot(normal, normal).sqrt()).clamp(0.0, 1.0)
    }
}
