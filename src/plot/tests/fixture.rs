//! Short ways to a document's scenes, and to their words.

use kurbo::Size;

use crate::document::Document;
use crate::formats::figure::FigureKind;
use crate::plot::pictures::Pictures;
use crate::plot::{Palette, Scene};

impl Pictures {
    pub fn of_link(link: &str) -> Self {
        Self::new(Document::built_in(link))
    }

    pub fn space_scene(&self, size: Size, palette: &Palette) -> Scene {
        self.scene(FigureKind::Surfaces, size, palette)
    }

    /// The 3D view, the map and the profile.
    pub fn scenes(&self, size: Size) -> [Scene; 3] {
        [FigureKind::Surfaces, FigureKind::Map, FigureKind::Profile]
            .map(|kind| self.scene(kind, size, &Palette::LIGHT))
    }
}

pub fn words(scene: &Scene) -> Vec<&str> {
    scene.texts().map(|(_, text)| text.words.as_str()).collect()
}
