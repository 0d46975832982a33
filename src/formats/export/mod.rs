//! Writes the function and the verdict for other programs. The reader takes every function back.

mod gaps;
mod latex;
mod theorem;

pub use gaps::gaps_csv;
pub use latex::{LATEX_TABLE_MARK, latex_table};
pub use theorem::{Kind, Theorem};

use serde::Serialize;

use crate::number::Rational;
use crate::set_function::{Names, SetFunction, Subset};

pub const JSON_FORMAT: u32 = 1;
/// Marks format 1 of our CSV, whose columns are the elements in their own order.
pub const CSV_VALUE_HEADER: &str = "g(A)";
/// A spreadsheet runs a cell that starts with one of these, or drops the sign.
pub const GUARDED_SIGNS: [char; 5] = ['=', '+', '-', '@', '\''];

pub fn json(g: &SetFunction, names: &Names) -> String {
    #[derive(Serialize)]
    struct File<'a> {
        format: u32,
        elements: &'a [String],
        values: &'a SetFunction,
    }
    let file = File { format: JSON_FORMAT, elements: names.first(g.size()), values: g };
    serde_json::to_string_pretty(&file).expect("the file is strings and numbers") + "\n"
}

/// A 0/1 column for each element, so that any name can stand in the header.
pub fn csv(g: &SetFunction, names: &Names) -> String {
    let header: String = names.first(g.size()).iter().map(|name| text_cell(name) + ",").collect();
    let row = |subset: Subset| {
        let members: String = (0..g.size())
            .map(|element| if subset.contains(element) { "1," } else { "0," })
            .collect();
        format!("{members}{}\r\n", number_cell(&g[subset]))
    };
    // Without a byte-order mark, Excel reads anything beyond ASCII as Windows-1252.
    let mark = if header.is_ascii() { "" } else { "\u{feff}" };
    format!(
        "{mark}{header}{CSV_VALUE_HEADER}\r\n{}",
        Subset::in_size_order(g.size()).into_iter().map(row).collect::<String>()
    )
}

/// Spreadsheets take 0.5 for a number, but 1/2 for a date.
fn number_cell(number: &Rational) -> String {
    number.terminating_decimal().unwrap_or_else(|| number.to_string())
}

/// A leading apostrophe keeps a spreadsheet from running the cell as a formula.
pub(super) fn text_cell(name: &str) -> String {
    if name.chars().all(char::is_alphanumeric) {
        return name.into();
    }
    let guard = if name.starts_with(GUARDED_SIGNS) { "'" } else { "" };
    format!("\"{guard}{}\"", name.replace('"', "\"\""))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::import::read;
    use crate::number::Notation;
    use crate::testing::{for_random_cases, function, random_function, random_names};

    #[test]
    fn what_is_exported_is_imported_unchanged() {
        for_random_cases(1000, |size, random| {
            let (small, names) = (random_function(size, random), random_names(size, random));
            let scale = Rational::power_of_ten(random.choice([0, 0, -2, 55, -58]).unwrap());
            let g = SetFunction::from_fn(size, |subset| &small[subset] * &scale);
            let notation = random.choice([Notation::Fractions, Notation::Decimals]).unwrap();
            for text in [json(&g, &names), csv(&g, &names), latex_table(&g, &names, notation)] {
                let import =
                    read(text.as_bytes(), None).unwrap_or_else(|error| panic!("{error}\n{text}"));
                assert_eq!(
                    (import.function(), import.elements()),
                    (&g, names.first(size)),
                    "{text}"
                );
            }
        });
    }

    #[test]
    fn names_stay_text_and_negative_numbers_stay_numbers() {
        let names = Names::new(&["=1+1", "50%_"]).unwrap();
        let g = function("0 -1/2 -2/3 1");
        assert_eq!(
            csv(&g, &names),
            "\"'=1+1\",\"50%_\",g(A)\r\n0,0,0\r\n1,0,-0.5\r\n0,1,-2/3\r\n1,1,1\r\n"
        );
        assert!(
            latex_table(&g, &names, Notation::Fractions)
                .contains(r"$\{\textrm{50\%\_}\}$ & $-\frac{2}{3}$ \\")
        );
    }
}
