//! Sets LaTeX as MathML, with math-core. It is large, so only the second program has it.

use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};

use super::{Formula, Typeset, escape_html};
use crate::analysis::Service;

const LARGE_FONT: &[u8] = include_bytes!("../../../assets/fonts/large.woff2");

/// Deeper groups are refused, so that no text can exhaust the stack.
const MAX_DEPTH: usize = 20;

/// The elements that a formula may have. None of them links, loads or runs anything.
const ELEMENTS: &str = "mi mn mo mtext mspace mrow mpadded mphantom merror mfrac msqrt mroot msub msup \
    msubsup munder mover munderover mmultiscripts mprescripts mtable mtr mtd b i em code span s u";

/// Signs that the style sheet must find: Chromium stretches no bar, and sets primes too high.
const CLASSES: [(&str, &str); 4] =
    [("\u{332}", "bar"), ("′", "prime"), ("″", "prime"), ("‴", "prime")];

pub struct Typesetter(LatexToMathML);

impl Default for Typesetter {
    fn default() -> Self {
        let config = MathCoreConfig {
            ignore_unknown_commands: true,
            allow_unreliable_rendering: true,
            ..MathCoreConfig::default()
        };
        Self(LatexToMathML::new(config).expect("only a macro can be refused"))
    }
}

impl Service for Typesetter {
    const NAME: &str = "typesetter";
    const IS_APART: bool = true;
    type Request = Vec<Formula>;
    type Response = Typeset;

    fn respond(&mut self, formulas: Vec<Formula>) -> Typeset {
        let set = |formula| {
            let html = self.html(&formula);
            (formula, html)
        };
        Typeset {
            formulas: formulas.into_iter().map(set).collect(),
            large_font: Some(LARGE_FONT.into()),
        }
    }
}

impl Typesetter {
    /// An unknown command is marked in its place. After any other fault the whole formula is, as typed.
    fn html(&self, formula: &Formula) -> String {
        self.mathml(formula).unwrap_or_else(|cause| {
            let (cause, source) = (escape_html(&cause), escape_html(&formula.source));
            format!("<code class=\"unsettable\" title=\"{cause}\">{source}</code>")
        })
    }

    /// A `math` element does not wrap, so a new one starts after each `=`, `+` and the like.
    fn mathml(&self, Formula { source, is_display }: &Formula) -> Result<String, String> {
        let latex =
            escape_signs(&with_plain_names(source)).ok_or("Its groups are nested too deeply.")?;
        let (display, start) = match is_display {
            true => (MathDisplay::Block, "<math displaystyle=\"true\">"),
            false => (MathDisplay::Inline, "<math>"),
        };
        let converted = self.0.convert_with_local_state(&latex, display);
        let mut mathml = converted.map_err(|error| error.error_message())?.mathml;
        for (sign, class) in CLASSES {
            let classed = format!(" class=\"{class}\">{sign}</mo>");
            mathml = mathml.replace(&format!(">{sign}</mo>"), &classed);
        }
        let elements = children(&mathml).ok_or("It has a command that a lesson cannot show.")?;
        // The library gives attributes to brackets and signs, and none to what stands between terms.
        let parts = elements.split_inclusive(|element| element.starts_with("<mo>"));
        Ok(parts.map(|part| format!("{start}{}</math>", part.concat())).collect())
    }
}

/// The library writes an operator's name unescaped, so one that is more than words becomes a `\mathrm`.
fn with_plain_names(source: &str) -> String {
    const COMMAND: &str = r"\operatorname";
    let operator = |rest: &str| {
        let argument = rest.trim_start_matches('*');
        let name = argument.strip_prefix('{').and_then(|inside| inside.split_once('}'));
        let is_words = |name: &str| name.replace(r"\,", "").chars().all(char::is_alphanumeric);
        match name {
            Some((name, _)) if name.split(' ').all(is_words) => format!("{COMMAND}{rest}"),
            _ => format!(r"\mathrm {argument}"),
        }
    };
    let mut parts = source.split(COMMAND);
    parts.next().map(String::from).into_iter().chain(parts.map(operator)).collect()
}

/// Makes signs plain where LaTeX has no use for them: it would drop all that follows `50%`, and
/// refuse `\text{a_b}`. `None` if the groups are too deep.
fn escape_signs(source: &str) -> Option<String> {
    let has_columns = source.contains(r"\begin");
    let (mut latex, mut is_escaped) = (String::new(), false);
    // For each open group, whether it is text.
    let mut groups = Vec::new();
    for character in source.chars() {
        let is_text = groups.contains(&true);
        match character {
            _ if is_escaped => {}
            '{' if groups.len() == MAX_DEPTH => return None,
            '{' => groups.push(latex.trim_end().ends_with(r"\text")),
            '}' => _ = groups.pop(),
            '^' if is_text => {
                latex.push_str(r"\textasciicircum ");
                continue;
            }
            '_' if is_text => latex.push('\\'),
            '&' if is_text || !has_columns => latex.push('\\'),
            '%' | '#' => latex.push('\\'),
            _ => {}
        }
        is_escaped = character == '\\' && !is_escaped;
        latex.push(character);
    }
    Some(latex)
}

/// The children of a `math` element, unless it holds anything but `ELEMENTS`, or names one with an id.
fn children(mathml: &str) -> Option<Vec<&str>> {
    let body = mathml.split_once('>')?.1.strip_suffix("</math>")?;
    let (mut children, mut start, mut depth) = (Vec::new(), 0, 0);
    for (index, _) in body.match_indices('<') {
        let end = index + body[index..].find('>')? + 1;
        let tag = &body[index + 1..end - 1];
        let name = tag.trim_matches('/').split(' ').next()?;
        if !ELEMENTS.split(' ').any(|allowed| allowed == name) || tag.contains(" id=") {
            return None;
        }
        depth += if tag.starts_with('/') { -1 } else { i32::from(!tag.ends_with('/')) };
        if depth == 0 {
            children.push(&body[start..end]);
            start = end;
        }
    }
    Some(children)
}
