//! Lays out a Hasse diagram. The page draws the layout as SVG, and exports paint its `Scene`.

mod drawing;
mod lines;

use itertools::Itertools;
use kurbo::{Rect, Size};
use petgraph::algo::has_path_connecting;
use petgraph::graph::DiGraph;

pub use lines::Edge;

use super::flat::Xy;
use super::scene::Text;
use super::style::Palette;
use crate::analysis::Hasse;
use crate::extension::{OperatorId, Operators, built_in};
use crate::sorting::{Arrange, Arranged};

const USUAL_WIDTH: f64 = 300.0;
const MARGIN: f64 = 6.0;
/// Between boxes, across and down.
const GAPS: Size = Size::new(34.0, 32.0);
const PADDING: Size = Size::new(9.0, 3.0);
/// The built-in symbols all fit this, so that their boxes line up.
const LEAST_LABEL_WIDTH: f64 = 22.0;
const LINE_HEIGHT: f64 = 17.0;
/// A box with more characters than this goes on to another line.
const LINE_LENGTH: usize = 26;

pub const APART_CAPTION: &str = "Not extensions, so not bounds";

/// A box that holds operators which are equal.
#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    pub operators: Vec<OperatorId>,
    pub rect: Rect,
    lines: Vec<String>,
}

/// It is as large as its contents need, and is scaled to the room that there is.
#[derive(Clone, Debug, PartialEq)]
pub struct Diagram {
    pub size: Size,
    pub nodes: Vec<Node>,
    /// In the order of painting.
    pub edges: Vec<Edge>,
    /// The height of the rule under which the non-extensions stand.
    pub divider: Option<f64>,
    /// The diagram in words.
    pub description: String,
}

impl Node {
    fn new(ids: &[OperatorId], operators: &Operators, mark: &str) -> Self {
        let mut lines = vec![format!("{}{mark}", operators.symbol(ids[0]))];
        for symbol in ids[1..].iter().map(|&id| operators.symbol(id)) {
            match lines.last_mut() {
                Some(line) if line.chars().chain(symbol.chars()).count() < LINE_LENGTH => {
                    *line = format!("{line} = {symbol}");
                }
                _ => lines.push(format!("= {symbol}")),
            }
        }
        let widths = lines.iter().map(|line| Text::new(line, Palette::LIGHT.ink).bold().width());
        let inner =
            Size::new(widths.fold(LEAST_LABEL_WIDTH, f64::max), LINE_HEIGHT * lines.len() as f64);
        Self { operators: ids.into(), rect: (inner + PADDING * 2.0).to_rect(), lines }
    }

    /// Each line of its label, with that line's centre.
    pub fn lines(&self) -> impl Iterator<Item = (Xy, &str)> {
        let first = self.rect.y0 + PADDING.height + LINE_HEIGHT / 2.0;
        let centre =
            move |index: usize| Xy::new(self.rect.center().x, first + LINE_HEIGHT * index as f64);
        self.lines.iter().enumerate().map(move |(index, line)| (centre(index), line.as_str()))
    }
}

/// The nodes whose order with C is open, and C's node. No line leads from one to the other.
fn open_with_closure(hasse: &Hasse) -> Option<(Vec<usize>, usize)> {
    let closure = hasse.nodes.iter().position(|ids| ids.contains(&built_in::C))?;
    let order = DiGraph::<(), (), usize>::from_edges(
        hasse.edges.iter().map(|&[upper, lower]| (upper, lower)),
    );
    let leads = |from: usize, to: usize| {
        from.max(to) < order.node_count()
            && has_path_connecting(&order, from.into(), to.into(), None)
    };
    let is_open = |&node: &usize| {
        let is_crossing =
            hasse.unordered.iter().any(|ends| ends.contains(&node) && ends.contains(&closure));
        node != closure && !is_crossing && !leads(node, closure) && !leads(closure, node)
    };
    Some(((0..hasse.nodes.len()).filter(is_open).collect(), closure))
}

/// The row of each node. No convex extension is above C, so nothing stands there without a proof.
fn levels(hasse: &Hasse, open: &[usize], closure: usize) -> Vec<usize> {
    let mut levels = hasse.levels.clone();
    let ties =
        open.iter().map(|&node| [closure, node]).chain(hasse.edges.iter().copied()).collect_vec();
    for &[upper, lower] in ties.iter().cycle().take(ties.len() * levels.len()) {
        levels[lower] = levels[lower].max(levels[upper] + 1);
    }
    levels
}

impl Diagram {
    pub fn new(hasse: &Hasse, operators: &Operators) -> Self {
        Self::with_notes(hasse, operators, |_| None)
    }

    /// No wider than `width`, if the boxes allow.
    pub fn within(width: f64, hasse: &Hasse, operators: &Operators) -> Self {
        Self::lay_out(width.min(USUAL_WIDTH), hasse, operators, |_| None)
    }

    /// `note` gives the condition, if any, under which a pair is ordered.
    pub fn with_notes(
        hasse: &Hasse,
        operators: &Operators,
        note: impl Fn([OperatorId; 2]) -> Option<&'static str>,
    ) -> Self {
        Self::lay_out(USUAL_WIDTH, hasse, operators, note)
    }

