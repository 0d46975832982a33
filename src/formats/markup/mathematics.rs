//! The part of LaTeX's mathematics that a sentence about set functions needs, as MathML.

use super::escape_html;

/// Deeper groups are shown as typed, so that no text can exhaust the stack.
const MAX_DEPTH: usize = 20;

const LETTERS: &str = "alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ \
    iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ phi ϕ varphi φ chi χ psi ψ omega ω \
    Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω ell ℓ";
const SYMBOLS: &str = "emptyset ∅ varnothing ∅ infty ∞ partial ∂ nabla ∇ ldots … dots … cdots ⋯ \
    { { } } | ‖ lbrace { rbrace } langle ⟨ rangle ⟩ lvert | rvert | lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ \
    $ $ % % # # & & _ _ forall ∀ exists ∃ neg ¬ prime ′ top ⊤";
const OPERATORS: &str = "le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ equiv ≡ sim ∼ in ∈ notin ∉ ni ∋ \
    subset ⊂ subseteq ⊆ subsetneq ⊊ supset ⊃ supseteq ⊇ cup ∪ cap ∩ setminus ∖ times × cdot ⋅ pm ± \
    circ ∘ ast ∗ wedge ∧ land ∧ vee ∨ lor ∨ to → rightarrow → mapsto ↦ Rightarrow ⇒ implies ⟹ iff ⟺ \
    mid ∣ colon : sum ∑ prod ∏ int ∫ bigcup ⋃ bigcap ⋂ preceq ⪯ succeq ⪰ lt < gt >";
const FUNCTIONS: [&str; 9] = ["max", "min", "log", "ln", "exp", "sup", "inf", "arg", "lim"];
const ACCENTS: &str = "hat ^ widehat ^ bar ¯ overline ¯ tilde ~";
const NUMBER_SETS: &str = "R ℝ N ℕ Z ℤ Q ℚ E 𝔼";

fn look_up(table: &'static str, name: &str) -> Option<&'static str> {
    let mut words = table.split_whitespace();
    std::iter::from_fn(|| words.next().zip(words.next()))
        .find(|entry| entry.0 == name)
        .map(|entry| entry.1)
}

fn token(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{tag}>", escape_html(text))
}

struct Reader<'a> {
    rest: &'a str,
    depth: usize,
}

