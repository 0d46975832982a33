use super::{Side, Slopes, Tabulated, renamed, tabulate};
use crate::set_function::Names;
use crate::testing::{for_random_cases, function, random_names};

fn table(text: &str, size: usize) -> Result<Tabulated, String> {
    tabulate(text, &Names::default(), size).map_err(|error| error.to_string())
}

#[test]
fn a_formula_fills_the_table_exactly() {
    for (text, size, values) in [
        ("|A|^2", 2, "0 1 1 4"),
        ("abs(a-b) + abs(b-c)", 3, "0 1 2 1 1 2 1 0"),
        ("min(a+b, 1)", 2, "0 1 1 1"),
        ("-|A|^2 / n", 2, "0 -1/2 -1/2 -2"),
        ("2^3^2*a - 1e-1*b", 2, "0 512 -1/10 5119/10"),
        ("a − b − a·b", 2, "0 1 -1 -1"),
        ("sqrt(9*a/4) + (8*b)^(2/3) + log(1)", 2, "0 3/2 4 11/2"),
        ("a*2^-1", 1, "0 1/2"),
    ] {
        assert_eq!(table(text, size), Ok(Tabulated { function: function(values), notes: vec![] }));
    }
}

#[test]
fn rounding_and_shifting_are_said() {
    let root = table("sqrt(|A|)", 2).unwrap();
    assert_eq!(root.function, function("0 1 1 1.414214"));
    assert!(root.notes[0].contains("rounded to the nearest 1e−6"), "{:?}", root.notes);
    assert_eq!(table("sqrt(|A|)^2", 2).unwrap().function, function("0 1 1 2"));
    assert_eq!(table("sqrt(2*a)/1e9", 1).unwrap().function, function("0 1.414214e-9"));
    let shifted = table("2^|A|", 2).unwrap();
    assert_eq!(shifted.function, function("0 1 1 3"));
    assert!(shifted.notes[0].contains("gives 1 for ∅"));
}

#[test]
fn any_name_can_be_used() {
    let names = Names::new(&["high", "high wind", "1", "n"]).unwrap();
    let g = tabulate("high + 2*high wind + 4*\"1\" + 2*|V|*n", &names, 4).unwrap().function;
    assert_eq!(g, function("0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15"));
}

#[test]
fn a_formula_follows_its_elements_to_their_new_names() {
    for (text, new, expected) in [
        ("a*b  + 5*abs(a)", ["b", "a", "c"], "b*a  + 5*abs(b)"),
        ("max(a, b) + 1e-3", ["max", "e", "c"], "max(max, e) + 1e-3"),
        ("a + \"b\" + c", ["1", "high wind", "c"], "\"1\" + high wind + c"),
        ("a/n + |A|", ["n", "b", "c"], "n/|V| + |A|"),
        ("a-b", ["a", "b", "a-b"], "\"a\"-\"b\""),
        ("(a + ? b", ["x", "y", "c"], "(x + ? y"),
    ] {
        assert_eq!(renamed(text, &Names::default(), &Names::new(&new).unwrap()), expected);
    }
}

#[test]
fn renaming_keeps_the_function() {
    let (text, letters) = ("a + 2*b*n - max(4*c, |A|)*d", Names::default());
    let expected = tabulate(text, &letters, 4);
    for_random_cases(500, |_, random| {
        let [first, second] = [(); 2].map(|()| random_names(4, random));
        let text = renamed(&renamed(text, &letters, &first), &first, &second);
        assert_eq!(tabulate(&text, &second, 4), expected, "{text}");
    });
}

#[test]
fn an_error_names_its_cause_and_place() {
    for (text, expected) in [
        ("", "at character 1, a number or a name is needed, not the end"),
        ("a + c", "at character 5, “c” is unknown; use a, b, |A|"),
        ("2a", "at character 2, one of + - * / ^ is needed, not “a”"),
        ("min(a, b", "at character 9, a closing bracket"),
        ("1/(a-b)", "at character 2, division by zero for A = ∅"),
        ("sqrt(b-a)", "no root for A = {a}"),
        ("log(|A|)", "logarithm for A = ∅"),
        ("abs(a, b)", "abs takes one argument"),
        ("9^9^9", "at character 2, the exponent passes the limit of 100"),
        ("(9^99)^99", "limit of 600 digits"),
        ("a*10^60", "limit of 60 digits for A = {a}"),
        ("1e999999", "more than 60 digits"),
        (&"(".repeat(99), "30 levels"),
        (&"a+".repeat(999), "500 characters"),
    ] {
        let error = table(text, 2).unwrap_err();
        assert!(error.contains(expected), "{text}: {error}");
    }
}

#[test]
fn slopes_keep_their_text_and_print_for_reading() {
    let text = "g(i) + 2*h(A)/|A| - (k-n);-(g(V-A) + g({}))^2";
    let slopes: Slopes = text.parse().unwrap();
    assert_eq!(slopes.to_string(), text);
    assert_eq!(slopes.rule(Side::Inside).to_string(), "g(i) + 2·h(A)/|A| − (k − n)");
    assert_eq!(slopes.rule(Side::Outside).to_string(), "−(g(V−A) + g(∅))^2");
    for (text, expected) in [
        ("g(i)", "two rules"),
        ("g(i);g(B)", "in the slope for i not in A, at character 3, one of A, V"),
        ("sqrt(k);0", "cannot use sqrt"),
    ] {
        assert!(text.parse::<Slopes>().unwrap_err().to_string().contains(expected), "{text}");
    }
}

#[test]
fn what_is_printed_parses_to_the_same_value() {
    let tokens = ["k", "g(A)", "2", "0.5", "n", "+", "-", "-", "*", "/", "^", "(", ")", "abs("];
    for_random_cases(3000, |size, random| {
        let text: String = (0..=2 * size).map(|_| random.choice(tokens).unwrap()).collect();
        let Ok(typed) = Slopes::new(&text, "0") else { return };
        let printed = Slopes::new(&typed.rule(Side::Inside).to_string(), "0").unwrap();
        let value = |slopes: &Slopes| slopes.rule(Side::Inside).evaluate(|_| 3.into()).ok();
        assert_eq!(value(&typed), value(&printed), "{text}");
    });
}
