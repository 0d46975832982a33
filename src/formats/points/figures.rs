//! The chart's figures as CSV. `docs/experiment.md` specifies the columns.

use crate::experiment::{Figures, Results};
use crate::formats::export::text_cell;

const FORMAT: u32 = 1;
const HEADER: &str = "budget,margin_bound,bound,margin_rounded,rounded,greedy,greedy_bound,random,cuts,status,format,data,points,quantile,eps";

/// Every row names the `data` and ε, since a line of its own for them would upset programs.
pub fn figures_csv(results: &Results, data: &str) -> String {
    let (points, quantile, eps) = (results.size(), results.quantile.to_f64(), results.eps);
    let setting = format!("{},{points},{quantile},{eps:?}", text_cell(data));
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
