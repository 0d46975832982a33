//! The chart's figures as CSV. `docs/experiment.md` specifies the columns.

use crate::experiment::{Figures, Results};
use crate::formats::export::text_cell;

const FORMAT: u32 = 1;
const HEADER: &str = "budget,margin_bound,bound,margin_rounded,rounded,greedy,greedy_bound,random,cuts,status,format,data,points,quantile,eps,cuts_from";

/// Every row names the `data`, ε and who gave the cuts, since a line of its own for them would upset programs.
pub fn figures_csv(results: &Results, data: &str) -> String {
    let (points, quantile, eps) = (results.size(), results.quantile.to_f64(), results.eps);
    let (data, cuts_from) = (text_cell(data), text_cell(&results.cuts_from().join(" & ")));
    let setting = format!("{data},{points},{quantile},{eps:?},{cuts_from}");
    let row = |figures: Figures| {
        let Figures { budget, margin_bound, margin_rounded, greedy, greedy_bound, random, .. } =
            figures;
        let [bound, rounded, cuts] = match figures.mixed {
            Some(mixed) => {
                [format!("{:.6}", mixed.bound), mixed.rounded.to_string(), mixed.cuts.to_string()]
            }
            None => Default::default(),
        };
        let status = match figures.mixed {
            _ if budget <= results.budgets_done() => "complete",
            Some(_) => "cut short",
            None => "not reached",
        };
        format!(
            "{budget},{margin_bound:.6},{bound},{margin_rounded},{rounded},{greedy},\
             {greedy_bound:.6},{random:.6},{cuts},{status},{FORMAT},{setting}\r\n"
        )
    };
    format!("{HEADER}\r\n{}", results.figures().map(row).collect::<String>())
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;
    use crate::formats::points::{Layout, PointTable};

    fn results(table: &str, quantile: &str, steps: usize) -> Results {
        let table = PointTable::read(table.as_bytes(), &Layout::default()).unwrap();
        Results::after(&table.points, quantile, steps)
    }

    #[test]
    fn the_figures_are_written_as_in_the_samples() {
        let results =
            results(include_str!("../../tests/data/formats/points-1.csv"), "0.2", usize::MAX);
        let written = figures_csv(&results, "village.csv");
        // Released columns keep their places and their values, but for the count of cuts.
        for sample in [
            include_str!("../../tests/data/formats/experiment-1.csv"),
            include_str!("../../tests/data/formats/experiment-1-with-data.csv"),
            include_str!("../../tests/data/formats/experiment-1-with-cuts.csv"),
        ] {
            for (line, released) in written.lines().zip_eq(sample.lines()) {
                let cells = line.split(',').collect_vec();
                let mut released = released.split(',').enumerate();
                assert!(
                    released.all(|(column, cell)| column == 8 || cells[column] == cell),
                    "{line}"
                );
            }
        }
        assert!(figures_csv(&results, "=A1,\"b\"").contains(",1,\"'=A1,\"\"b\"\"\",12,"));
    }

    #[test]
    fn the_figures_of_a_stopped_run_say_how_far_it_came() {
        let csv =
            figures_csv(&results(include_str!("../../assets/digits.csv"), "0.1", 1), "digits");
        let statuses = csv.lines().map(|line| line.split(',').nth(9).unwrap()).dedup();
        assert_eq!(statuses.collect_vec(), ["status", "complete", "cut short", "not reached"]);
    }
}
