//! Formulas with their MathML, as the page and the handout hold them.

use serde::{Deserialize, Serialize};

use super::escape_html;

/// The built-in lessons' formulas are set ahead, so that they wait for no worker. Each line has one,
/// a tab, and its MathML. A test writes the file.
const PRESET: &str = include_str!("snapshots/preset.snap");
/// Has the characters of the preset formulas.
pub const SMALL_FONT: &[u8] = include_bytes!("../../../assets/fonts/small.woff2");

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Formula {
    /// LaTeX, without its delimiters.
    pub source: String,
    pub is_display: bool,
}

impl Formula {
    pub fn preset(&self) -> Option<&'static str> {
        let mut lines = PRESET.lines().filter_map(|line| line.split_once('\t'));
        lines.find(|line| line.0 == self.source && !self.is_display).map(|line| line.1)
    }
}

/// What the typesetter gives. By default, there are only the preset formulas.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Typeset {
    pub formulas: Vec<(Formula, String)>,
    /// In WOFF2. Browsers stretch roots and brackets only with a font that is made for it.
    pub large_font: Option<Vec<u8>>,
}

impl Typeset {
    /// A formula that has not been set is shown as typed.
    pub(super) fn html(&self, formula: &Formula) -> String {
        let set = self.formulas.iter().find(|set| set.0 == *formula).map(|set| &*set.1);
        let html = match set.or(formula.preset()) {
            Some(mathml) => mathml.into(),
            None => format!("<span class=\"unset\">{}</span>", escape_html(&formula.source)),
        };
        if formula.is_display { format!("<span class=\"display\">{html}</span>") } else { html }
    }
}
