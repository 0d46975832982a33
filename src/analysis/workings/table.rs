//! The heights of some operators' planes at a point, with a row for each kind of subset.

use super::{Symmetry, Workings, distance};
use crate::extension::OperatorId;
use crate::number::Rational;
use crate::set_function::{MAX_ELEMENTS, Subset};
use crate::text::{Phrase, Rescaling, phrase};

impl Workings<'_> {
    /// What a table lists for A's plane: its height, less any modular part that is kept apart.
    pub fn entry(&self, member: OperatorId, a: Subset, x: &[Rational]) -> Rational {
        let height = self.height(member, a, x);
        if self.keeps_modular_part(member) { height - self.modular_part(x) } else { height }
    }

    pub fn keeps_modular_part(&self, member: OperatorId) -> bool {
        Rescaling::of(member, self.operators).is_some_and(|it| it.keeps_modular_part)
    }

    /// The head, and then a row for each of the symmetry's kinds. Each operator's maximum is strong.
    pub fn table(
        &self,
        members: &[OperatorId],
        symmetry: &Symmetry,
        x: &[Rational],
    ) -> Vec<Vec<Phrase>> {
        let kinds = symmetry.kinds();
        let column = |head: Phrase, cell: &dyn Fn(Subset) -> Phrase| -> Vec<Phrase> {
            [head].into_iter().chain(kinds.iter().map(|&a| cell(a))).collect()
        };
        let (mut values, mut distances, mut heights) = (Vec::new(), None, Vec::new());
        for &member in members {
            let rescaling = Rescaling::of(member, self.operators);
            let value = match &rescaling {
                Some(it) => column(it.value().into(), &|a| self.number(&self.term(it.value(), a))),
                None => column(phrase!("$g(A)$"), &|a| self.number(&self.g[a])),
            };
            if !values.contains(&value) {
                values.push(value);
            }
            let head = if let Some(rescaling) = rescaling {
                distances = Some(column(phrase!("$d_A$"), &|a| self.number(&distance(a, x))));
                rescaling.piece()
            } else {
                heights.push(column("slopes".into(), &|a| self.point(&self.slopes(member, a))));
                phrase!("plane at $x$")
            };
            let highest = kinds.iter().map(|&a| self.entry(member, a, x)).max();
            heights.push(column(head, &|a| match self.entry(member, a, x) {
                entry if Some(&entry) == highest.as_ref() => self.number(&entry).strong(),
                entry => self.number(&entry),
            }));
        }
        let names = if symmetry.goes_by_size() {
            column(phrase!("$|A|$"), &|a| phrase!("${}$", a.len()))
        } else if self.g.size() <= MAX_ELEMENTS {
            column(phrase!("$A$"), &|a| self.set(a))
        } else {
            let counts = |a: Subset| {
                let count = |block: &Subset| Rational::integer(block.len() - block.minus(a).len());
                self.point(&symmetry.blocks.iter().map(count).collect::<Vec<_>>())
            };
            column(phrase!("$A$ by blocks"), &counts)
        };
        let columns: Vec<_> =
            [names].into_iter().chain(values).chain(distances).chain(heights).collect();
        (0..=kinds.len())
            .map(|row| columns.iter().map(|cells| cells[row].clone()).collect())
            .collect()
    }

    /// The relabellings, as the subject of a sentence, unless there are none.
    pub fn relabellings(&self, symmetry: &Symmetry) -> Option<Phrase> {
        let elements = |images: &[usize]| {
            Phrase::join(images.iter().map(|&element| self.element(element)), phrase!("$, $"))
        };
        let blocks = symmetry.blocks.iter().filter(|block| block.len() > 1).map(|&block| {
            if symmetry.goes_by_size() { phrase!("the elements") } else { self.set(block) }
        });
        let blocks: Vec<_> = blocks.collect();
        let within =
            (!blocks.is_empty()).then(|| phrase!("reordering {}", Phrase::join(blocks, " or ")));
        let all: Vec<_> = (0..self.g.size()).collect();
        let others = symmetry
            .others
            .iter()
            .map(|images| phrase!("renaming $({})$ as $({})$", elements(&all), elements(images)));
        let ways: Vec<_> = within.into_iter().chain(others).collect();
        (!ways.is_empty()).then(|| Phrase::join(ways, " or "))
    }
}
