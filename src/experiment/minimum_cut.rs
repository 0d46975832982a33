//! The subset that attains M_γ's maximum at a point of the cube.
//!
//! It maximises Σ_{i∈A} profit_i − |covered by A|, where profit_i = deg_i − k(1 − x_i). That is the
//! source's side of a minimum cut, with edges from the source to each i (its profit), from i to
//! what it covers (unlimited), and from each point to the sink (1).

use petgraph::algo::dinics;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{Dfs, EdgeRef};

use super::coverage::Coverage;
use super::point_set::PointSet;

/// Capacities are whole numbers, so that "saturated" needs no tolerance. This one stands for 1.
const UNIT: u64 = 1 << 30;
const UNLIMITED: u64 = u64::MAX / 2;

type Network = DiGraph<(), u64>;

/// The smallest of the best subsets, in rising order.
pub fn margin_subset(coverage: &Coverage, x: &[f64]) -> Vec<usize> {
    let k = coverage.inverse_gamma() as f64;
    let profit = |i: usize| coverage.degrees()[i] as f64 - k * (1.0 - x[i].min(1.0));
    let profits: Vec<u64> =
        (0..x.len()).map(|i| (profit(i) * UNIT as f64).round() as u64).collect();
    let Decided { mut taken, open } = decide(coverage, &profits);
    let covered = coverage.covered(taken.iter().copied()).once;
    taken.extend(cut(coverage, &profits, &open, &covered));
    taken.sort_unstable();
    taken
}

struct Decided {
    taken: Vec<usize>,
    open: Vec<usize>,
}

/// Settles most points without a flow. One is in if it pays for all that it could newly cover, and
/// out if it does not pay for what it alone would cover.
fn decide(coverage: &Coverage, profits: &[u64]) -> Decided {
    let mut open: Vec<usize> = (0..profits.len()).filter(|&i| profits[i] > 0).collect();
    let mut taken = Vec::new();
    let pays =
        |i: usize, free: &PointSet| profits[i] > coverage.ball(i).count_outside(free) as u64 * UNIT;
    loop {
        let before = open.len();
        let shared = coverage.covered(open.iter().chain(&taken).copied()).twice;
        open.retain(|&i| pays(i, &shared));
        let covered = coverage.covered(taken.iter().copied()).once;
        taken.extend(open.extract_if(.., |&mut i| pays(i, &covered)));
        if open.len() == before {
            return Decided { taken, open };
        }
    }
}

/// Those of `open` on the source's side, when the points in `covered` cost nothing.
fn cut(coverage: &Coverage, profits: &[u64], open: &[usize], covered: &PointSet) -> Vec<usize> {
    let mut coverers = vec![Vec::new(); coverage.size()];
    let mut network = Network::new();
    let (source, sink) = (network.add_node(()), network.add_node(()));
    let nodes: Vec<NodeIndex> = open.iter().map(|_| network.add_node(())).collect();
    for (&i, &node) in open.iter().zip(&nodes) {
        network.add_edge(source, node, profits[i]);
        coverage.ball(i).outside(covered).for_each(|point| coverers[point].push(node));
    }
    // Points with the same coverers share a node.
    coverers.retain(|coverers| !coverers.is_empty());
    coverers.sort_unstable();
    for alike in coverers.chunk_by(Vec::eq) {
        let points = network.add_node(());
        network.add_edge(points, sink, alike.len() as u64 * UNIT);
        for &coverer in &alike[0] {
            network.add_edge(coverer, points, UNLIMITED);
        }
    }
    let (_, flows) = dinics(&network, source, sink);
    let residual = residual(&network, &flows);
    let mut search = Dfs::new(&residual, source);
    while search.next(&residual).is_some() {}
    let reached = open.iter().zip(nodes).filter(|(_, node)| search.discovered[node.index()]);
    reached.map(|(&i, _)| i).collect()
}

/// The ways in which more could flow.
fn residual(network: &Network, flows: &[u64]) -> Network {
    let mut residual = network.filter_map(|_, _| Some(()), |_, _| None);
    for (edge, &flow) in network.edge_references().zip(flows) {
        if flow < *edge.weight() {
            residual.add_edge(edge.source(), edge.target(), edge.weight() - flow);
        }
        if flow > 0 {
            residual.add_edge(edge.target(), edge.source(), flow);
        }
    }
    residual
}
