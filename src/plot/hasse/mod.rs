//! Lays out a Hasse diagram. The page draws the layout as SVG, and exports paint its `Scene`.

mod drawing;

use itertools::Itertools;
use kurbo::{ParamCurve, QuadBez, Rect, Size};

use super::flat::Xy;
use super::scene::Text;
use super::style::Palette;
use crate::analysis::Hasse;
use crate::extension::{OperatorId, Operators};

const LEAST_WIDTH: f64 = 300.0;
const MARGIN: f64 = 6.0;
/// Between boxes, across and down.
const GAPS: Size = Size::new(34.0, 32.0);
const PADDING: Size = Size::new(9.0, 3.0);
/// The built-in symbols all fit this, so that their boxes line up.
const LEAST_LABEL_WIDTH: f64 = 22.0;
const LINE_HEIGHT: f64 = 17.0;
/// A box with more characters than this goes on to another line.
const LINE_LENGTH: usize = 26;
/// Sideways offsets to try for a line's middle, until it passes no other box.
const BENDS: [f64; 9] = [0.0, 24.0, -24.0, 48.0, -48.0, 80.0, -80.0, 120.0, -120.0];
const CURVE_STEPS: u32 = 24;
pub const APART_CAPTION: &str = "Not extensions, so not bounds";

/// A box that holds operators which are equal.
#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    pub operators: Vec<OperatorId>,
    pub rect: Rect,
    lines: Vec<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Edge {
    /// The higher operator first, if one is.
    pub pair: [OperatorId; 2],
    pub is_ordered: bool,
    pub points: Vec<Xy>,
    /// A few characters to set at its middle.
    pub note: Option<&'static str>,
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

    fn is_near(&self, point: Xy) -> bool {
        self.rect.inflate(4.0, 4.0).contains(point)
    }
}

impl Edge {
    pub fn middle(&self) -> Xy {
        self.points[self.points.len() / 2]
    }
}

impl Diagram {
    pub fn new(hasse: &Hasse, operators: &Operators) -> Self {
        Self::with_notes(hasse, operators, |_| None)
    }

    /// `note` gives the condition, if any, under which a pair is ordered.
    pub fn with_notes(
        hasse: &Hasse,
        operators: &Operators,
        note: impl Fn([OperatorId; 2]) -> Option<&'static str>,
    ) -> Self {
        let ordered = hasse.nodes.iter().map(|ids| Node::new(ids, operators, ""));
        let apart = hasse.apart.iter().map(|&id| Node::new(&[id], operators, "†"));
        let mut diagram = Self {
            size: Size::new(LEAST_WIDTH, MARGIN),
            nodes: ordered.chain(apart).collect(),
            edges: Vec::new(),
            divider: None,
            description: description(hasse, operators, &note),
        };
        diagram.place_nodes(hasse);
        let unordered = hasse.unordered.iter().map(|&ends| diagram.edge(ends, false));
        let ordered = hasse.edges.iter().map(|&ends| diagram.edge(ends, true));
        diagram.edges =
            unordered.chain(ordered).map(|edge| Edge { note: note(edge.pair), ..edge }).collect();
        diagram
    }

    fn place_nodes(&mut self, hasse: &Hasse) {
        let by_level = (0..hasse.nodes.len()).into_group_map_by(|&node| hasse.levels[node]);
        let levels = by_level.into_iter().sorted().map(|(_, row)| row).collect_vec();
        let apart = (hasse.nodes.len()..self.nodes.len()).collect_vec();
        let apart_rows = apart.chunks(4).map(Vec::from).collect_vec();
        let widths = levels.iter().chain(&apart_rows).map(|row| self.width_of(row));
        self.size.width = widths.fold(LEAST_WIDTH, f64::max);

        for mut row in levels {
            // Setting each box under the mean of those above it leaves few lines crossed.
            let pull = |&node: &usize| {
                let above = hasse.edges.iter().filter(|edge| edge[1] == node);
                let across = above.map(|edge| self.nodes[edge[0]].rect.center().x).collect_vec();
                across.iter().sum::<f64>() / across.len().max(1) as f64
            };
            row.sort_by(|a, b| pull(a).total_cmp(&pull(b)));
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

    fn edge(&self, ends: [usize; 2], is_ordered: bool) -> Edge {
        let others = self.nodes.iter().enumerate().filter(|(node, _)| !ends.contains(node));
        let obstacles = |points: &Vec<Xy>| {
            others
                .clone()
                .filter(|(_, node)| points.iter().any(|&point| node.is_near(point)))
                .count()
        };
        let curves =
            BENDS.map(|bend| self.curve(ends.map(|node| self.nodes[node].rect.center()), bend));
        Edge {
            pair: ends.map(|node| self.nodes[node].operators[0]),
            is_ordered,
            points: curves.into_iter().min_by_key(obstacles).expect("there are bends to try"),
            note: None,
        }
    }

    /// A parabola whose middle is `bend` to one side, as far as the diagram has room.
    fn curve(&self, [from, to]: [Xy; 2], bend: f64) -> Vec<Xy> {
        let Xy { x, y } = from.midpoint(to) - (to - from).normalize().turn_90() * (2.0 * bend);
        let control = Xy::new(x.clamp(0.0, self.size.width), y.clamp(0.0, self.size.height));
        let parabola = QuadBez::new(from, control, to);
        let point = |step| parabola.eval(f64::from(step) / f64::from(CURVE_STEPS));
        (0..=CURVE_STEPS).map(point).collect()
    }

    /// Where `APART_CAPTION` is centred.
    pub fn caption(&self) -> Option<Xy> {
        Some(Xy::new(self.size.width / 2.0, self.divider? + MARGIN + LINE_HEIGHT / 2.0))
    }
}

fn description(
    hasse: &Hasse,
    operators: &Operators,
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
    alone.into_iter().chain(ordered).chain(unordered).chain(apart).join(" ")
}
