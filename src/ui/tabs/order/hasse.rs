use leptos::prelude::*;

use crate::analysis::Hasse;
use crate::extension::OperatorId;
use crate::extension::built_in;
use crate::ui::state::Store;
use crate::ui::widgets::tint;

const WIDTH: f64 = 220.0;
const HEIGHT: f64 = 190.0;

fn positions(hasse: &Hasse) -> Vec<[f64; 2]> {
    let depth = hasse.levels.iter().max().copied().unwrap_or(0);
    let position = |(node, &level): (usize, &usize)| {
        let mut peers: Vec<_> =
            (0..hasse.nodes.len()).filter(|&other| hasse.levels[other] == level).collect();
        // Mγ under J₁ and S under J₂ leaves no edges crossed in Figure 1.
        peers.sort_by_key(|&peer| hasse.nodes[peer][0] == built_in::S);
        let rank = peers.iter().position(|&peer| peer == node).unwrap_or(0);
        let down = if depth == 0 { 0.5 } else { level as f64 / depth as f64 };
        [WIDTH * (rank as f64 + 0.5) / peers.len() as f64, 14.0 + (HEIGHT - 28.0) * down]
    };
    hasse.levels.iter().enumerate().map(position).collect()
}

fn description(hasse: &Hasse) -> String {
    let name =
        |node: usize| crate::extension::Operators::default().symbols(&hasse.nodes[node], " = ");
    let ordered = hasse
        .edges
        .iter()
        .map(|&[upper, lower]| format!("{} is above {}. ", name(upper), name(lower)));
    let unordered = hasse
        .unordered
        .iter()
        .map(|&[a, b]| format!("{} and {} are unordered. ", name(a), name(b)));
    let description: String = ordered.chain(unordered).collect();
    if description.is_empty() { name(0) } else { description }
}

/// A click on a line compares its pair. The table of gaps does the same for the keyboard.
#[component]
pub fn HasseDiagram(hasse: Hasse, #[prop(optional)] daggers: Vec<OperatorId>) -> impl IntoView {
    let store: Store = expect_context();
    let places = positions(&hasse);
    let line = |ends: &[usize; 2], class: &'static str| {
        let ([[x1, y1], [x2, y2]], pair) =
            (ends.map(|node| places[node]), ends.map(|node| hasse.nodes[node][0]));
        // A line that would run through a node bends round it.
        let is_between = |[x, y]: &[f64; 2]| {
            ((x - x1) * (y2 - y1) - (y - y1) * (x2 - x1)).abs() < 600.0
                && (x - x1) * (x - x2) + (y - y1) * (y - y2) < -1.0
        };
        let bend = if places.iter().any(is_between) { 0.35 } else { 0.0 };
        let path = format!(
            "M{x1} {y1}Q{} {} {x2} {y2}",
            f64::midpoint(x1, x2) + bend * (y2 - y1),
            f64::midpoint(y1, y2) - bend * (x2 - x1)
        );
        view! {
            <g
                class=class
                data-pair=format!("{},{}", pair[0], pair[1])
                on:click=move |_| store.update_view(|view| view.compare(pair))
            >
                <path class="target" d=path.clone() />
                <path d=path />
            </g>
        }
    };
    let node = |(operators, &[x, y]): (&Vec<OperatorId>, &[f64; 2])| {
        let names = operators.iter().map(|operator| {
            format!(
                "{}{}",
                crate::extension::Operators::default().symbol(*operator),
                if daggers.contains(operator) { "†" } else { "" }
            )
        });
        let label = names.collect::<Vec<_>>().join("=");
        let width = 14.0 + 8.5 * label.chars().count() as f64;
        view! {
            <g
                class="node"
                style=if operators.len() == 1 { tint(operators[0].look()) } else { String::new() }
            >
                <rect x=x - width / 2.0 y=y - 11.0 width=width height="22" rx="6" />
                <text x=x y=y>
                    {label}
                </text>
            </g>
        }
    };

    view! {
        <svg
            class="hasse"
            viewBox=format!("0 0 {WIDTH} {HEIGHT}")
            role="img"
            aria-label=description(&hasse)
        >
            {hasse.unordered.iter().map(|ends| line(ends, "edge unordered")).collect_view()}
            {hasse.edges.iter().map(|ends| line(ends, "edge")).collect_view()}
            {hasse.nodes.iter().zip(&places).map(node).collect_view()}
        </svg>
    }
}
