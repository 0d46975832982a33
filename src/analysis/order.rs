use crate::extension::OperatorId;

/// The Hasse diagram of a preorder on operators.
#[derive(Clone, Debug, PartialEq)]
pub struct Hasse {
    /// Operators that are equal share a node.
    pub nodes: Vec<Vec<OperatorId>>,
    /// For each node, the length of the longest chain above it.
    pub levels: Vec<usize>,
    /// Nodes directly above one another, the higher first.
    pub edges: Vec<[usize; 2]>,
    /// Nodes of which neither dominates.
    pub unordered: Vec<[usize; 2]>,
    /// Operators that are no extensions. They bound nothing, so they have no place in the order.
    pub apart: Vec<OperatorId>,
}

impl Hasse {
    pub fn new(
        operators: &[OperatorId],
        apart: &[OperatorId],
        is_at_least: impl Fn(OperatorId, OperatorId) -> bool,
    ) -> Self {
        let mut nodes: Vec<Vec<OperatorId>> = Vec::new();
        for &operator in operators.iter().filter(|operator| !apart.contains(operator)) {
            match nodes
                .iter_mut()
                .find(|node| is_at_least(node[0], operator) && is_at_least(operator, node[0]))
            {
                Some(node) => node.push(operator),
                None => nodes.push(vec![operator]),
            }
        }
        let count = nodes.len();
        let is_above = |upper: usize, lower: usize| {
            upper != lower && is_at_least(nodes[upper][0], nodes[lower][0])
        };
        let pairs = (0..count).flat_map(|first| (0..count).map(move |second| [first, second]));
        let has_between = |upper, lower| {
            (0..count).any(|middle| is_above(upper, middle) && is_above(middle, lower))
        };
        let edges: Vec<_> = pairs
            .clone()
            .filter(|&[upper, lower]| is_above(upper, lower) && !has_between(upper, lower))
            .collect();
        let unordered =
            pairs.filter(|&[a, b]| a < b && !is_above(a, b) && !is_above(b, a)).collect();
        let mut levels = vec![0; count];
        for &[upper, lower] in edges.iter().cycle().take(edges.len() * count) {
            levels[lower] = levels[lower].max(levels[upper] + 1);
        }
        Self { nodes, levels, edges, unordered, apart: apart.into() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::Verdict;
    use crate::extension::{Extensions, built_in};
    use crate::testing::function;

    #[test]
    fn equal_operators_share_a_node() {
        let extensions = Extensions::of(&function("0 1/2 3/2 4"));
        let hasse = Hasse::new(&built_in::SIX, &[], |a, b| {
            Verdict::new(&extensions, [a, b]).relation().is_at_least()
        });
        assert_eq!(hasse.nodes.iter().map(Vec::len).collect::<Vec<_>>(), [5, 1]);
        assert_eq!((hasse.edges, hasse.unordered), (vec![[0, 1]], vec![]));
    }
}
