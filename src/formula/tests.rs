use super::elements::{Variable, parse_for_g};
use super::{Parameter, Side, Slopes, Tabulated, negated, renamed, tabulate};
use crate::number::Rational;
use crate::set_function::{Names, Property, Subset};
use crate::testing::{for_random_cases, function, random_names};

fn table(text: &str, size: usize) -> Result<Tabulated, String> {
    tabulate(text, &Names::default(), size, &[]).map_err(|error| error.to_string())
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
        assert_eq!(
            table(text, size),
            Ok(Tabulated { function: function(values), notes: vec![], is_rounded: false })
        );
    }
}

#[test]
fn rounding_and_shifting_are_said() {
    let root = table("sqrt(|A|)", 2).unwrap();
    assert_eq!(root.function, function("0 1 1 1.414214"));
    assert!(root.notes[0].contains("right to within 1e−6"), "{:?}", root.notes);
    assert_eq!(table("sqrt(|A|)^2", 2).unwrap().function, function("0 1 1 2"));
    assert_eq!(table("sqrt(2*a)/1e9", 1).unwrap().function, function("0 1.414214e-9"));
    let shifted = table("2^|A|", 2).unwrap();
    assert_eq!(shifted.function, function("0 1 1 3"));
    assert!(shifted.notes[0].contains("gives 1 for ∅"));
}

#[test]
fn formulas_are_taken_as_people_type_them() {
    for (typed, plain) in [
        ("min(5, 3a+2b)", "min(5, 3*a+2*b)"),
        ("|A|(|A|-1)/2", "|A|*(|A|-1)/2"),
        ("|S|² + 2**|S| - |N|⁻¹a", "|A|^2 + 2^|A| - a/n"),
        ("ab + 2abc - a c(1+b)", "a*b + 2*a*b*c - a*c*(1+b)"),
        ("(a+b)(b+2c)^2b", "(a+b)*(b+2*c)^2*b"),
        ("g(A) = |a-b| + 2|b-c||A|", "abs(a-b) + 2*abs(b-c)*|A|"),
        ("v(T) := ||T|-2| + |3|T|-|a-2||", "abs(|A|-2) + abs(3*|A|-abs(a-2))"),
        ("Min{|A|, 2} + MAX(a, [b+c]/2)", "min(|A|, 2) + max(a, (b+c)/2)"),
        ("ln(1+|A|) + 2√|A| b", "log(1+|A|) + 2*sqrt(|A|)*b"),
        ("2|A∩{a,c}|² - |S & {b}| + |A∩{}|", "2*(a+c)^2 - b"),
        ("3[{a,b}⊆A] + [{c} <= A][{}⊆A] + [{a}]", "3*a*b + c + a"),
        ("max(0, |A ∩ {1,3}| − 1) + 2·([{1} ⊆ A] + [{2,3} ⊆ A])", "a*c + 2*(a + b*c)"),
        ("g(T) = |2|T∩{a,b}| - 3|", "abs(2*(a+b) - 3)"),
        ("(1/2)a + b/2 + 3c", "a/2 + b/2 + 3*c"),
    ] {
        assert_eq!(table(typed, 3).expect(typed), table(plain, 3).unwrap(), "{typed}");
    }
    assert_eq!(
        table("1 - exp(-|A|)", 2).unwrap().function,
        function("0 0.6321206 0.6321206 0.8646647")
    );
    assert_eq!(negated("f(S) = |S|"), "f(S) = -(|S|)");
}

#[test]
fn a_rule_names_its_sets_in_any_notation() {
    let read = |text: &str| Slopes::new(text, "0").unwrap().rule(Side::Inside).to_string();
    assert_eq!(read(r"g(A-{i}) + g(A\i) + h(S ∖ {i})"), "g(A−i) + g(A−i) + h(A−i)");
    assert_eq!(read(r"g(A∪{i}) - 2g(V\(A+i)) / |S|"), "g(A+i) − 2·g(V−A−i)/|A|");
    assert_eq!(read("g(N-(A-i))h(A-A)"), "g(V−A+i)·h(∅)");
}

#[test]
fn a_comma_between_digits_gets_a_note() {
    let notes = |text| table(text, 2).unwrap().notes.concat();
    assert!(notes("max(0,5*a, 0,7*b)").contains("comma in 0,5 was read as separating"));
    assert!(notes("min(1,500, 900|A|)").contains("write 1500 or 1.500"));
    assert_eq!(notes("min(a,1) + max(0, 5a) + min(0.5,2b)"), "");
    assert!(Slopes::new("0", "max(0,5k)").unwrap().note(Side::Outside).is_some());
}

