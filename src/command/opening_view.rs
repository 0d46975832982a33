//! The opening view as plain HTML, which index.html shows while the app loads.

use kurbo::Size;

use crate::analysis::Verdict;
use crate::content::Fractions;
use crate::document::Document;
use crate::formats::figure::FigureKind;
use crate::plot::{Palette, Pictures, svg};

/// The canvas on a laptop and on a phone. Other screens scale the nearer one.
const SIZES: [(&str, Size); 2] =
    [("wide", Size::new(708.0, 650.0)), ("narrow", Size::new(362.0, 215.0))];

fn surfaces(pictures: &Pictures) -> String {
    let themes = [("light", Palette::LIGHT), ("dark", Palette::DARK)];
    let drawings = itertools::iproduct!(SIZES, themes).map(|((room, size), (theme, palette))| {
        let drawing = svg(&pictures.scene(FigureKind::Surfaces, size, &palette));
        format!(r#"<div class="{room} {theme}">{drawing}</div>"#)
    });
    drawings.collect()
}

/// It holds no text of a user's, so nothing needs escaping.
pub fn opening_view() -> String {
    let pictures = Pictures::new(Document::default());
    let data = &pictures.data;
    let verdict =
        Verdict::new(data.extensions(), data.pair).preferring(&data.slice, &data.comparison);
    include_str!("../../assets/opening.html")
        .replace("{sentence}", &data.wording.verdict(data.pair, &verdict).html())
        .replace("{shares}", &data.wording.shares(data.pair, &verdict, Fractions::IfPlain))
        .replace("{surfaces}", &surfaces(&pictures))
}
