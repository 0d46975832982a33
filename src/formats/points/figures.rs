//! The chart's figures as CSV. `docs/experiment.md` specifies the columns.

use crate::experiment::{Figures, Results};

const FORMAT: u32 = 1;
const HEADER: &str = "budget,margin_bound,bound,margin_rounded,rounded,greedy,greedy_bound,random,cuts,status,format";

pub fn figures_csv(results: &Results) -> String {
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
             {greedy_bound:.6},{random:.6},{cuts},{status},{FORMAT}\r\n"
        )
    };
    format!("{HEADER}\r\n{}", results.figures().map(row).collect::<String>())
}
