use super::*;
use crate::analysis::Service;
use crate::testing::for_random_cases;

fn shown(text: &str) -> String {
    html(text, &Typesetter::default().respond(formulas(text)))
}

fn is_marked(html: &str) -> bool {
    html.contains("<merror") || html.contains("unsettable")
}

/// What a reader sees of it, without spaces.
fn characters(html: &str) -> String {
    let texts = html.split('<').map(|part| part.split_once('>').map_or(part, |(_, text)| text));
    texts.flat_map(str::split_whitespace).collect()
}

#[test]
fn marks_that_hug_their_words_are_markup() {
    for (text, expected) in [
        ("Make **S** and *M* cross", "Make <strong>S</strong> and <em>M</em> cross"),
        ("***both***", "<strong><em>both</em></strong>"),
        ("*a **b** c*", "<em>a <strong>b</strong> c</em>"),
        ("*see $a^*$*", "<em>see <math><msup><mi>a</mi><mo>∗</mo></msup></math></em>"),
        ("$5, or $a$.", "$5, or <math><mi>a</mi></math>&NoBreak;."),
        (r"\*plain\* <b> \\(a\\)", r"*plain* &lt;b&gt; \(a\)"),
        ("So.\nTry it. *Now*", "So.\n<strong class=\"invitation\">Try it.</strong> <em>Now</em>"),
    ] {
        assert_eq!(shown(text), expected);
    }
    for text in ["2 * 3 * 4", "a*b*c", "|A|**2 + |A|**3", "$5 or $6", "*a\nb*", "** $$", r"\(a"] {
        assert_eq!(shown(text), text);
    }
}

#[test]
fn a_formula_stands_in_its_line_or_on_one_of_its_own() {
    for text in ["$a$", r"\(a\)", r"\( a \)"] {
        assert_eq!(shown(text), "<math><mi>a</mi></math>");
    }
    let display = "<span class=\"display\"><math displaystyle=\"true\"><mi>a</mi></math></span>";
    for text in ["$$a$$", "$$\n a\n$$ \n", r"\[ a \]"] {
        assert_eq!(shown(text), display);
    }
    assert_eq!(shown("$a+b=(c)$").matches("<math>").count(), 3, "it can wrap after each sign");
}

#[test]
fn a_formula_means_what_was_typed() {
    for (source, part) in [
        (r"\sqrt[3]{x}", "<mroot><mi>x</mi><mn>3</mn></mroot>"),
        (r"\mathcal{S}\ne S", "𝒮"),
        (
            r"\overline{A\cup B}",
            "<mover accent=\"true\"><mrow><mi>A</mi><mo>∪</mo><mi>B</mi></mrow><mo stretchy=\"true\" class=\"bar\">",
        ),
        (r"\binom{n}{2}", "<mfrac linethickness=\"0\"><mi>n</mi><mn>2</mn></mfrac>"),
        (r"\begin{cases} 1 & a \\ 0 & b \end{cases}", "<mtable"),
        (r"\operatorname{conv}_A", "<msub>"),
        (r"\operatorname*{arg\,min}_A", "<munder>"),
    ] {
        let html = shown(&format!("${source}$"));
        assert!(html.contains(part) && !is_marked(&html), "{html}");
    }
    assert_eq!(characters(&shown(r"$50% + #A & 1\%$")), "50%+#A&amp;1%");
}

#[test]
fn what_cannot_be_set_is_marked_and_shown_as_typed() {
    assert_eq!(characters(&shown(r"$a\oops b$")), r"a\oopsb");
    let deep = "{".repeat(499) + &"}".repeat(499);
    for source in [r"\oops", r"\frac{1}", "a}", r"\left(a", r"\eqref{a}", &deep] {
        let html = shown(&format!("${source}$"));
        assert!(is_marked(&html) && characters(&html) == source, "{html}");
    }
    assert!(!is_marked(&shown(&format!("${}2$", r"\sqrt".repeat(199)))));
}

#[test]
fn every_command_of_released_lessons_is_set() {
    let signs = "alpha beta gamma delta epsilon varepsilon zeta eta theta iota kappa lambda mu nu xi pi \
        rho sigma tau phi varphi chi psi omega Gamma Delta Theta Lambda Pi Sigma Phi Psi Omega ell \
        emptyset varnothing infty partial nabla ldots dots cdots { } | lbrace rbrace langle rangle \
        lvert rvert lfloor rfloor lceil rceil $ % # & _ forall exists neg prime top le leq ge geq ne \
        neq approx equiv sim in notin ni subset subseteq subsetneq supset supseteq cup cap setminus \
        times cdot pm circ ast wedge land vee lor to rightarrow mapsto Rightarrow implies iff mid colon \
        sum prod int bigcup bigcap preceq succeq lt gt max min log ln exp sup inf arg lim , ; quad ! \
        hat widehat bar overline tilde frac tfrac dfrac sqrt text mathrm operatorname mathbb mathbf \
        boldsymbol mathit mathcal big( bigl( bigr) Big(";
    let others =
        [r"\left\{a\ \right)", "S_+^*", "g''", "x^2_{ij}", "γ≤é∈{a,b}", r"\text{a_b, c^2}"];
    let commands = signs.split(' ').map(|name| format!(r"a \{name} R 2"));
    let sources = commands.chain(others.map(String::from));
    let marked = sources.filter(|source| is_marked(&shown(&format!("${source}$"))));
    assert_eq!(marked.collect_vec(), [""; 0]);
}

#[test]
fn any_text_can_be_shown_as_typed_and_none_brings_its_own_tags() {
    let parts = r#"* ** $ $$ \ \( \) \[ \] { } ^ _ é " x % & \frac \not \lt <u> <img>"#;
    let parts = parts.split(' ').chain([" ", "\n"]).collect_vec();
    let commands =
        ["text", "operatorname", "operatorname*", "mathrm", "mathop", "tag", "color", ""];
    for_random_cases(3000, |_, random| {
        let text: String =
            (0..random.usize(..14)).map(|_| *random.choice(&parts).unwrap()).collect();
        assert_eq!(plain(&literal(&text)).as_ref(), Some(&text));
        assert_eq!(length(&literal(&text)), text.chars().count());
        let command = random.choice(commands).unwrap();
        for html in [shown(&text), shown(&format!(r"\(\{command}{{{text}}}\)"))] {
            assert!(!html.contains("<img") && !html.contains("<u>"), "{html}");
        }
    });
}