impl<'a> Reader<'a> {
    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        self.take(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()))
    }

    fn take_character(&mut self) -> &'a str {
        self.take(self.rest.chars().next().map_or(0, char::len_utf8))
    }

    fn skip(&mut self, sign: char) -> bool {
        self.take_while(char::is_whitespace);
        self.rest.strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    /// An argument that is taken as it is typed.
    fn words(&mut self) -> &'a str {
        if !self.skip('{') {
            return self.take_character();
        }
        let words = self.take_while(|c| c != '}');
        self.skip('}');
        words
    }

    /// Up to the end of the group.
    fn row(&mut self) -> Vec<String> {
        let mut items = Vec::new();
        while !self.skip('}') && !self.rest.is_empty() {
            items.push(self.scripted());
        }
        items
    }

    fn scripted(&mut self) -> String {
        let base = if self.rest.starts_with(|c: char| c.is_ascii_digit()) {
            token("mn", self.take_while(|c| c.is_ascii_digit() || c == '.'))
        } else {
            self.atom()
        };
        let mut below = self.skip('_').then(|| self.atom());
        let above = self.skip('^').then(|| self.atom());
        if below.is_none() && self.skip('_') {
            below = Some(self.atom());
        }
        match (below, above) {
            (None, None) => base,
            (Some(below), None) => format!("<msub>{base}{below}</msub>"),
            (None, Some(above)) => format!("<msup>{base}{above}</msup>"),
            (Some(below), Some(above)) => format!("<msubsup>{base}{below}{above}</msubsup>"),
        }
    }

    fn atom(&mut self) -> String {
        if self.depth == MAX_DEPTH {
            return token("mtext", self.take(self.rest.len()));
        }
        self.take_while(char::is_whitespace);
        self.depth += 1;
        let atom = match self.take_character() {
            "{" => format!("<mrow>{}</mrow>", self.row().concat()),
            "\\" => self.command(),
            "-" => token("mo", "−"),
            "'" => token("mtext", "′"),
            sign @ ("+" | "=" | "<" | ">" | "*" | "," | ";" | ":" | "≤" | "≥" | "∈") => {
                token("mo", sign)
            }
            digit if digit.starts_with(|c: char| c.is_ascii_digit()) => token("mn", digit),
            letter if letter.starts_with(char::is_alphabetic) => token("mi", letter),
            // Brackets and bars are text, which neither stretches nor takes space.
            other => token("mtext", other),
        };
        self.depth -= 1;
        atom
    }

    /// One that is unknown is shown as typed, and marked.
    fn command(&mut self) -> String {
        let name = match self.take_while(|c| c.is_ascii_alphabetic()) {
            "" => self.take_character(),
            name => name,
        };
        for (table, tag) in [(LETTERS, "mi"), (SYMBOLS, "mtext"), (OPERATORS, "mo")] {
            if let Some(sign) = look_up(table, name) {
                return token(tag, sign);
            }
        }
        if let Some(accent) = look_up(ACCENTS, name) {
            return format!("<mover accent=\"true\">{}<mo>{accent}</mo></mover>", self.atom());
        }
        match name {
            "frac" | "tfrac" | "dfrac" => format!("<mfrac>{}{}</mfrac>", self.atom(), self.atom()),
            "sqrt" => format!("<msqrt>{}</msqrt>", self.atom()),
            "text" | "mathrm" | "operatorname" => {
                token("mtext", &self.words().replace(' ', "\u{a0}"))
            }
            "mathbb" => {
                let letter = self.words();
                token("mtext", look_up(NUMBER_SETS, letter).unwrap_or(letter))
            }
            "mathbf" | "boldsymbol" => {
                format!("<mrow style=\"font-weight: bold\">{}</mrow>", self.atom())
            }
            "mathit" | "mathcal" | "left" | "right" | "big" | "bigl" | "bigr" | "Big" => {
                self.atom()
            }
            "," | ";" | " " | "quad" => token("mtext", "\u{2009}"),
            "!" => token("mrow", ""),
            _ if FUNCTIONS.contains(&name) => token("mo", name),
            _ => format!("<merror>{}</merror>", token("mtext", &format!("\\{name}"))),
        }
    }
}

/// A `math` element does not wrap, so a new one starts after each `=`, `+` and the like.
pub fn mathml(source: &str) -> String {
    let mut reader = Reader { rest: source, depth: 0 };
    let mut items = reader.row();
    while !reader.rest.is_empty() {
        items.push(token("merror", "}"));
        items.extend(reader.row());
    }
    let may_break =
        |item: &String| ["=", "+", "≤", "≥"].iter().any(|sign| *item == token("mo", sign));
    let part = |items: &[String]| format!("<math>{}</math>", items.concat());
    items.split_inclusive(may_break).map(part).collect::<Vec<_>>().join("<wbr>")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn scripts_fractions_and_names_are_set_and_the_unknown_is_marked() {
        for (source, expected) in [
            (r"M_\gamma", "<msub><mi>M</mi><mi>γ</mi></msub>"),
            (
                "x^2_{ij}",
                "<msubsup><mi>x</mi><mrow><mi>i</mi><mi>j</mi></mrow><mn>2</mn></msubsup>",
            ),
            (r"\frac12", "<mfrac><mn>1</mn><mn>2</mn></mfrac>"),
            (r"\{a\}<1.5", "<mtext>{</mtext><mi>a</mi><mtext>}</mtext><mo>&lt;</mo><mn>1.5</mn>"),
            (r"\oops", r"<merror><mtext>\oops</mtext></merror>"),
        ] {
            assert_eq!(mathml(source), format!("<math>{expected}</math>"));
        }
        assert_eq!(mathml(&"{".repeat(900)).matches("<mrow>").count(), MAX_DEPTH);
    }
}