    fn lay_out(
        least_width: f64,
        hasse: &Hasse,
        operators: &Operators,
        note: impl Fn([OperatorId; 2]) -> Option<&'static str>,
    ) -> Self {
        let (open, closure) = open_with_closure(hasse).unwrap_or_default();
        let mark = |node| if open.contains(&node) { " ?" } else { "" };
        let ordered =
            hasse.nodes.iter().enumerate().map(|(node, ids)| Node::new(ids, operators, mark(node)));
        let apart = hasse.apart.iter().map(|&id| Node::new(&[id], operators, "†"));
        let mut diagram = Self {
            size: Size::new(least_width, MARGIN),
            nodes: ordered.chain(apart).collect(),
            edges: Vec::new(),
            divider: None,
            description: description(hasse, operators, &open, &note),
        };
        diagram.place_nodes(hasse, &levels(hasse, &open, closure));
        // The solid lines choose their ways first, and are painted last.
        for (pairs, is_ordered) in [(&hasse.edges, true), (&hasse.unordered, false)] {
            for &ends in pairs {
                let edge =
                    Edge::new(ends, is_ordered, &diagram.nodes, &diagram.edges, diagram.size);
                diagram.edges.push(Edge { note: note(edge.pair), ..edge });
            }
        }
        diagram.edges.reverse();
        diagram
    }

    fn place_nodes(&mut self, hasse: &Hasse, levels: &[usize]) {
        let by_level = (0..hasse.nodes.len()).into_group_map_by(|&node| levels[node]);
        let levels = by_level.into_iter().arranged().map(|(_, row)| row).collect_vec();
        let apart = (hasse.nodes.len()..self.nodes.len()).collect_vec();
        let apart_rows = apart.chunks(4).map(Vec::from).collect_vec();
        let widths = levels.iter().chain(&apart_rows).map(|row| self.width_of(row));
        self.size.width = widths.fold(self.size.width, f64::max);

        for mut row in levels {
            // Setting each box under the mean of those above it leaves few lines crossed.
            let pull = |&node: &usize| {
                let above = hasse.edges.iter().filter(|edge| edge[1] == node);
                let across = above.map(|edge| self.nodes[edge[0]].rect.center().x).collect_vec();
                across.iter().sum::<f64>() / across.len().max(1) as f64
            };
            row.arrange_by(|a, b| pull(a).total_cmp(&pull(b)));
            self.add_row(&row, GAPS.height);
        }
        self.size.height -= GAPS.height - 2.0 * MARGIN;
        if !apart.is_empty() {
            self.divider = Some(self.size.height);
            self.size.height += LINE_HEIGHT + 2.0 * MARGIN;
        }
        for row in apart_rows {
            self.add_row(&row, MARGIN);
        }
    }

    fn width_of(&self, row: &[usize]) -> f64 {
        row.iter().map(|&node| self.nodes[node].rect.width() + GAPS.width).sum()
    }

    /// Spreads a row over the width, under all that is placed so far.
    fn add_row(&mut self, row: &[usize], gap_below: f64) {
        let height = row.iter().map(|&node| self.nodes[node].rect.height()).fold(0.0, f64::max);
        let spare = (self.size.width - self.width_of(row)) / row.len() as f64;
        let mut left = 0.0;
        for &node in row {
            let room = self.nodes[node].rect.width() + GAPS.width + spare;
            let centre = (left + room / 2.0, self.size.height + height / 2.0);
            self.nodes[node].rect = Rect::from_center_size(centre, self.nodes[node].rect.size());
            left += room;
        }
        self.size.height += height + gap_below;
    }

    /// Where `APART_CAPTION` is centred.
    pub fn caption(&self) -> Option<Xy> {
        Some(Xy::new(self.size.width / 2.0, self.divider? + MARGIN + LINE_HEIGHT / 2.0))
    }
}

fn description(
    hasse: &Hasse,
    operators: &Operators,
    open: &[usize],
    note: impl Fn([OperatorId; 2]) -> Option<&'static str>,
) -> String {
    let name = |node: usize| operators.symbols(&hasse.nodes[node], " = ");
    let alone = (hasse.nodes.len() == 1).then(|| format!("{}.", name(0)));
    let ordered = hasse.edges.iter().map(|&[a, b]| {
        let words = [name(a), "is above".into(), name(b)].into_iter();
        words.chain(note([a, b].map(|node| hasse.nodes[node][0])).map(String::from)).join(" ") + "."
    });
    let unordered =
        hasse.unordered.iter().map(|&[a, b]| format!("{} and {} are unordered.", name(a), name(b)));
    let apart =
        hasse.apart.iter().map(|&id| format!("{} is not an extension.", operators.symbol(id)));
    let open = open.iter().map(|&node| format!("Whether C is above {} is open.", name(node)));
    alone.into_iter().chain(ordered).chain(unordered).chain(open).chain(apart).join(" ")
}
