//! Each operator's formula in MathML.

use crate::extension::OperatorId;
use crate::extension::built_in;

/// Terms that several formulas share.
macro_rules! term {
    (of $function:literal, $($argument:expr),+) => { concat!("<mrow><mi>", $function, "</mi><mo stretchy=false>(</mo>", $($argument),+, "<mo stretchy=false>)</mo></mrow>") };
    (sum $relation:literal) => { concat!("<msub><mo>∑</mo><mrow><mi>i</mi><mo>", $relation, "</mo><mi>A</mi></mrow></msub>") };
    (minus $left:expr, $right:expr) => { concat!("<mrow><mo stretchy=false>(</mo>", $left, "<mo>−</mo>", $right, "<mo stretchy=false>)</mo></mrow>") };
    (max) => { "<msub><mo>max</mo><mi>A</mi></msub>" };
    (g) => { term!(of "g", "<mi>A</mi>") };
    (h) => { term!(of "h", "<mi>A</mi>") };
    (x) => { "<msub><mi>x</mi><mi>i</mi></msub>" };
    (m) => { "<msub><mi>m</mi><mi>i</mi></msub>" };
    (d) => { "<msub><mi>d</mi><mi>A</mi></msub>" };
    (complement) => { term!(minus "<mn>1</mn>", term!(x)) };
    (modular) => { concat!("<msub><mo>∑</mo><mi>i</mi></msub>", term!(m), term!(x), "<mo>+</mo>") };
}

const DISTANCE: &str = concat!(term!(d), "<mo>=</mo>", term!(sum "∈"), term!(complement));
const SINGLETON: &str = concat!(
    term!(m),
    "<mo>=</mo>",
    term!(of "g", "<mo stretchy=false>{</mo><mi>i</mi><mo stretchy=false>}</mo>")
);
const REST: &str =
    concat!(term!(h), "<mo>=</mo>", term!(g), "<mo>−</mo>", term!(sum "∈"), term!(m));

/// The operator's value at x, in parts that may go on separate lines, and the terms that it uses.
fn parts(operator: OperatorId) -> (&'static [&'static str], &'static [&'static str]) {
    match operator {
        built_in::C => (
            &[concat!(
                term!(of "C", "<mi>x</mi>"),
                "<mo>=</mo><msub><mo>max</mo><mrow><mi>a</mi><mo>,</mo><mi>b</mi></mrow></msub><mi>b</mi><mo>+</mo><msub><mo>∑</mo><mi>i</mi></msub>",
                term!(x),
                "<msub><mi>a</mi><mi>i</mi></msub>"
            )],
            &[concat!(
                "<mi>b</mi><mo>+</mo>",
                term!(sum "∈"),
                "<msub><mi>a</mi><mi>i</mi></msub><mo>≤</mo>",
                term!(g),
                "<mtext>&nbsp;for every&nbsp;</mtext><mi>A</mi>"
            )],
        ),
        built_in::S => (
            &[concat!(
                term!(of "S", "<mi>x</mi>"),
                "<mo>=</mo>",
                term!(modular),
                term!(max),
                term!(h),
                term!(minus "<mn>1</mn>", term!(d))
            )],
            &[DISTANCE, SINGLETON, REST],
        ),
        built_in::S_PLUS => (
            &[concat!(
                term!(of "S₊", "<mi>x</mi>"),
                "<mo>=</mo>",
                term!(max),
                term!(g),
                term!(minus "<mn>1</mn>", term!(d))
            )],
            &[DISTANCE],
        ),
        built_in::M => (
            &[concat!(
                term!(of "Mγ", "<mi>x</mi>"),
                "<mo>=</mo>",
                term!(modular),
                term!(max),
                term!(minus term!(h), concat!(term!(d), "<mo>/</mo><mi>γ</mi>"))
            )],
            &[DISTANCE, SINGLETON, REST],
        ),
        built_in::J1 => (
            &[
                concat!(
                    term!(of "J₁", "<mi>x</mi>"),
                    "<mo>=</mo>",
                    term!(max),
                    "<mo stretchy=false>[</mo>",
                    term!(g)
                ),
                concat!(
                    "<mo>+</mo>",
                    term!(sum "∉"),
                    term!(x),
                    term!(minus term!(of "g", "<mi>A</mi><mo>+</mo><mi>i</mi>"), term!(g))
                ),
                concat!(
                    "<mo>−</mo>",
                    term!(sum "∈"),
                    term!(complement),
                    term!(minus term!(of "g", "<mi>V</mi>"), term!(of "g", "<mi>V</mi><mo>−</mo><mi>i</mi>")),
                    "<mo stretchy=false>]</mo>"
                ),
            ],
            &[],
        ),
        built_in::J2 => (
            &[
                concat!(
                    term!(of "J₂", "<mi>x</mi>"),
                    "<mo>=</mo>",
                    term!(max),
                    "<mo stretchy=false>[</mo>",
                    term!(g),
                    "<mo>+</mo>",
                    term!(sum "∉"),
                    term!(x),
                    term!(m)
                ),
                concat!(
                    "<mo>−</mo>",
                    term!(sum "∈"),
                    term!(complement),
                    term!(minus term!(g), term!(of "g", "<mi>A</mi><mo>−</mo><mi>i</mi>")),
                    "<mo stretchy=false>]</mo>"
                ),
            ],
            &[SINGLETON],
        ),
        built_in::L => (
            &[concat!(
                term!(of "L", "<mi>x</mi>"),
                "<mo>=</mo><msub><mo>∑</mo><mi>i</mi></msub>",
                term!(x),
                term!(minus term!(of "g", "<msub><mi>B</mi><mi>i</mi></msub><mo>+</mo><mi>i</mi>"), term!(of "g", "<msub><mi>B</mi><mi>i</mi></msub>"))
            )],
            &[
                "<msub><mi>B</mi><mi>i</mi></msub><mtext>&nbsp;precedes&nbsp;</mtext><mi>i</mi><mtext>&nbsp;with&nbsp;</mtext><mi>x</mi><mtext>&nbsp;sorted downwards</mtext>",
            ],
        ),
        built_in::MAX => (
            &[concat!(
                term!(of "Max", "<mi>x</mi>"),
                "<mo>=</mo><msub><mo>max</mo><mi>F</mi></msub>",
                term!(of "F", "<mi>x</mi>")
            )],
            &["<mi>F</mi><mtext>&nbsp;is a chosen operator</mtext>"],
        ),
    }
}

/// Markup made of the constants above alone, and so safe to insert as HTML.
pub fn formula(operator: OperatorId) -> String {
    let math = |parts: &[&str]| {
        parts.iter().map(|part| format!("<math>{part}</math>")).collect::<String>()
    };
    let (value, terms) = parts(operator);
    let terms = if terms.is_empty() {
        String::new()
    } else {
        format!("<p class=terms>where {}</p>", math(terms))
    };
    format!("<p>{}</p>{terms}", math(value))
}
