//! Sets a formula's lines as MathML.

use leptos::math::{math, msub, mtext};
use leptos::prelude::*;

/// A run of text with a subscript, or without.
fn term(part: &str) -> AnyView {
    match part.strip_suffix('}').and_then(|part| part.split_once("_{")) {
        Some((base, index)) => msub()
            .child((mtext().child(base.to_string()), mtext().child(index.to_string())))
            .into_any(),
        None => mtext().child(part.to_string()).into_any(),
    }
}

/// One line, in which `_{…}` marks a subscript. MathML does not wrap, so each word is set apart.
pub fn line(text: &str) -> impl IntoView + use<> {
    let word = |word: &str| (math().child(word.split_inclusive('}').map(term).collect_view()), " ");
    text.split(' ').map(word).collect_view()
}
