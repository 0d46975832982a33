use std::collections::HashSet;

use super::*;
use crate::analysis::proof::Answer;
use crate::testing::{every_operator, for_random_cases, number, random_function};

fn latex(link: &str) -> String {
    proposition(&Document::built_in(link), Supplements::default())
}

fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    text.split_once(start).and_then(|(_, rest)| rest.split_once(end)).expect(start).0
}

fn read_number(cell: &str) -> Rational {
    let bare = cell.replace(r"\mathbf", "").replace(r"\frac", "").replace("}{", "/");
    number(&bare.replace(['{', '}'], ""))
}

fn read_point(cell: &str) -> Point {
    cell.trim_matches(['(', ')']).split(", ").map(read_number).collect()
}

fn read_set(head: &str, cell: &str) -> Subset {
    match cell {
        r"\emptyset" => Subset::EMPTY,
        size if head == "|A|" => Subset::full(size.parse().unwrap()),
        set => set
            .bytes()
            .filter(u8::is_ascii_lowercase)
            .map(|name| usize::from(name - b'a'))
            .collect(),
    }
}

/// Works a row out again from g and x, as a reader would. Gives each plane's entry and its mark.
fn check_row(
    head: &[&str],
    row: &[&str],
    extensions: &Extensions,
    x: &Point,
) -> Vec<(Rational, bool)> {
    let (g, a, size) = (extensions.g(), read_set(head[0], row[0]), x.len());
    let h = &g[a] - a.elements().map(|i| g[Subset::single(i)].clone()).sum::<Rational>();
    let d: Rational = a.elements().map(|i| Rational::ONE - &x[i]).sum();
    let mut entries = Vec::new();
    for (column, (&title, cell)) in head.iter().zip(row).enumerate().skip(1) {
        let expected = match title {
            r"\textrm{slopes}" => continue,
            "g(A)" => g[a].clone(),
            "h(A)" => h.clone(),
            "d_A" => d.clone(),
            r"h(A)\cdot(1 - d_A)" => &h * (Rational::ONE - &d),
            r"g(A)\cdot(1 - d_A)" => &g[a] * (Rational::ONE - &d),
            r"h(A) - k\cdot d_A" | r"h(A) - d_A/\gamma" => &h - extensions.inverse_gamma() * &d,
            r"g(A) - k_g\cdot d_A" => &g[a] - crate::extension::steepest_rise(g) * &d,
            r"\textrm{plane at }x" => {
                let (slopes, corner) = (read_point(row[column - 1]), a.corner(size));
                &g[a] + (0..size).map(|i| &slopes[i] * (&x[i] - &corner[i])).sum::<Rational>()
            }
            other => panic!("no reader knows the column {other}"),
        };
        assert_eq!(read_number(cell), expected, "{title} in {row:?}");
        if title.len() > "g(A)".len() {
            entries.push((expected, cell.contains("mathbf")));
        }
    }
    entries
}

/// Checks each paragraph about a point against the operators themselves, and counts the tables.
fn check(latex: &str, extensions: &Extensions) -> usize {
    let (g, operators) = (extensions.g(), extensions.operators());
    let named = |symbol: &str| {
        let is_it =
            |id: &OperatorId| Phrase::operator(*id, operators).latex().trim_matches('$') == symbol;
        operators.ids().into_iter().find(is_it).expect(symbol)
    };
    let mut count = 0;
    for paragraph in latex.split("\n\n").filter(|paragraph| paragraph.contains("Let $x = ")) {
        let x = read_point(between(paragraph, "Let $x = ", "$"));
        let (high, rest) = between(paragraph, "Hence $", " > 0").split_once("(x) - ").unwrap();
        let (low, gap) = rest.split_once("(x) ").unwrap();
        let gap = read_number(gap.rsplit(' ').next().unwrap());
        assert_eq!(extensions[named(high)].at(&x) - extensions[named(low)].at(&x), gap);
        assert!(gap.is_positive());

        let parts = paragraph.split(r"\begin{array}{r").collect_vec();
        for [before, table] in parts.array_windows() {
            count += 1;
            let lines = table.lines().skip(1).map_while(|line| Some(line.rsplit_once(r" \\")?.0));
            let rows = lines.map(|line| line.split(" & ").collect_vec()).collect_vec();
            if rows[0][2].contains("at its corner") {
                let is_above = before.rsplit("The plane").next().unwrap().contains("is above");
                for row in &rows[1..] {
                    let (value, plane) = (read_number(row[1]), read_number(row[2]));
                    assert_eq!(value, g[read_set("A", row[0])]);
                    assert!(if is_above { plane <= value } else { plane >= value });
                }
                continue;
            }
            let members =
                before.rsplit("the planes of ").next().unwrap().split(", with").next().unwrap();
            let checked =
                rows[1..].iter().map(|row| check_row(&rows[0], row, extensions, &x)).collect_vec();
            for (column, symbol) in members.split(" and ").enumerate() {
                let entries = || checked.iter().map(|entries| &entries[column]);
                let highest = entries().map(|(entry, _)| entry).max().unwrap();
                assert!(entries().all(|(entry, is_marked)| *is_marked == (entry == highest)));
                // ∅ has the first row, and no plane of the sixteen is missing from the kinds.
                let planes = extensions[named(symbol.trim_matches('$'))].pieces();
                let modular = planes[0].at(&x) - &checked[0][column].0;
                let listed: HashSet<_> = entries().map(|(entry, _)| entry + &modular).collect();
                assert_eq!(listed, planes.iter().map(|plane| plane.at(&x)).collect());
            }
        }
    }
    count
}

