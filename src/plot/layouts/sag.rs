//! How an operator stands to the convex closure on the slice.

use crate::extension::OperatorId;
use crate::extension::built_in::C;
use crate::geometry::{Comparison, Point};
use crate::plot::data::PlotData;
use crate::plot::space::Caption;

pub struct Sag {
    /// Such as `S sags 4/5`.
    pub title: Caption,
    /// The (s, t) where it is furthest from the closure.
    pub deepest: Option<Point>,
}

impl Sag {
    pub fn of(data: &PlotData, operator: OperatorId) -> Self {
        let Comparison { gap_above, gap_below, .. } = data.section.compare([operator, C]);
        let (name, number) = (data.label(&[operator]), |size| data.wording.number(size));
        // Only an operator that is no extension can rise above the closure.
        let (gap, verb) = if gap_above.size > gap_below.size {
            (&gap_above, "overshoots")
        } else {
            (&gap_below, "sags")
        };
        let title = match operator {
            C => Caption::plain(name),
            _ if gap.size.is_zero() => Caption::plain(format!("{name} = C")),
            _ => Caption { full: format!("{name} {verb} {}", number(&gap.size)), short: name },
        };
        Self { title, deepest: gap.witnesses(2).into_iter().next() }
    }
}
