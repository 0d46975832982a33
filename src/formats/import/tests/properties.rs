//! Random functions, written in random styles.

use fastrand::Rng;
use itertools::Itertools;

use super::*;
use crate::formats::export;
use crate::number::Rational;
use crate::set_function::{Property, SetFunction, Subset};

const NAMES: [[&str; 4]; 4] = [
    ["a", "b", "c", "d"],
    ["1", "2", "3", "4"],
    ["North", "South", "East", "West"],
    ["x1", "x2", "x3", "x4"],
];

fn pick<T: Copy>(random: &mut Rng, options: &[T]) -> T {
    options[random.usize(..options.len())]
}

/// Whole cents on two elements or more, so that every style can write them.
fn random_amounts(size: usize, random: &mut Rng) -> SetFunction {
    let most = pick(random, &[300, 900_000]);
    SetFunction::from_fn(size.max(2), |_| Rational::new(random.i64(-most..=most), 100))
}

struct NumberStyle {
    mark: &'static str,
    thousands: &'static str,
    currency: (&'static str, &'static str),
    minus: (&'static str, &'static str),
}

impl NumberStyle {
    const PLAIN: Self = Self { mark: ".", thousands: "", currency: ("", ""), minus: ("-", "") };

    fn random(random: &mut Rng) -> Self {
        let marks = [(".", ""), (".", ","), (".", "'"), (",", ""), (",", "."), (",", "\u{a0}")];
        let (mark, thousands) = pick(random, &marks);
        let currency = pick(random, &[("", ""), ("", ""), ("$", ""), ("", "€")]);
        Self {
            mark, thousands, currency, minus: pick(random, &[("-", ""), ("−", ""), ("(", ")")])
        }
    }

    fn write(&self, value: &Rational) -> String {
        let cents = format!("{:0>3}", (value.abs() * Rational::from(100)).to_string());
        let (whole, cents) = cents.split_at(cents.len() - 2);
        let groups = whole.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
        let whole = groups.collect_vec().join(self.thousands);
        let (open, close) = if value.is_negative() { self.minus } else { ("", "") };
        format!("{open}{}{whole}{}{cents}{}{close}", self.currency.0, self.mark, self.currency.1)
    }
}

fn members(subset: Subset, names: [&str; 4], glue: &str) -> String {
    subset.elements().map(|element| names[element]).join(glue)
}

fn as_table(g: &SetFunction, random: &mut Rng) -> String {
    let (names, style) = (pick(random, &NAMES), NumberStyle::random(random));
    let (open, glue, close) = pick(random, &[("{", ",", "}"), ("(", ", ", ")"), ("", "+", "")]);
    let (has_indicators, has_remarks, has_index) = (random.bool(), random.bool(), random.bool());
    let key = |subset: Subset| {
        if has_indicators {
            (0..g.size()).map(|i| u8::from(subset.contains(i)).to_string()).collect()
        } else {
            vec![format!("{open}{}{close}", members(subset, names, glue))]
        }
    };
    let key_header = if has_indicators { &names[..g.size()] } else { &["set"] };
    let header = [
        &["id"][..usize::from(has_index)],
        key_header,
        &["value"],
        &["remark"][..usize::from(has_remarks)],
    ];
    let mut rows = vec![header.concat().into_iter().map(String::from).collect_vec()];
    for (number, subset) in
        Subset::in_size_order(g.size()).into_iter().skip(random.usize(..2)).enumerate()
    {
        let index = has_index.then(|| (number + 1).to_string());
        let remark =
            has_remarks.then(|| pick(random, &["", "checked", "ask Jo", "see page 2"]).into());
        rows.push(
            index
                .into_iter()
                .chain(key(subset))
                .chain([style.write(&g[subset])])
                .chain(remark)
                .collect(),
        );
    }
    let separator = pick(random, &[",", ";", "\t", " | "]);
    let cell =
        |cell: &String| if cell.contains(separator) { format!("\"{cell}\"") } else { cell.clone() };
    let title = pick(random, &["", "Exercise 3\n", "# made up\n", "Our game\n\n"]);
    title.to_string() + &rows.iter().map(|row| row.iter().map(cell).join(separator)).join("\n")
}

fn as_equations(g: &SetFunction, random: &mut Rng) -> String {
    let names = pick(random, &NAMES);
    let forms = [
        ("", "v({", "}) = ", "", ", ", ""),
        ("", "- g(", ") = ", "", "\n", ""),
        ("", r"$v(\{", r"\})=", "$", " and ", "."),
        ("", "% F([", "]) = ", ";", "\n", ""),
        ("game = {\n", "  '", "': ", "", ",\n", "\n}"),
        ("{", "\"", "\": ", "", ", ", "}"),
    ];
    let (start, open, sign, close, joint, end) = pick(random, &forms);
    let equation = |subset| {
        format!(
            "{open}{}{sign}{}{close}",
            members(subset, names, ","),
            NumberStyle::PLAIN.write(&g[subset])
        )
    };
    format!("{start}{}{end}", Subset::in_size_order(g.size()).into_iter().map(equation).join(joint))
}

