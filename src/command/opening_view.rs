//! The opening view as plain HTML, which index.html shows while the app loads.

use kurbo::Size;

use crate::analysis::Verdict;
use crate::content::{Fractions, Phrase};
use crate::document::Document;
use crate::formats::figure::FigureKind;
use crate::plot::{Palette, Pictures, PlotData, svg};

/// The canvas on a laptop and on a phone. Other screens scale the nearer one.
const SIZES: [(&str, Size); 2] =
    [("wide", Size::new(708.0, 650.0)), ("narrow", Size::new(362.0, 215.0))];

/// With the marks that the page gives each part, so that its lines break in the same places.
fn sentence(data: &PlotData, verdict: &Verdict) -> String {
    let html = |phrase| match phrase {
        Phrase::Text(words) => words,
        Phrase::Strong(words) => format!("<strong>{words}</strong>"),
        Phrase::Operator(id) => {
            format!(
                r#"<span class="operator" style="{}">{}</span>"#,
                id.look().css(),
                data.wording.symbol(id)
            )
        }
        Phrase::Witness(point) => {
            format!(
                r#"<button class="point">{}</button><button class="link ask-why"></button>"#,
                point.brief()
            )
        }
    };
    data.wording.verdict(data.pair, verdict).into_iter().map(html).collect()
}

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
        .replace("{sentence}", &sentence(data, &verdict))
        .replace("{shares}", &data.wording.shares(data.pair, &verdict, Fractions::IfPlain))
        .replace("{surfaces}", &surfaces(&pictures))
}
