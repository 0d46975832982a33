//! The chart's legend, which also gives the values under one budget.

use kurbo::{Line, Rect};

use super::series::{Series, gap_colour};
use crate::experiment::Figures;
use crate::plot::flat::{self, Xy};
use crate::plot::scene::{Align, Scene, Text};
use crate::plot::style::Palette;

const MARGIN: f64 = 4.0;
const ROW: f64 = 19.0;
const SWATCH: f64 = 22.0;
const SPACE: f64 = 5.0;
/// What a column may get beyond its need.
const MOST_SLACK: f64 = 28.0;
const GAP_NAME: &str = "Optimum";

pub struct Legend {
    /// The series, and last `None` for the band that holds the optimum.
    entries: Vec<Option<Series>>,
    is_wide: bool,
    has_values: bool,
    column_widths: Vec<f64>,
}

impl Legend {
    /// The fullest arrangement that fits. It has room for the `last` figures, which are the longest.
    pub fn new(series: &[Series], last: &Figures, width: f64) -> Self {
        let arranged = |is_wide, has_values| {
            let entries = series.iter().copied().map(Some).chain([None]).collect();
            let mut legend = Self { entries, is_wide, has_values, column_widths: Vec::new() };
            legend.column_widths = legend.needs(last);
            legend
        };
        let slack = |legend: &Self| width - MARGIN - legend.column_widths.iter().sum::<f64>();
        let fitting = [arranged(true, true), arranged(false, true)]
            .into_iter()
            .find(|legend| slack(legend) >= 0.0);
        let mut legend = fitting.unwrap_or_else(|| arranged(false, false));
        let each = (slack(&legend) / legend.column_widths.len() as f64).clamp(0.0, MOST_SLACK);
        legend.column_widths.iter_mut().for_each(|width| *width += each);
        legend
    }

    /// An entry's column and row. A bound has its set below it, or if narrow, beside it.
    fn cell(&self, index: usize) -> [usize; 2] {
        if self.is_wide { [index / 2, index % 2] } else { [index % 2, index / 2] }
    }

    pub fn height(&self) -> f64 {
        ROW * (self.cell(self.entries.len() - 1)[1] + 1) as f64
    }

    fn needs(&self, last: &Figures) -> Vec<f64> {
        let mut widths = vec![0.0_f64; self.cell(self.entries.len() - 1)[0] + 1];
        for (index, &entry) in self.entries.iter().enumerate() {
            // The same room for a value that is still to come, so that nothing moves when it does.
            let value = entry.and_then(|series| series.stand_in().reading(last));
            let text = self.text(entry, value, &Palette::LIGHT);
            let width = &mut widths[self.cell(index)[0]];
            *width = width.max(SWATCH + 2.0 * SPACE + text.width());
        }
        widths
    }

    fn text(&self, entry: Option<Series>, value: Option<String>, palette: &Palette) -> Text {
        let name = entry.map_or(GAP_NAME, Series::name);
        let words = match value {
            Some(value) if self.has_values => format!("{name} {value}"),
            _ => name.into(),
        };
        Text { size: 12.0, ..Text::new(words, palette.ink).aligned(Align::Left) }
    }

    fn corner(&self, index: usize) -> Xy {
        let [column, row] = self.cell(index);
        Xy::new(MARGIN + self.column_widths[..column].iter().sum::<f64>(), 12.0 + ROW * row as f64)
    }

    pub fn draw(&self, scene: &mut Scene, pointed: &Figures, palette: &Palette) {
        for (index, &entry) in self.entries.iter().enumerate() {
            let Xy { x, y } = self.corner(index);
            if let Some(series) = entry {
                scene.line(Line::new((x, y), (x + SWATCH, y)), series.pen(palette));
                series.mark(scene, Xy::new(x + SWATCH / 2.0, y), palette);
            } else {
                scene.fill(
                    flat::corners(Rect::new(x, y - 6.0, x + SWATCH, y + 6.0)),
                    gap_colour(palette),
                );
            }
            let value = entry.and_then(|series| series.reading(pointed));
            scene.text((x + SWATCH + SPACE, y), self.text(entry, value, palette));
        }
    }
}
