//! What each exemplar covers, as images or as labels.

use itertools::Itertools;
use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::{Clamped, JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use crate::plot::experiment::{Mosaic, Raster};
use crate::state::experiment::Data;
use crate::ui::signals::Display;

/// Images in a row of those that an exemplar covers.
const COLUMNS: usize = 15;
/// Labels listed for one exemplar, at most.
const MOST_LABELS: usize = 60;

pub fn listed(data: &Data, points: &[usize]) -> String {
    let labels = points.iter().take(MOST_LABELS).map(|&point| &data.table.labels[point]).join(", ");
    match points.len().saturating_sub(MOST_LABELS) {
        0 => labels,
        more => format!("{labels} and {more} more"),
    }
}

/// Each exemplar beside the points that no earlier one covers.
pub fn gallery(
    data: &Data,
    raster: Option<Raster>,
    groups: Vec<(usize, Vec<usize>)>,
    uncovered: Vec<usize>,
) -> impl IntoView + use<> {
    let shown = |points: Vec<usize>, columns| match raster {
        Some(raster) => view! { <Images data=data.clone() raster points columns /> }.into_any(),
        None => view! { <p>{listed(data, &points)}</p> }.into_any(),
    };
    let (useful, idle): (Vec<_>, Vec<_>) = groups.into_iter().partition(|(_, new)| !new.is_empty());
    let group = |(index, (exemplar, new)): (usize, (usize, Vec<usize>))| {
        let count = format!("{}{}", if index == 0 { "" } else { "+" }, new.len());
        view! {
            <div class="group">
                <div class="exemplar">{shown(vec![exemplar], 1)} {count}</div>
                {shown(new, COLUMNS)}
            </div>
        }
    };
    let rest = |words: &'static str, points: Vec<usize>| {
        (!points.is_empty()).then(|| {
            view! {
                <div class="group">
                    <span class="caption">{format!("{} {words}", points.len())}</span>
                    {shown(points, COLUMNS)}
                </div>
            }
        })
    };
    view! {
        <p class="caption">"Each exemplar, and what it newly covers"</p>
        {useful.into_iter().enumerate().map(group).collect_view()}
        {rest("spare", idle.into_iter().map(|(exemplar, _)| exemplar).collect())}
        {rest("not covered", uncovered)}
    }
}

#[component]
fn Images(data: Data, raster: Raster, points: Vec<usize>, columns: usize) -> impl IntoView {
    let (display, canvas) = (expect_context::<Display>(), NodeRef::<html::Canvas>::new());
    let name = listed(&data, &points);
    Effect::new(move |_| {
        let mosaic = raster.mosaic(&data.table.points, &points, columns, &display.palette.get());
        put(&canvas.get()?, &mosaic).ok()
    });
    view! { <canvas class="images" node_ref=canvas role="img" aria-label=name.clone() title=name /> }
}

fn put(canvas: &HtmlCanvasElement, mosaic: &Mosaic) -> Result<(), JsValue> {
    canvas.set_width(mosaic.width as u32);
    canvas.set_height(mosaic.height as u32);
    let context: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or("no canvas")?.unchecked_into();
    let image = ImageData::new_with_u8_clamped_array(Clamped(&mosaic.pixels), mosaic.width as u32)?;
    context.put_image_data(&image, 0.0, 0.0)
}
