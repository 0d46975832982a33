use super::*;
use crate::extension::built_in::M;
use crate::formula::{Side, Slopes};
use crate::testing::number;

#[test]
fn one_tree_is_written_in_three_ways() {
    let margin = Phrase::operator(M, &Operators::default());
    let value = Notation::Fractions.brief_number(&number("-2/3"));
    let sentence = phrase!("So ${}(x) ≥ Σ_{i∈A} x_i·{}$, by {0}.", margin, value);
    assert_eq!(sentence.to_string(), "So Mγ(x) ≥ Σ_{i∈A} x_i·−2/3, by Mγ.");
    assert_eq!(
        sentence.latex(),
        r"So $M_\gamma(x) \ge \sum_{i\in A} x_i\cdot-\frac{2}{3}$, by $M_\gamma$."
    );
    let html = sentence.html();
    for part in ["M<sub>γ</sub>(<var>x</var>)", "<sub><var>i</var></sub>", "over sum", "fraction"]
    {
        assert!(html.contains(part), "{html}");
    }
    assert!(sentence.uses("x") && !sentence.uses("o"));
}

#[test]
fn a_users_text_stays_text() {
    let name = "<b>$x_1$ {} \\bye";
    let names = Names::new(&[name, "b"]).unwrap();
    let sentence = phrase!("{} at {}", name, Phrase::set(Subset::full(2), &names));
    assert_eq!(sentence.to_string(), format!("{name} at {{{name},b}}"));
    assert!(!sentence.html().contains("<b>") && !sentence.uses("x"));
    let escaped = escape_latex(name);
    assert_eq!(sentence.latex(), format!(r"{escaped} at $\{{\textrm{{{escaped}}},b\}}$"));
}

#[test]
fn a_rounded_number_says_so_in_every_writer() {
    let tiny = phrase!("${}$", Notation::Decimals.brief_number(&number("-1/3e9")));
    assert_eq!(tiny.to_string(), "≈−3.333e−10");
    assert_eq!(tiny.latex(), r"${\approx}-3.333\cdot10^{-10}$");
    assert!(tiny.html().contains("≈−3.333·10<sup>−10</sup>"));
}

#[test]
fn a_label_has_its_mathematics_set_and_its_names_left_alone() {
    let latex = |label| Phrase::of_label(label).latex();
    assert_eq!(latex("Mγ† +2/9"), r"M$_{\gamma}$$^\dagger$ +$\frac{2}{9}$");
    assert_eq!(latex("s = x(a) = 1−x(50%)"), r"$s$ = $x_a$ = 1$-$$x_{\textrm{50\%}}$");
    assert_eq!(latex("a max(1/2/2020) v1/2"), "a max(1/2/2020) v1/2");
}

#[test]
fn a_rule_keeps_its_meaning() {
    for (rule, expected) in [
        ("g(i)+2*h(A)/|A|^2", r"$g(i) + 2\cdot h(A)/|A|^2$"),
        ("(k^2)^(n-1) - (-kg)^10", r"$(k^2)^{n - 1} - (-k_g)^{10}$"),
        ("max(abs(g(V-A-i)), g({}))", r"$\max(|g(V-A-i)|, g(\emptyset))$"),
        ("k/(2*n) - (k-0.5)", r"$k/(2\cdot n) - (k - 0.5)$"),
    ] {
        let slopes = Slopes::new(rule, "0").unwrap();
        assert_eq!(Phrase::from(slopes.rule(Side::Inside)).latex(), expected);
    }
}
