//! The samples of the chart of gaps, as CSV.

use itertools::Itertools;

use super::{number_cell, text_cell};
use crate::document::sweep::{Measured, Sample, Sweep};

/// The last header marks format 1.
const HOLE_HEADER: &str = "hole";

fn cells(measured: &Measured) -> Vec<String> {
    let relation = measured.relation().key();
    let flags = measured.are_extensions.iter().chain(&measured.properties);
    let flags = flags.map(|&holds| u8::from(holds).to_string());
    measured.gaps.iter().map(number_cell).chain([relation.into()]).chain(flags).collect()
}

pub fn gaps_csv(sweep: &Sweep, samples: &[Sample]) -> String {
    let symbols = sweep.document.view.pair.map(|id| sweep.document.operators.symbol(id));
    let mut header = vec![sweep.along.key().to_string()];
    header.extend(symbols.map(|symbol| format!("{symbol} higher by")));
    header.push("relation".into());
    header.extend(symbols.map(|symbol| format!("{symbol} is an extension")));
    header.extend(sweep.properties().into_iter().map(|property| property.name().into()));
    let row = |Sample { value, outcome }: &Sample| match outcome {
        Ok(measured) => format!("{},{},\r\n", number_cell(value), cells(measured).join(",")),
        Err(cause) => {
            format!("{}{}{}\r\n", number_cell(value), ",".repeat(header.len()), text_cell(cause))
        }
    };
    let names = header.iter().map(|name| text_cell(name)).join(",");
    // Without a byte-order mark, Excel reads anything beyond ASCII as Windows-1252.
    format!("\u{feff}{names},{HOLE_HEADER}\r\n{}", samples.iter().map(row).join(""))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::Document;
    use crate::testing::number;

    #[test]
    fn format_1_is_still_written() {
        let link = "g=0,0,0,0,0,0,0,0&compare=S,J1&params=p:1:0:3&formula=ab%2Babc/p&sweep=p";
        let sweep = Sweep::of(&Document::built_in(link)).unwrap();
        let samples = ["0", "1/2", "1"].map(|value| sweep.sample(number(value)));
        assert_eq!(
            gaps_csv(&sweep, &samples),
            include_str!("../../../tests/data/formats/gaps-1.csv")
        );
    }
}
