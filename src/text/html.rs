//! A phrase as HTML. `style/mathematics.css` sets its formulas in the page's own font, since a font
//! for MathML may not be installed, and they wrap and are copied as any text is.

use super::{Phrase, Style, Symbol};
use crate::number::{Magnitude, Written};

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// The slash is there for a screen reader and for copying.
fn fraction(above: &str, below: &str) -> String {
    format!(
        r#"<span class="fraction"><span>{above}</span><span>/</span><span>{below}</span></span>"#
    )
}

fn number(number: &Written) -> String {
    let magnitude = match &number.magnitude {
        Magnitude::Digits(digits) => digits.clone(),
        Magnitude::Fraction(above, below) => fraction(above, below),
        Magnitude::Scientific(digits, exponent) => format!("{digits}·10<sup>{exponent}</sup>"),
    };
    format!(r#"<span class="numeral">{}{magnitude}</span>"#, number.prefix())
}

impl Symbol {
    /// Unicode has subscripts for the other built-in symbols, but none for γ.
    pub fn html(&self) -> String {
        match self.plain.strip_suffix('γ') {
            Some(stem) if !self.id.is_own() => format!("{stem}<sub>γ</sub>"),
            _ => escaped(&self.plain),
        }
    }
}

impl Phrase {
    pub fn html(&self) -> String {
        self.html_within(false)
    }

    fn html_within(&self, is_formula: bool) -> String {
        let html = |part: &Self| part.html_within(is_formula);
        match self {
            Self::Words(text) | Self::Element(text) => escaped(text),
            Self::Coordinate(element) => format!("<var>x</var>({})", escaped(element)),
            Self::Name(name) if name == "kg" => "<var>k</var><sub><var>g</var></sub>".into(),
            Self::Name(letter) if letter.chars().count() == 1 => format!("<var>{letter}</var>"),
            Self::Name(text) | Self::Signs(text) => escaped(text),
            Self::Number(written) if is_formula => number(written),
            Self::Number(written) => written.to_string(),
            Self::Operator(symbol) => {
                let dagger =
                    if symbol.is_flagged { r#"<span class="dagger">†</span>"# } else { "" };
                let (look, name) = (symbol.id.look().css(), symbol.html());
                if is_formula {
                    return name + dagger;
                }
                format!(r#"<span class="operator" style="{look}">{name}{dagger}</span>"#)
            }
            Self::Witness(_, point) => {
                format!(
                    r#"<button class="point">{point}</button><button class="link ask-why"></button>"#
                )
            }
            Self::Fraction(parts) => fraction(&html(&parts[0]), &html(&parts[1])),
            Self::Over(parts) => {
                let class = if matches!(parts[0], Self::Signs(_)) { "over sum" } else { "over" };
                let [sign, range] = parts.each_ref().map(html);
                format!(r#"<span class="{class}"><span>{sign}</span><span>{range}</span></span>"#)
            }
            Self::Styled(style, inner) => match style {
                Style::Strong => format!("<strong>{}</strong>", html(inner)),
                Style::Subscript => format!("<sub>{}</sub>", html(inner)),
                Style::Superscript => format!("<sup>{}</sup>", html(inner)),
                _ if is_formula => html(inner),
                Style::Formula => {
                    format!(r#"<span class="maths">{}</span>"#, inner.html_within(true))
                }
                Style::Displayed => {
                    format!(r#"<span class="maths displayed">{}</span>"#, inner.html_within(true))
                }
            },
            Self::Row(items) => items.iter().map(html).collect(),
            Self::Lines(lines) => lines
                .iter()
                .map(|line| line.clone().styled(Style::Displayed).html() + " ")
                .collect(),
            Self::Table(rows) => {
                let row = |(index, cells): (usize, &Vec<Self>)| {
                    let tag = if index == 0 { "th" } else { "td" };
                    let cell = |cell| format!("<{tag}>{}</{tag}>", html(cell));
                    format!("<tr>{}</tr>", cells.iter().map(cell).collect::<String>())
                };
                let rows: String = rows.iter().enumerate().map(row).collect();
                format!(r#"<table class="grid">{rows}</table>"#)
            }
        }
    }
}
