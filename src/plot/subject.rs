use std::sync::Arc;

use crate::analysis::{Coordinate, Section, Slice, budget_constraint};
use crate::content::Wording;
use crate::extension::{Extensions, OperatorId};
use crate::geometry::{Affine, Comparison, Embedding, Facet, Piecewise, Polytope};
use crate::set_function::Subset;

/// The longest label of a set or an axis, in characters. Names can be far longer.
const LONGEST_LABEL: usize = 26;

/// What all the pictures are of.
#[derive(Clone, Debug)]
pub struct Subject {
    pub slice: Slice,
    /// The operators on the slice.
    pub section: Arc<Section>,
    pub pair: [OperatorId; 2],
    /// The pair on the slice.
    pub comparison: Arc<Comparison>,
    pub shown: Vec<OperatorId>,
    pub wording: Wording,
    /// Planes whose maximum is drawn under the surfaces, each with the operator that it is from.
    pub model: Vec<(OperatorId, Affine)>,
    /// The budget, if what it excludes is to be shaded.
    pub budget: Option<usize>,
}

fn shortened(label: String) -> String {
    match label.char_indices().nth(LONGEST_LABEL) {
        Some((end, _)) => format!("{}…", &label[..end]),
        None => label,
    }
}

impl Subject {
    pub fn extensions(&self) -> &Arc<Extensions> {
        &self.section.extensions
    }

    /// Such as `S = Mγ`. A dagger marks an operator that is not an extension.
    pub fn label(&self, operators: &[OperatorId]) -> String {
        let flagged = |&operator: &OperatorId| self.wording.flagged(operator);
        operators.iter().map(flagged).collect::<Vec<_>>().join(" = ")
    }

    /// Explains the dagger, if any of `operators` has one.
    pub fn footnote(&self, operators: &[OperatorId]) -> Option<String> {
        operators
            .iter()
            .any(|&operator| self.extensions().miss(operator).is_some())
            .then(|| "† not an extension".into())
    }

    pub fn set_label(&self, subset: Subset) -> String {
        shortened(self.wording.names.of(subset))
    }

    pub fn element_label(&self, element: usize) -> String {
        shortened(format!("x({})", self.wording.names.get(element)))
    }

    /// Such as `s = x(a) = 1−x(b)`.
    pub fn axis_label(&self, axis: usize) -> String {
        let follower = |(element, coordinate): (usize, &Coordinate)| match *coordinate {
            Coordinate::Follows { axis: own, reversed } if own == axis => Some(format!(
                " = {}x({})",
                if reversed { "1−" } else { "" },
                self.wording.names.get(element)
            )),
            _ => None,
        };
        shortened(
            ["s", "t"][axis].to_string()
                + &self
                    .slice
                    .coordinates()
                    .iter()
                    .enumerate()
                    .filter_map(follower)
                    .collect::<String>(),
        )
    }

    /// The operators at these indices of `shown`.
    pub fn owners(&self, indices: &[usize]) -> Vec<OperatorId> {
        indices.iter().map(|&index| self.shown[index]).collect()
    }

    /// The model's facets on a slice or a line, each with the operator of its plane.
    pub fn model_on(&self, embedding: &Embedding) -> Vec<(OperatorId, Facet)> {
        let model = Piecewise::maximum(
            embedding.parameters(),
            self.model.iter().map(|(_, plane)| plane.after(embedding)).collect(),
        );
        let facet = |(index, (operator, _)): (usize, &(OperatorId, Affine))| {
            let cell = model.cell_of(index)?;
            Some((
                *operator,
                Facet { owners: vec![index], function: cell.function, polytope: cell.polytope },
            ))
        };
        self.model.iter().enumerate().filter_map(facet).collect()
    }

    /// The part of a slice or a line that the budget excludes.
    pub fn excluded(&self, embedding: &Embedding) -> Option<Polytope> {
        let excess =
            -&budget_constraint(self.extensions().g().size(), self.budget?).after(embedding);
        let whole = Polytope::unit_cube(embedding.parameters());
        whole.reaches(&excess).then(|| whole.clip(&excess)).flatten()
    }
}
