use super::flat::{self, Xy};

/// Where a flat picture's unit square lies on the screen. Its second axis points up.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame {
    pub top_left: Xy,
    pub size: Xy,
}

impl Frame {
    /// What margins on the top, right, bottom and left leave of a picture.
    pub fn inside(picture: Xy, [top, right, bottom, left]: [f64; 4]) -> Self {
        Self {
            top_left: [left, top],
            size: [picture[0] - left - right, picture[1] - top - bottom].map(|side| side.max(1.0)),
        }
    }

    /// The largest square in the middle of this frame.
    pub fn squared(self) -> Self {
        let side = self.size[0].min(self.size[1]);
        Self {
            top_left: flat::shifted(self.top_left, self.size.map(|old| (old - side) / 2.0)),
            size: [side; 2],
        }
    }

    pub fn screen(&self, [across, up]: Xy) -> Xy {
        flat::shifted(self.top_left, [across * self.size[0], (1.0 - up) * self.size[1]])
    }

    pub fn unit(&self, [x, y]: Xy) -> Xy {
        [(x - self.top_left[0]) / self.size[0], 1.0 - (y - self.top_left[1]) / self.size[1]]
    }

    pub fn border(&self) -> Vec<Xy> {
        flat::rectangle(self.top_left, flat::shifted(self.top_left, self.size))
    }
}
