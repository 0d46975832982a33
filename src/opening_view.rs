//! The opening view as plain HTML, which index.html shows while the app loads.

use kurbo::Size;

use crate::analysis::{Near, Verdict};
use crate::content::Fractions;
use crate::document::Document;
use crate::formats::figure::FigureKind;
use crate::plot::{Palette, Pictures, PlotData, svg};
use crate::set_function::Subset;

/// The canvas on a laptop and on a phone. Other screens scale the nearer one.
const SIZES: [(&str, Size); 2] =
    [("wide", Size::new(687.0, 623.0)), ("narrow", Size::new(362.0, 215.0))];

fn surfaces(pictures: &Pictures) -> String {
    let themes = [("light", Palette::LIGHT), ("dark", Palette::DARK)];
    let drawings = itertools::iproduct!(SIZES, themes).map(|((room, size), (theme, palette))| {
        let drawing = svg(&pictures.scene(FigureKind::Surfaces, size, &palette));
        format!(r#"<div class="{room} {theme}">{drawing}</div>"#)
    });
    drawings.collect()
}

/// The table by size, with its marks. Its fields and sliders only keep their places.
fn rows(data: &PlotData) -> String {
    let (wording, corners) = (&data.wording, Near::every_corner(data.extensions(), data.pair));
    let row = |size| {
        let corner = Subset::full(size);
        let value = wording.notation.exact(&data.extensions().g()[corner]);
        let mark = wording.near_mark(data.pair, corners[corner.position()].relation).html();
        format!(
            r#"<div class="value"><span class="name">|A| = {size}</span><span class="number-field" style="--length: 6"><input type="text" class="number" value="{value}"></span><input type="range" class="stand-in"><span class="near">{mark}</span></div>"#
        )
    };
    (1..=data.size()).map(row).collect()
}

/// It holds no text of a user's, so nothing needs escaping.
pub fn opening_view() -> String {
    let pictures = Pictures::new(Document::default());
    let data = &pictures.data;
    let verdict =
        Verdict::new(data.extensions(), data.pair).preferring(&data.slice, &data.comparison);
    include_str!("../assets/opening.html")
        .replace("{sentence}", &data.wording.verdict(data.pair, &verdict).html())
        .replace("{shares}", &data.wording.shares(data.pair, &verdict, Fractions::IfPlain))
        .replace("{rows}", &rows(data))
        .replace("{surfaces}", &surfaces(&pictures))
}
