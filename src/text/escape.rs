//! Writes any text so that pdfLaTeX sets it with no package, and reads such text back.

/// What LaTeX would run or misprint, and the signs that it has only in formulas.
#[rustfmt::skip]
const SIGNS: [(char, &str); 41] = [
    ('\\', r"\textbackslash{}"), ('{', r"\{"), ('}', r"\}"), ('$', r"\$"), ('&', r"\&"),
    ('#', r"\#"), ('%', r"\%"), ('_', r"\_"), ('^', r"\textasciicircum{}"),
    ('~', r"\textasciitilde{}"), ('<', r"\textless{}"), ('>', r"\textgreater{}"),
    ('|', r"\textbar{}"), ('…', r"\dots{}"), ('−', "$-$"), ('₊', "$_+$"),
    ('₋', "$_-$"), ('∅', r"$\emptyset$"), ('≈', r"$\approx$"), ('≤', r"$\le$"), ('≥', r"$\ge$"),
    ('≠', r"$\ne$"), ('∞', r"$\infty$"), ('→', r"$\to$"), ('′', "$'$"),
    // As text, these come from a font that many installations have only as a bitmap.
    ('†', r"$^\dagger$"), ('°', r"$^\circ$"), ('·', r"$\cdot$"), ('×', r"$\times$"), ('±', r"$\pm$"),
    // Released tables have this form.
    ('†', r"\dag{}"),
    // The default fonts have no ogonek, and a cedilla is the nearest to it.
    ('ą', r"\c{a}"), ('Ą', r"\c{A}"), ('ę', r"\c{e}"), ('Ę', r"\c{E}"), ('į', r"\c{i}"),
    ('Į', r"\c{I}"), ('ų', r"\c{u}"), ('Ų', r"\c{U}"), ('«', r"$\ll$"), ('»', r"$\gg$"),
];

const GREEK: &str = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
const GREEK_NAMES: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu \
    xi pi rho sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// Beyond ASCII, what pdfLaTeX takes as it is: these ranges, but for the exceptions.
const NATIVE: [(char, char); 4] = [('\u{a0}', 'ž'), ('Ș', 'ț'), ('‐', '―'), ('€', '€')];
const NATIVE_QUOTES: &str = "‘’“”";
const NOT_NATIVE: &str = "ÐÞðþĐđĦħĸĿŀŉŊŋŦŧ";

/// Any other character shows as its code point, such as [U+4E2D].
const CODE_POINT: (&str, &str) = (r"\texttt{[U+", "]}");

fn escapes() -> impl Iterator<Item = (char, String)> {
    let signs = SIGNS.into_iter().map(|(sign, escape)| (sign, escape.into()));
    let greek = GREEK.chars().zip(GREEK_NAMES.split(' ').map(|name| format!(r"$\{name}$")));
    let digits = |signs: &'static str, mark| {
        signs.chars().zip((0..).map(move |digit| format!("${mark}{digit}$")))
    };
    signs.chain(greek).chain(digits(SUBSCRIPTS, '_')).chain(digits(SUPERSCRIPTS, '^'))
}

fn is_native(c: char) -> bool {
    let is_in_range = NATIVE.iter().any(|&(first, last)| (first..=last).contains(&c));
    c.is_ascii() || NATIVE_QUOTES.contains(c) || is_in_range && !NOT_NATIVE.contains(c)
}

/// Whether pdfLaTeX can show the character itself, and not only its code point.
pub fn is_settable(c: char) -> bool {
    is_native(c) || escapes().any(|(special, _)| special == c)
}

/// Adds a comment to LaTeX in which a character stands as its code point.
pub fn with_note_on_code_points(mut latex: String) -> String {
    if latex.contains(CODE_POINT.0) {
        latex +=
            "% pdfLaTeX cannot set every name, so some letters stand as Unicode code points.\n";
    }
    latex
}

pub fn escape_latex(text: &str) -> String {
    let escape = |c: char| match escapes().find(|(special, _)| *special == c) {
        Some((_, escape)) => escape,
        None if is_native(c) => c.into(),
        None => format!("{}{:04X}{}", CODE_POINT.0, u32::from(c), CODE_POINT.1),
    };
    text.chars().map(escape).collect()
}

pub fn unescape_latex(mut rest: &str) -> String {
    let mut plain = String::new();
    while let Some(first) = rest.chars().next() {
        let escaped = matches!(first, '\\' | '$').then(|| first_escape(rest)).flatten();
        let (c, after) = escaped.unwrap_or((first, &rest[first.len_utf8()..]));
        plain.push(c);
        rest = after;
    }
    plain
}

/// The character whose escape starts the text, and what follows that.
fn first_escape(text: &str) -> Option<(char, &str)> {
    let Some(code) = text.strip_prefix(CODE_POINT.0) else {
        return escapes().find_map(|(c, escape)| Some((c, text.strip_prefix(&escape)?)));
    };
    let (digits, rest) = code.split_once(CODE_POINT.1)?;
    Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, rest))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_pdflatex_lacks_is_spelt_in_ascii() {
        assert_eq!(escape_latex("x₃ ę λ² é"), r"x$_3$ \c{e} $\lambda$$^2$ é");
        assert_eq!(escape_latex("中ð"), r"\texttt{[U+4E2D]}\texttt{[U+00F0]}");
    }

    #[test]
    fn every_character_reads_back() {
        let text: String = (' '..'\u{2300}').chain(['中', '😀']).collect();
        assert_eq!(unescape_latex(&escape_latex(&text)), text);
        let lookalike = r"\texttt{[U+0041]} $_1$";
        assert_eq!(unescape_latex(&escape_latex(lookalike)), lookalike);
    }
}
