//! The verdict, the three pictures and their legend.

mod atlas;
mod corners;
mod flat;
pub mod gamma;
mod legend;
pub mod locator;
pub mod loss;
mod operator_menu;
mod place;
mod reading;
pub mod surfaces;
mod verdict;

use leptos::prelude::*;

use super::browser::find;
use super::memo::memo;
use super::signals::{Derived, Page, Pictures};
use super::widgets::{Button, Segments, Select, labelled, reveal};
use crate::document::{Choice, Layout, Picture};
use crate::state::{Message, ScreenChange, ViewChange};
use flat::{MapFigure, ProfileFigure};
use legend::Legend;
pub use place::PlaceControls;
use surfaces::{PlaneByPlane, SurfacesFigure};
use verdict::VerdictPanel;

fn figure(picture: Picture) -> AnyView {
    match picture {
        Picture::Surfaces => view! { <SurfacesFigure /> }.into_any(),
        Picture::Map => view! { <MapFigure /> }.into_any(),
        Picture::Profile => view! { <ProfileFigure /> }.into_any(),
    }
}

/// Brings a picture into sight: onto the stage where there is room for only one, and else in its place.
fn bring_into_view(page: Page, picture: Picture) {
    request_animation_frame(move || {
        if find(".switcher").is_some_and(|switcher| switcher.client_height() > 0) {
            page.send(Message::Screen(ScreenChange::Prefer(picture)));
        } else if let Some(figure) = find(&format!("figure.{}", picture.key())) {
            reveal(&figure);
        }
    });
}

/// The middle of the page: the verdict, the main picture and the legend.
#[component]
pub fn Stage() -> impl IntoView {
    let (page, pictures): (Page, Pictures) = (expect_context(), expect_context());
    let options = memo(move || {
        let visible = pictures.visible.get().into_iter();
        visible.map(|picture| (picture, picture.label().to_string())).collect::<Vec<_>>()
    });
    view! {
        <section class="stage" aria-label="Pictures">
            <VerdictPanel />
            <div class="main-figure">
                {move || figure(pictures.main.get())}
                <Show when=move || { options.read().len() > 1 }>
                    <div class="switcher">
                        <Segments
                            name="Picture that stays in sight"
                            options
                            value=pictures.main
                            on_change=move |picture| page.send(Message::Screen(ScreenChange::Prefer(picture)))
                        />
                    </div>
                </Show>
            </div>
            <div class="controls">
                <PlaneByPlane />
                <Legend />
                <PlaceControls is_for_slide=false />
            </div>
        </section>
    }
}

/// The pictures that are not on the stage.
#[component]
pub fn SideFigures() -> impl IntoView {
    let pictures: Pictures = expect_context();
    let others = move || {
        let main = pictures.main.get();
        pictures.visible.get().into_iter().filter(move |&picture| picture != main)
    };
    view! { <For each=others key=|picture| picture.key() children=figure /> }
}

#[component]
fn LayoutSelect() -> impl IntoView {
    let (page, pictures): (Page, Pictures) = (expect_context(), expect_context());
    let options = page.select(|view| {
        let mut layouts = labelled::<Layout>();
        layouts.retain(|(layout, _)| layout.exists_for(view.size()));
        layouts
    });
    let choose = move |layout| page.change_view(ViewChange::Layout(layout));
    view! { <Select name="Layout" options value=pictures.layout on_change=choose /> }
}

/// Gives one picture the stage alone, or brings the others back.
#[component]
fn Enlarge(picture: Picture) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let has_all =
        page.select(|view| Picture::all().all(|picture| view.pictures.contains(&picture)));
    let choose = move |pictures: Vec<Picture>| page.change_view(ViewChange::Pictures(pictures));
    let show_all = move || {
        view! { <Button label="⊞" name="Show all the pictures" class="quiet" on_press=move || choose(Picture::all().collect()) /> }
    };
    view! {
        <Show when=move || { derived.size.get() > 1 }>
            <Show when=move || has_all.get() fallback=show_all>
                <Button label="⤢" name="Show this picture alone" class="quiet wide-only" on_press=move || choose(vec![picture]) />
            </Show>
        </Show>
    }
}
