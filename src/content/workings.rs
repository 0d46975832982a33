//! What Why says of an operator: its formula, and its pieces at a point.

use itertools::Itertools;

use super::Wording;
use crate::analysis::workings::{Symmetry, Workings};
use crate::extension::{OperatorId, Origin, Rule};
use crate::formula::Side;
use crate::geometry::Point;
use crate::number::Notation;
use crate::set_function::Subset;
use crate::text::{Phrase, formula, meanings, own_letters, phrase};

#[derive(Clone, Debug, PartialEq)]
pub struct PieceTable {
    pub caption: Phrase,
    pub head: Vec<Phrase>,
    pub rows: Vec<PieceRow>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct PieceRow {
    /// The index of the piece that stands for the row's kind.
    pub piece: usize,
    pub cells: Vec<Phrase>,
    /// Whether it gives the operator its value.
    pub wins: bool,
}

impl Wording {
    fn workings(&self) -> Workings<'_> {
        let names = self.names.first(self.extensions.g().size());
        Workings::new(&self.extensions.problem, names, self.notation, Notation::brief_number)
    }

    /// The operator's formula, and then what its letters stand for.
    pub fn definition(&self, id: OperatorId) -> Vec<Phrase> {
        let operators = self.extensions.operators();
        let Some(definition) = operators.get(id) else { return Vec::new() };
        let formula = formula(id, operators);
        let mut lines = vec![phrase!("{}$(x) = {}$", self.operator(id), &formula)];
        lines.extend(own_letters(id, operators).into_iter().chain(meanings(&formula)));
        if formula.uses("γ") {
            lines.push(phrase!(
                "$1/γ {}$",
                self.workings().stated(&self.extensions.inverse_gamma())
            ));
        }
        let notes = definition
            .slopes()
            .into_iter()
            .flat_map(|slopes| Side::BOTH.map(|side| slopes.note(side)));
        lines.extend(notes.flatten().map(Phrase::from));
        lines
    }

    /// A table for the operator, or for each member of a maximum. It must be defined.
    pub fn piece_tables(&self, id: OperatorId, x: &Point) -> Vec<PieceTable> {
        let (workings, winners) = (self.workings(), self.extensions[id].evaluate(x).1);
        let row = |piece: usize, cells| PieceRow { piece, cells, wins: winners.contains(&piece) };
        let members = workings.members(id);
        if members.is_empty() {
            let rows = self.extensions[id].pieces().iter().enumerate().map(|(piece, plane)| {
                let slopes: Point = (0..x.len()).map(|i| plane.slope(i)).collect();
                let name = self.piece(id, piece).into();
                row(piece, vec![name, workings.point(&slopes), workings.number(&plane.at(x))])
            });
            let is_ranked = workings.operators[id].rule == Rule::Lovasz;
            let head = vec![
                if is_ranked { "order" } else { "corners" }.into(),
                "slopes".into(),
                phrase!("plane at $x$"),
            ];
            return vec![PieceTable { caption: Phrase::EMPTY, head, rows: rows.collect() }];
        }
        let symmetry = Symmetry::at(workings.g, x);
        let kinds = workings.relabellings(&symmetry).map(|ways| phrase!(", up to {}", ways));
        let table = |(index, &member): (usize, &OperatorId)| {
            let mut cells = workings.table(&[member], &symmetry, x);
            let head = cells.remove(0);
            let pieces = symmetry.kinds().into_iter().map(|a| (index << x.len()) + a.position());
            PieceTable {
                caption: phrase!("The planes of {}{}.", self.operator(member), kinds.clone()),
                head,
                rows: pieces.zip(cells).map(|(piece, cells)| row(piece, cells)).collect(),
            }
        };
        members.iter().enumerate().map(table).collect()
    }

    /// The formula filled in for the piece that gives a defined operator its value.
    pub fn winning_sum(&self, id: OperatorId, x: &Point) -> Phrase {
        let (workings, (value, winners)) = (self.workings(), self.extensions[id].evaluate(x));
        let plane = &self.extensions[id].pieces()[winners[0]];
        let slopes = (0..x.len()).map(|i| plane.slope(i)).collect_vec();
        let sum = match self.extensions.origin(id, winners[0]) {
            Origin::Plane(member, a) => workings.plane_sum(member, a, x),
            Origin::Facet(corners) => workings.steps_from(corners[0], &slopes, x),
            Origin::Ranking(_) => workings.steps_from(Subset::EMPTY, &slopes, x),
        };
        phrase!("${} {}$", sum, workings.stated(&value))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::extension::built_in::{C, L, M, MAX};
    use crate::testing::{COUNTEREXAMPLE, point, wording};

    #[test]
    fn the_sixteen_planes_are_five_kinds_on_the_diagonal() {
        let (wording, x) = (wording(COUNTEREXAMPLE), point("4/5 4/5 4/5 4/5"));
        let [table] = &wording.piece_tables(M, &x)[..] else { panic!() };
        assert_eq!(table.head.iter().join("; "), "|A|; h(A); d_A; h(A) − k·d_A");
        let rows =
            table.rows.iter().map(|row| (row.cells.iter().join(" "), row.wins)).collect_vec();
        assert_eq!(
            rows[2..],
            [
                ("2 1/3 2/5 −1/15".into(), false),
                ("3 1 3/5 2/5".into(), false),
                ("4 2 4/5 6/5".into(), true)
            ]
        );
        assert_eq!(wording.winning_sum(M, &x).to_string(), "−8/5 + 2 − 1·4/5 = −2/5");
        let wins = |table: &PieceTable| table.rows.iter().any(|row| row.wins);
        assert_eq!(wording.piece_tables(MAX, &x).iter().map(wins).collect_vec(), [false, true]);
    }

    #[test]
    fn a_closure_starts_from_a_corner_of_its_facet() {
        let (wording, x) = (wording("0 -1 2 5"), point("1/2 3/4"));
        assert_eq!(wording.winning_sum(L, &x).to_string(), "0 + 1/2·3 + 3/4·2 = 3");
        assert_eq!(wording.winning_sum(C, &x).to_string(), "−1 + 3/4·6 − 1/2·3 = 2");
    }
}