#[test]
fn sums_and_multiples_of_irrational_terms_keep_their_properties() {
    for (text, property) in [
        ("log(1+a+b)+log(1+c+d)", Property::Submodular),
        ("(log(1+a+b)+3log(1+c+d))/log(2)", Property::Submodular),
        ("sqrt(2)*|A|", Property::Modular),
        ("|A|sqrt(2)sqrt(3)/7 + a/3 - exp(1)b", Property::Modular),
        ("min(sqrt(3)|A|, 5)", Property::Submodular),
        ("sqrt(2)*abs(a-b) + sqrt(3)*abs(b-c) + abs(sqrt(5)(c-d))", Property::Submodular),
    ] {
        let Tabulated { function, notes, .. } = table(text, 4).unwrap();
        assert!(property.holds(&function) && notes.len() == 1, "{text}: {notes:?}");
    }
    let notes = table("log(2^|A|)", 4).unwrap().notes;
    assert!(notes[1].contains("modular by less than the rounding"), "{notes:?}");
}

#[test]
fn the_note_on_rounding_is_true() {
    for (text, values, bound) in [
        ("log(1+|A|*1e-12)*1e12", "0 1 1 2", "1e−6"),
        ("(exp(|A|/1e20)-1)*1e20", "0 1 1 2", "1e−6"),
        ("1e13+sqrt(|A|)", "0 1 1 1.414214", "1e−6"),
        ("sqrt(|A|)/3", "0 1/3 1/3 0.4714045", "1e−7"),
        ("1e13*sqrt(|A|)", "0 1e13 1e13 14142135623731", "0.1"),
    ] {
        let tabulated = table(text, 2).unwrap();
        assert_eq!(tabulated.function, function(values), "{text}");
        let note = &tabulated.notes[0];
        let stated: Rational =
            note.split_once("within ").unwrap().1.split_once(". ").unwrap().0.parse().unwrap();
        assert!(stated <= bound.parse().unwrap(), "{text}: {note}");
    }
}

#[test]
fn rounded_values_agree_with_floats() {
    let terms =
        ["sqrt(2+a)", "log(2+|A|)", "exp(b)", "(1+|A|)^(1/3)", "3", "2^sqrt(|A|)", "|a-sqrt(3)|"];
    for_random_cases(200, |size, random| {
        let mut text = random.choice(terms).unwrap().to_string();
        for _ in 0..size {
            let (sign, term) =
                (random.choice(["+", "-", "*", "/"]).unwrap(), random.choice(terms).unwrap());
            text = format!("({text}){sign}{term}");
        }
        let names = Names::default();
        let formula = parse_for_g(&text, names.first(2), &[]).unwrap();
        let float = |subset: Subset| {
            formula.expression.approximate(&|variable| match *variable {
                Variable::Element(element) => f64::from(subset.contains(element)),
                _ => subset.len() as f64,
            })
        };
        let g = table(&text, 2).unwrap().function;
        for subset in g.subsets() {
            let error = g[subset].to_f64() - (float(subset) - float(Subset::EMPTY));
            assert!(error.abs() <= 1e-6, "{text}");
        }
    });
}

#[test]
fn no_text_makes_a_formula_panic() {
    let tokens =
        "a b ab 0 1 2 1e59 , ( ) | |A| ² ⁻ ^ - / * √ |A∩{ [{ } ⊆A] exp( log( min( g(A) = \" é"
            .split(' ');
    let tokens: Vec<_> = tokens.collect();
    for_random_cases(20_000, |size, random| {
        let text: String = (0..=2 * size).map(|_| *random.choice(&tokens).unwrap()).collect();
        let text = renamed(&text, &Names::default(), &Names::new(&["b", "a"]).unwrap(), &[]);
        assert!(table(&text, 2).map_or(true, |table| table.function.is_within_limit()));
    });
}

#[test]
fn any_name_can_be_used() {
    let names = Names::new(&["high", "high wind", "1", "n"]).unwrap();
    let g = tabulate("high + 2*high wind + 4*\"1\" + 2*|V|*n", &names, 4, &[]).unwrap().function;
    assert_eq!(g, function("0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15"));
}

#[test]
fn names_multiply_by_standing_together_where_that_has_one_reading() {
    let read = |text, names: [&str; 3]| {
        let table = tabulate(text, &Names::new(&names).unwrap(), 3, &[]);
        table.map(|table| table.function).map_err(|error| error.to_string())
    };
    let expected = Ok(table("4ab - 2abc", 3).unwrap().function);
    assert_eq!(read("4x1x2 - 2x1x2x3", ["x1", "x2", "x3"]), expected);
    assert_eq!(read("4x1x11 - 2x_2x11x1", ["x1", "x11", "x_2"]), expected);
    assert_eq!(read("4*e1e2 - 2*e1e2e3", ["e1", "e2", "e3"]), expected);
    for (text, names, cause) in [
        ("x1x4", ["x1", "x2", "x3"], "“x1x4” is unknown"),
        ("abab", ["a", "b", "ab"], "“abab” is unknown"),
        ("4e1e2", ["e1", "e2", "e3"], "write 4*e1"),
        ("|A∩{3}|", ["0", "1", "2"], "“3” is no element"),
    ] {
        assert!(read(text, names).unwrap_err().contains(cause), "{text}");
    }
}

