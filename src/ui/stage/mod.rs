//! The verdict and the three pictures.

mod flat_pictures;
mod slice_controls;
mod surfaces;
mod verdict;

use leptos::prelude::*;

use super::state::Store;
use super::widgets::{Button, live, shown_if};
use crate::document::Picture;
use crate::ui::computed::Computed;
use flat_pictures::{MapFigure, ProfileFigure};
use surfaces::SurfacesFigure;
use verdict::VerdictPanel;

#[component]
pub fn Stage() -> AnyView {
    let store: Store = expect_context();
    let visible =
        Computed::new(move || store.view.read().visible_pictures(store.is_presenting.get()));
    let is_visible = move |picture| move || visible.read().contains(&picture);
    view! {
        <section class="stage" aria-label="Pictures" data-pictures=move || visible.read().len()>
            <VerdictPanel />
            <div class="figures">
                {shown_if(is_visible(Picture::Surfaces), SurfacesFigure)}
                <div class="flat-figures">
                    {shown_if(is_visible(Picture::Map), MapFigure)}
                    {shown_if(is_visible(Picture::Profile), ProfileFigure)}
                </div>
            </div>
        </section>
    }
    .into_any()
}

/// Gives one picture all the room, or brings the others back.
#[component]
fn Enlarge(picture: Picture) -> AnyView {
    let store: Store = expect_context();
    let has_all = store.select(|view| view.pictures.len() == Picture::ALL.len());
    let toggle = move || {
        store.update_view(|view| {
            view.pictures = if view.pictures.len() == Picture::ALL.len() {
                vec![picture]
            } else {
                Picture::ALL.into()
            }
        })
    };
    let name = Computed::new(move || {
        if has_all.get() { "Show this picture alone" } else { "Show all the pictures" }
    });
    live(move || {
        view! {
            <Button
                label=if has_all.get() { "⤢" } else { "⊞" }
                name=name.get()
                class="quiet enlarge"
                on_press=toggle
            />
        }
    })
}
