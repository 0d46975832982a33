//! Writes a scene as a TikZ picture, with the text set by LaTeX.

use super::flat::Xy;
use super::scene::{Align, Scene, Shape, Text};
use super::style::{Colour, Dash, Pen};
use crate::text::{Phrase, is_settable};

/// Points to a pixel. At this scale the usual text is 8 pt.
pub const POINTS: f64 = 0.64;

fn at(Xy { x, y }: &Xy) -> String {
    format!("({x:.2},{y:.2})")
}

fn path(points: &[Xy]) -> String {
    points.iter().map(at).collect::<Vec<_>>().join(" -- ")
}

fn ink(Colour { rgb: [red, green, blue], opacity }: &Colour) -> String {
    let opacity = if *opacity < 1.0 { format!(", opacity={opacity:.2}") } else { String::new() };
    format!("color={{rgb,255:red,{red};green,{green};blue,{blue}}}{opacity}")
}

fn line(pen: &Pen) -> String {
    let dash = pen.dash.map(|Dash { on, off, delay }| {
        let [on, off, phase] = [on, off, on + off - delay].map(|length| length * POINTS);
        format!(", dash pattern=on {on:.2}pt off {off:.2}pt, dash phase={phase:.2}pt")
    });
    format!(
        "{}, line width={:.2}pt{}",
        ink(&pen.colour),
        pen.width * POINTS,
        dash.unwrap_or_default()
    )
}

fn node(position: &Xy, text: &Text) -> String {
    let anchor = match text.align {
        Align::Left => "west",
        Align::Centre => "center",
        Align::Right => "east",
    };
    // LaTeX's own fonts come in each whole size only up to 10 pt.
    let size = (text.size * POINTS).min(10.0);
    let weight = if text.is_bold { r"\bfseries\boldmath" } else { "" };
    // Spelt as its code point, a character would overrun the room that it was given.
    let words = Phrase::of_label(&text.words.replace(|c| !is_settable(c), "?")).latex();
    format!(
        r"\node[{}, anchor={anchor}, font=\fontsize{{{size:.0}}}{{{size:.0}}}\selectfont{weight}] at {} {{{words}}};",
        ink(&text.colour),
        at(position)
    )
}

pub fn tikz(scene: &Scene) -> String {
    let command = |shape: &Shape| match shape {
        Shape::Fill(points, colour) => {
            format!(r"\fill[{}] {} -- cycle;", ink(colour), path(points))
        }
        Shape::Tile(points, colour) => {
            format!(r"\filldraw[{}] {} -- cycle;", line(&Pen::seam(*colour)), path(points))
        }
        Shape::Stroke(points, pen) => format!(r"\draw[{}] {};", line(pen), path(points)),
        Shape::Disc { centre, radius, colour } => format!(
            r"\fill[{}] {} circle[radius={:.2}pt];",
            ink(colour),
            at(centre),
            radius * POINTS
        ),
        Shape::Circle { centre, radius, pen } => {
            format!(r"\draw[{}] {} circle[radius={:.2}pt];", line(pen), at(centre), radius * POINTS)
        }
        Shape::Text(position, text) => node(position, text),
    };
    let commands: String =
        scene.shapes.iter().map(|shape| format!("  {}\n", command(shape))).collect();
    let options =
        format!("x={POINTS}pt, y=-{POINTS}pt, inner sep=0pt, line cap=round, line join=round");
    let corner = at(&scene.size.to_vec2().to_point());
    format!(
        "% Needs \\usepackage{{tikz}}.\n\\begin{{tikzpicture}}[{options}]\n  \
         \\useasboundingbox (0,0) rectangle {corner};\n{commands}\\end{{tikzpicture}}%\n"
    )
}
