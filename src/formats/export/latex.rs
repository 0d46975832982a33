//! LaTeX that needs no package.

use crate::number::Notation;
use crate::set_function::{Names, SetFunction, Subset};
use crate::text::{Phrase, with_note_on_code_points};

/// The first line of format 1, whose elements come in their own order.
pub const LATEX_TABLE_MARK: &str = "% convex-extensions table 1";

pub fn latex_table(g: &SetFunction, names: &Names, notation: Notation) -> String {
    let row = |subset| {
        let value = Phrase::from(notation.full_number(&g[subset]));
        format!("  {} & {} \\\\[2pt]\n", Phrase::set(subset, names).latex(), value.latex())
    };
    let rows: String = Subset::in_size_order(g.size()).into_iter().map(row).collect();
    with_note_on_code_points(format!(
        "{LATEX_TABLE_MARK}\n\\begin{{tabular}}{{lr}}\n  $A$ & $g(A)$ \\\\ \\hline\n{rows}\\end{{tabular}}\n"
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_that_pdflatex_cannot_set_gets_a_note() {
        let g = crate::testing::function("0 1");
        let has_note = |name| {
            latex_table(&g, &Names::new(&[name]).unwrap(), Notation::Fractions)
                .contains("% pdfLaTeX")
        };
        assert_eq!(["Жук", "é"].map(has_note), [true, false]);
    }
}
