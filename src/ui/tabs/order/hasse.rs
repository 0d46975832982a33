use itertools::Itertools;
use kurbo::Size;
use leptos::prelude::*;

use crate::document::Control;
use crate::extension::OperatorId;
use crate::plot::hasse::{APART_CAPTION, Diagram, Edge, Node};
use crate::plot::{Palette, Xy};
use crate::ui::signals::Exportable;

/// A click on a line chooses its pair. The table under it does the same for the keyboard.
#[component]
pub fn HasseDiagram(
    /// Its name in the Export dialog.
    name: &'static str,
    #[prop(optional)] control: Option<Control>,
    diagram: Signal<Option<Diagram>>,
    #[prop(into)] on_choose: Callback<([OperatorId; 2],)>,
) -> impl IntoView {
    let scene = move |(size, palette): (Size, Palette)| Some(diagram.get()?.scene(size, &palette));
    Exportable {
        name,
        size: Size::new(340.0, 260.0),
        control,
        scene: Callback::new(scene),
        csv: None,
    }
    .offer();
    view! {
        <div class="hasse">
            {move || match diagram.get() {
                Some(diagram) => picture(&diagram, on_choose).into_any(),
                None => view! { <p class="caption">"Working…"</p> }.into_any(),
            }}
        </div>
    }
}

fn picture(diagram: &Diagram, on_choose: Callback<([OperatorId; 2],)>) -> impl IntoView + use<> {
    let Size { width, height } = diagram.size;
    let divider = diagram.divider.zip(diagram.caption()).map(|(level, Xy { x, y })| {
        view! {
            <path class="divider" d=format!("M0 {level}H{width}") />
            <text class="apart" x=x y=y>
                {APART_CAPTION}
            </text>
        }
    });
    view! {
        <svg
            viewBox=format!("0 0 {width} {height}")
            style=format!("max-width: {}em", width / 13.0)
            role="img"
            aria-label=diagram.description.clone()
        >
            {diagram.edges.iter().map(|one| edge(one, diagram, on_choose)).collect_view()}
            {divider}
            {diagram.nodes.iter().map(node).collect_view()}
        </svg>
    }
}

fn path(points: &[Xy]) -> String {
    format!("M{}", points.iter().map(|Xy { x, y }| format!("{x:.1} {y:.1}")).join("L"))
}

fn edge(
    edge: &Edge,
    diagram: &Diagram,
    on_choose: Callback<([OperatorId; 2],)>,
) -> impl IntoView + use<> {
    let (pair, Xy { x, y }) = (edge.pair, edge.middle());
    view! {
        <g
            class="edge"
            class:unordered=!edge.is_ordered
            data-pair=pair.iter().join(",")
            on:click=move |_| on_choose.run((pair,))
        >
            <path class="target" d=path(&edge.target(&diagram.edges)) />
            <path d=path(&edge.points) />
            {edge.note.map(|note| view! { <text x=x y=y>{note}</text> })}
        </g>
    }
}

fn node(node: &Node) -> impl IntoView + use<> {
    let (Xy { x: left, y: top }, Size { width, height }) = (node.rect.origin(), node.rect.size());
    let style = node.operators.iter().exactly_one().ok().map(|only| only.look().css());
    let line = |(Xy { x, y }, line): (Xy, &str)| view! { <text x=x y=y>{line.to_string()}</text> };
    view! {
        <g class="node" style=style>
            <rect x=left y=top width=width height=height rx="6" />
            {node.lines().map(line).collect_view()}
        </g>
    }
}