#[test]
fn a_formula_follows_its_elements_to_their_new_names() {
    for (text, new, expected) in [
        ("a*b  + 5*abs(a)", ["b", "a", "c"], "b*a  + 5*abs(b)"),
        ("max(a, b) + 1e-3", ["max", "e", "c"], "max(max, e) + 1e-3"),
        ("a + \"b\" + c", ["1", "high wind", "c"], "\"1\" + high wind + c"),
        ("a/n + |A|", ["n", "b", "c"], "n/|V| + |A|"),
        ("g(A) = 3ab + bc²", ["g", "A", "wind"], "g(A) = 3g*A + A*wind²"),
        ("ab + |c|", ["b", "a", "c"], "ba + |c|"),
        ("|A∩{a,2}| + [{c}⊆A]", ["x", "1", "high wind"], "|A∩{x,\"1\"}| + [{high wind}⊆A]"),
        ("3a+1", ["e", "b", "c"], "3\"e\"+1"),
        ("a-b", ["a", "b", "a-b"], "\"a\"-\"b\""),
        ("(a + ? b", ["x", "y", "c"], "(a + ? b"),
    ] {
        assert_eq!(renamed(text, &Names::default(), &Names::new(&new).unwrap(), &[]), expected);
    }
}

#[test]
fn renaming_keeps_the_function() {
    let (text, letters) = ("g(A) = a + 2b*n - max(4*c, |A|)d + |a - 7bc|(1+d)", Names::default());
    let expected = tabulate(text, &letters, 4, &[]);
    for_random_cases(500, |_, random| {
        let [first, second] = [(); 2].map(|()| random_names(4, random));
        let text = renamed(&renamed(text, &letters, &first, &[]), &first, &second, &[]);
        assert_eq!(tabulate(&text, &second, 4, &[]), expected, "{text}");
    });
}

#[test]
fn an_error_names_its_cause_and_place() {
    for (text, expected) in [
        ("", "at character 1, a number or a name is needed, not the end"),
        ("a + c", "at character 5, “c” is unknown; use a, b, |A|"),
        ("a 2", "at character 3, one of + - * / ^ is needed, not “2”"),
        ("min(a ? b)", "at character 7, one of + - * / ^ is needed"),
        ("1/2a", "at character 4, this factor could be above or below the line"),
        ("abz(a-b)", "“abz” is unknown"),
        ("a and b", "“and” is unknown"),
        ("a = b", "at character 3, one of"),
        ("g(A) = q", "at character 8, “q” is unknown"),
        ("|a-b", "a closing bar"),
        ("|A∩{a,c}|", "at character 7, “c” is no element; the elements are a, b"),
        ("[{1,3}⊆A]", "“3” is no element"),
        ("|A∩{a,1}|", "at character 7, this element is in the set already"),
        ("|A∩{a b}|", "a comma or a closing brace"),
        ("|A∩{a}", "a closing bar"),
        ("[{a}⊆V]", "⊆ A and a closing"),
        ("Max a", "an opening bracket"),
        ("0,5*a", "at character 2, a number cannot hold a comma; write 0.5"),
        ("sqrt(1,500a)", "write 1500 or 1.500"),
        ("a/(sqrt(2)^2-2)", "division by zero"),
        ("exp(1000a)", "too large"),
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

#[test]
fn a_parameter_stands_for_its_value() {
    let parameter = |name: &str, value: &str| Parameter {
        name: name.into(),
        value: value.parse().unwrap(),
        least: (-9).into(),
        most: 9.into(),
    };
    let parameters = [parameter("p", "1/3"), parameter("λ", "-2"), parameter("rate", "5")];
    let g = tabulate("pa + λ²b + pλab + 2rate|A|", &Names::default(), 2, &parameters).unwrap();
    assert_eq!(g.function, function("0 31/3 14 71/3"));
    let slopes = Slopes::read("pg(i) + (1-p)k;λ^2", &parameters).unwrap();
    assert_eq!(slopes.typed(), "pg(i) + (1-p)k;λ^2");
    assert_eq!(slopes.to_string(), "(1/3)g(i) + (1-(1/3))k;(-2)^2");
    assert_eq!(slopes.rule(Side::Outside).to_string(), "(−2)^2");
    let letter = |text| {
        let error = tabulate(text, &Names::default(), 2, &parameters).unwrap_err();
        error.unknown_letter().map(String::from)
    };
    assert_eq!(["p*q", "pz", "p+"].map(letter), [Some("q".into()), None, None]);
}

#[test]
fn folding_works_out_the_numbers_and_leaves_the_rest() {
    for (rule, expected) in [
        ("(1/3)*k + (1-(1/3))*g(i)", "(1/3)·k + (2/3)·g(i)"),
        ("k - (1-3)*n", "k − (−2)·n"),
        ("-min(k, (1-1/2)*n)", "−min(k, 0.5·n)"),
        ("k + 1/0", "k + 1/0"),
    ] {
        let slopes = Slopes::new(rule, "0").unwrap();
        assert_eq!(slopes.rule(Side::Inside).folded().to_string(), expected);
    }
}
