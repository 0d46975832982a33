use super::depth_tree::{Xyz, dot};
use super::flat::Xy;
use crate::document::Camera;

/// Takes the unit box of a 3D picture to the screen.
#[derive(Clone, Debug)]
pub struct Projection {
    right: Xyz,
    up: Xyz,
    towards_eye: Xyz,
    /// How tall the box is drawn, beside its width.
    height: f64,
    centre: Xy,
    scale: f64,
}

impl Projection {
    /// The scale holds as the picture turns, and gives way only where a steep view would not fit.
    pub fn new(camera: Camera, size: Xy, height: f64, margin: Xy) -> Self {
        let (sin_around, cos_around) = camera.azimuth.to_radians().sin_cos();
        let (sin_up, cos_up) = camera.elevation.to_radians().sin_cos();
        let tallness = (1.39 * sin_up.abs() + cos_up * height).max(0.78 + 0.83 * height);
        let room = [0, 1].map(|axis| (size[axis] - 2.0 * margin[axis]).max(20.0));
        Self {
            right: [cos_around, sin_around, 0.0],
            up: [-sin_around * sin_up, cos_around * sin_up, cos_up],
            towards_eye: [sin_around * cos_up, -cos_around * cos_up, sin_up],
            height,
            // The labels of the floor need more room below than anything does above.
            centre: [size[0] / 2.0, size[1] / 2.0 - margin[1] / 2.0],
            scale: camera.zoom * (room[0] / 1.38).min(room[1] / tallness),
        }
    }

    fn centred(&self, [x, y, z]: Xyz) -> Xyz {
        [x - 0.5, y - 0.5, (z - 0.5) * self.height]
    }

    pub fn screen(&self, point: Xyz) -> Xy {
        let point = self.centred(point);
        [
            self.centre[0] + self.scale * dot(point, self.right),
            self.centre[1] - self.scale * dot(point, self.up),
        ]
    }

    /// The direction of the eye in the box's own coordinates.
    pub fn eye(&self) -> Xyz {
        let [x, y, z] = self.towards_eye;
        [x, y, z / self.height]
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