#[test]
fn the_opening_function_has_two_small_tables() {
    let latex = latex("v=1");
    assert_eq!(check(&latex, &Extensions::new(Document::default().problem())), 2);
    insta::assert_snapshot!(latex);
}

#[test]
fn every_table_reads_back_and_adds_up_for_any_pair() {
    let tables = std::cell::Cell::new(0);
    for_random_cases(60, |size, random| {
        let mut document = Document::new(Table::new(random_function(size.min(3), random)));
        let mut ids = every_operator();
        random.shuffle(&mut ids);
        document.view.compare([ids[0], ids[1]]);
        document.operators.gamma_scale = random.i64(1..=2).into();
        let latex = proposition(&document, Supplements::default());
        println!("{latex}");
        tables.set(tables.get() + check(&latex, &Extensions::new(document.problem())));
    });
    assert!(tables.get() > 40);
}

#[test]
fn g_is_given_in_its_shortest_form() {
    for (link, form) in [
        ("g=0,0,0,1,0,1,1,3", r"$g(A) =$ $0$, $0$, $1$, $3$ for $|A| =$"),
        ("g=0,0,0,1,0,0,0,3", r"g(A) = [\{a,b\} \subseteq A] + 2\cdot[\{a,b,c\} \subseteq A]"),
        ("g=0,3,1,7&names=rain,b", r"$g(\{a,b\}) = 7$"),
        ("g=0,0,0,0,0,0,0,0&formula=(|A|%2Ba)^3", r"g(A) = (|A| + [a \in A])^3"),
    ] {
        assert!(latex(link).contains(form), "{}", latex(link));
    }
}

#[test]
fn the_notation_defines_only_what_is_used() {
    let notation = |link| between(&latex(link), "Notation.", r"\begin{proposition}").to_string();
    let defines =
        |link| ["d_A =", "h(A) =", "$k$", "k_g", "slopes"].map(|it| notation(link).contains(it));
    assert_eq!(defines("v=1"), [true, true, true, false, false]);
    assert_eq!(defines("g=0,0,0,0,0,1,1,3&compare=J1,J2"), [false, false, false, false, true]);
}

#[test]
fn volumes_come_only_when_asked_for() {
    let asked = proposition(&Document::default(), Supplements { volumes: true, corners: false });
    assert!(asked.contains(r"\frac{4957}{10080}") && !latex("v=1").contains("volume"));
}

#[test]
fn an_order_for_one_function_is_proved_by_differences_that_are_not_negative() {
    // S ≥ Mγ is no theorem, but holds for this g.
    let latex = latex("g=0,0,0,1,0,0,0,1&compare=S,M&gamma=1/2");
    assert!(latex.contains(r"S[\{a,b\}] - M_\gamma[\{a,b\}] = 2 - x_a - x_b"), "{latex}");
}

#[test]
fn a_claim_that_fails_on_five_elements_gets_its_table() {
    let claim = Claim::dominance("S".parse().unwrap(), "g(i)+3*k;g(i)".parse().unwrap());
    let Ok(Answer::Refuted(refutation)) = claim.on(Elements::ALL).answer() else { panic!() };
    let latex = refutation.to_latex();
    assert!(latex.contains(r"V = \{1,2,3,4,5\}") && latex.contains("|A| & h(A)"), "{latex}");
    insta::assert_snapshot!(latex);
}
