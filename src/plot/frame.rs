use kurbo::{Insets, Line, Rect, Size};

use super::flat::{self, Xy};

/// Where a flat picture's unit square lies on the screen. Its second axis points up.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame {
    pub rect: Rect,
}

impl Frame {
    /// What margins on the top, right, bottom and left leave of a picture.
    pub fn inside(picture: Size, [top, right, bottom, left]: [f64; 4]) -> Self {
        let size = picture - Insets::new(left, top, right, bottom).size();
        Self { rect: Rect::from_origin_size((left, top), size.max(Size::new(1.0, 1.0))) }
    }

    /// The largest frame in the middle of this one that is `aspect` times as wide as it is high.
    pub fn fitted(self, aspect: f64) -> Self {
        let height = self.rect.height().min(self.rect.width() / aspect);
        Self { rect: Rect::from_center_size(self.rect.center(), (aspect * height, height)) }
    }

    pub fn screen(&self, unit: impl Into<Xy>) -> Xy {
        let Xy { x, y } = unit.into();
        self.rect.origin() + (x * self.rect.width(), (1.0 - y) * self.rect.height())
    }

    pub fn line(&self, from: impl Into<Xy>, to: impl Into<Xy>) -> Line {
        Line::new(self.screen(from), self.screen(to))
    }

    pub fn unit(&self, screen: Xy) -> Xy {
        let offset = screen - self.rect.origin();
        Xy::new(offset.x / self.rect.width(), 1.0 - offset.y / self.rect.height())
    }

    pub fn border(&self) -> Vec<Xy> {
        flat::corners(self.rect)
    }
}