fn as_list(g: &SetFunction, random: &mut Rng) -> String {
    let forms = [
        ("v = [", " ", "];"),
        ("v <- c(", ", ", ")"),
        ("np.array([", ", ", "])"),
        ("value\n", "\n", ""),
        ("", "\t", ""),
        ("[1] ", " ", ""),
    ];
    let (open, separator, close) = pick(random, &forms);
    let subsets = Subset::in_size_order(g.size()).into_iter().skip(random.usize(..2));
    format!(
        "{open}{}{close}",
        subsets.map(|subset| NumberStyle::PLAIN.write(&g[subset])).join(separator)
    )
}

fn in_random_style(g: &SetFunction, random: &mut Rng) -> String {
    pick(random, &[as_table, as_table, as_equations, as_list])(g, random)
}

#[test]
fn any_function_in_any_style_reads_back() {
    for_random_cases(1000, |size, random| {
        let g = random_amounts(size, random);
        let text = in_random_style(&g, random);
        let outcome = read(text.as_bytes(), Some(Order::Size)).map(|import| import.function);
        assert_eq!(outcome, Ok(g), "{text}");
    });
}

/// Where a word can be put in without cutting a number or a name in two.
fn gaps(text: &str) -> Vec<usize> {
    let is_break = |c: char| " \t\n;[]{}=".contains(c);
    let breaks = text.match_indices(is_break).flat_map(|(offset, _)| [offset, offset + 1]);
    breaks.chain([0, text.len()]).collect()
}

#[test]
fn a_stray_word_or_sign_never_changes_the_values_silently() {
    let strays =
        ["sqrt", "log", "not", "million", "k", "-", "+", "*", "/", "^2", "√", "!", "#", "7"];
    for_random_cases(1500, |size, random| {
        let g = random_amounts(size, random);
        let clean = in_random_style(&g, random);
        let (stray, gap) = (pick(random, &strays), gaps(&clean));
        let (before, after) = clean.split_at(pick(random, &gap));
        let text = format!("{before} {stray} {after}");
        let Ok(import) = read(text.as_bytes(), Some(Order::Size)) else { return };
        let usual_notes = read(clean.as_bytes(), Some(Order::Size)).expect(&clean).notes;
        let is_noted = import.notes.iter().any(|note| !usual_notes.contains(note));
        // A minus before a number is that number's sign.
        let pairs = import.function.values().iter().zip(g.values());
        let changes = pairs.filter(|(read, meant)| read != meant).collect_vec();
        let is_sign = stray == "-" && matches!(changes[..], [(read, meant)] if *read == -meant);
        assert!(changes.is_empty() || is_noted || is_sign, "{text}\n{import:?}");
    });
}

#[test]
fn sums_of_floats_keep_the_properties_of_their_terms() {
    for_random_cases(300, |size, random| {
        let unit = pick(random, &[1.0, 1e-9, 3e7]);
        let least = pick(random, &[0.0, -1.0]);
        let mut term = |a: Subset| match a.len() {
            1 => unit * (random.f64() + least * random.f64()),
            _ => unit * random.f64() * f64::from(random.u8(..3) / 2),
        };
        let terms = Subset::all(size).map(|a| (a, term(a))).collect_vec();
        let digits = pick(random, &[14, 16, 18]);
        let value =
            |a| terms.iter().filter(|(b, _)| b.is_within(a)).map(|term| term.1).sum::<f64>();
        let text = Subset::all(size).map(|a| format!("{:.digits$e}", value(a))).join("\n");
        let [clean, exact] = [false, true].map(|is_exact| {
            let choices = Choices { order: Some(Order::Binary), is_exact, ..Choices::default() };
            choices.read(text.as_bytes()).unwrap()
        });
        assert!(clean.function.has(Property::Supermodular), "{text}");
        assert_eq!(clean.notes.len() > exact.notes.len(), clean.function != exact.function);
        for (moved, written) in clean.function.values().iter().zip(exact.function.values()) {
            assert!((moved - written).abs().to_f64() < 1e-13 * unit, "{text}");
        }
        let exported = export::csv(&exact.function, &exact.names);
        assert_eq!(import(&exported).function, exact.function);
    });
    for text in ["1 1 1.9999999999999", "1/3 1/3 0.6666666666666666", "1 1 1.99999999999999999999"]
    {
        assert!(!import(text).function.has(Property::Supermodular), "{text}");
    }
}
