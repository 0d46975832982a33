//! Statements about the function as a whole: its elements, their number, a common factor.

use super::numbers::is_number;
use super::parser::Parser;
use super::scan::{self, has_digit, is_among};
use super::{Role, Separator, excerpt, words};
use crate::number::Rational;
use crate::set_function::MAX_ELEMENTS;

pub const COUNTS: [&str; 8] = [
    "n",
    "|n|",
    "|v|",
    "n_players",
    "nplayers",
    "num_players",
    "number of players",
    "number of elements",
];

/// Takes the declarations out of the lines that stand before the data.
pub fn take_lines(parser: &mut Parser, lines: &mut Vec<&str>) {
    const MOST_LINES_BEFORE_DATA: usize = 10;
    let mut index = 0;
    while index < lines.len().min(MOST_LINES_BEFORE_DATA) {
        let (line, later) = (lines[index], &lines[index + 1..]);
        let later: Vec<_> = later.iter().copied().filter(|line| has_digit(line)).collect();
        if !later.is_empty() && (take_factor(parser, line) || take_line(parser, line, &later)) {
            parser.mark(line, Role::Heading);
            lines.remove(index);
        } else {
            index += 1;
        }
    }
}

fn take_line(parser: &mut Parser, line: &str, later: &[&str]) -> bool {
    let line = line.trim().trim_end_matches([';', '.', ',', ':', '\t', ' ']);
    let line = line.strip_prefix("Let ").unwrap_or(line);
    if let Some((name, value)) = ["<-", "=", ":"].iter().find_map(|sign| line.split_once(sign)) {
        // Among labels without brackets, `N = 5` gives the value of the whole set.
        let is_bare_equation =
            |line: &&str| line.contains(['=', ':']) && scan::group(line).is_none();
        let is_equation =
            name.trim().len() == 1 && name.trim() != "n" && later.iter().all(is_bare_equation);
        let is_last_label = name.trim() == "N"
            && parser.source.text()[..scan::offset(parser.source.text(), line)].contains('=');
        return !is_equation && !is_last_label && declare(parser, name.trim(), value.trim());
    }
    let cells = Separator::detect(&[line]).map(|separator| separator.split(line));
    let Some([first, second]) = cells.as_deref() else { return false };
    let (first, second) = (scan::unquoted(first), scan::unquoted(second));
    // `n` and `k` could also be elements, which would come up again.
    let is_setting = |name| first == name && !later.iter().any(|line| line.contains(name));
    if is_setting("k") && parser.record.declared.count.is_some() {
        parser.record.declared.largest_size = second.parse().ok();
        return parser.record.declared.largest_size.is_some();
    }
    if is_among(second, &words::ELEMENTS) {
        return declare(parser, second, first);
    }
    (is_setting("n") || first.len() > 1) && declare(parser, first, second)
}

/// Takes `n = 3` or `N = {1,2,3}`, and says whether the statement was one of those.
pub fn declare(parser: &mut Parser, name: &str, value: &str) -> bool {
    let is_plural = is_among(name, &words::ELEMENTS);
    let declared = &mut parser.record.declared;
    if let Ok(count) = value.parse::<usize>() {
        let is_count = (is_plural || is_among(name, &COUNTS)) && declared.count.is_none();
        if is_count {
            declared.count = Some((count, parser.source.place(value)));
        }
        return is_count;
    }
    let is_capital = name.chars().count() == 1 && name.chars().all(char::is_uppercase);
    let listed = match scan::call(value) {
        Some(list) if is_plural || is_capital && list.before.is_empty() => list.inside,
        None if is_plural && value.contains(',') => value,
        _ => return false,
    };
    let (Some(elements), None) = (listed_elements(listed), &declared.elements) else {
        return false;
    };
    declared.elements = Some(elements);
    declared.ground_set = is_capital.then(|| name.into());
    true
}

/// `a, b, c` or `1, …, 4`.
fn listed_elements(list: &str) -> Option<Vec<String>> {
    let separator = if list.contains(',') { Separator::COMMA } else { Separator::Space };
    let names = separator.split(list);
    if let ["1", .., "…" | "...", last] = names[..] {
        let last = last.parse::<usize>().ok()?.min(MAX_ELEMENTS + 1);
        return Some((1..=last).map(|number| number.to_string()).collect());
    }
    let is_name = |name: &&str| !name.is_empty() && !name.contains(['=', ':', '.', '{']);
    (!names.is_empty() && names.iter().all(is_name))
        .then(|| names.into_iter().map(scan::content).collect())
}

/// MATLAB prints a common factor as `1.0e+04 *` or `10^3 ×`.
fn take_factor(parser: &mut Parser, line: &str) -> bool {
    let (line, signs) = (line.trim(), ['*', '×', 'x']);
    let Some(number) = line.strip_suffix(signs).or(line.strip_prefix(['×', '*'])) else {
        return false;
    };
    let factor = match number.trim().strip_prefix("10^") {
        Some(exponent) => format!("1e{}", exponent.trim_matches(['{', '}'])),
        None if is_number(number) && !number.contains(',') => number.into(),
        None => return false,
    };
    // Any other factor is likelier a value with a stray sign.
    let is_power_of_ten = |factor: &Rational| {
        *factor != Rational::ONE
            && factor
                .terminating_decimal()
                .is_some_and(|digits| digits.trim_matches(['0', '.']) == "1")
    };
    let factor = factor.parse().ok().filter(is_power_of_ten);
    if factor.is_none() || parser.record.declared.factor.is_some() {
        return false;
    }
    parser.record.declared.factor = factor;
    parser.record.note(format!("Every value was multiplied by {}.", excerpt(number.trim())));
    true
}
