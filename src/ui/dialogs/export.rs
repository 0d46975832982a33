use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::Blob;

use super::LatestError;
use crate::document::{Choice, Picture};
use crate::formats::export;
use crate::plot::{Palette, Scene, svg, tikz};
use crate::ui::browser::{files, handle, host};
use crate::ui::memo::memo;
use crate::ui::state::{Answers, Derived, Pictures, Store};
use crate::ui::widgets::Button;

#[derive(Clone, Copy, PartialEq)]
enum File {
    Svg(Picture),
    Png(Picture),
    Tikz(Picture),
    Csv,
    Json,
    LatexTable,
    Report,
    Verdict,
    Page,
}

impl File {
    /// The file's name, and the label of its button.
    fn names(self) -> (String, &'static str) {
        match self {
            Self::Svg(picture) => (format!("{}.svg", picture.key()), "SVG"),
            Self::Png(picture) => (format!("{}.png", picture.key()), "PNG"),
            Self::Tikz(picture) => (format!("{}.tex", picture.key()), "TikZ"),
            Self::Csv => ("function.csv".into(), "CSV"),
            Self::Json => ("function.json".into(), "JSON"),
            Self::LatexTable => ("function.tex".into(), "LaTeX table"),
            Self::Report => ("report.json".into(), "Report as JSON"),
            Self::Verdict => ("verdict.tex".into(), "Verdict as LaTeX"),
            Self::Page => ("convex-extensions.html".into(), "This page, as it is now"),
        }
    }
}

#[derive(Clone, Copy)]
struct Sources {
    store: Store,
    derived: Derived,
    answers: Answers,
    pictures: Pictures,
}

impl Sources {
    /// The picture at a fixed size and on white, so that a figure is the same from any screen.
    fn scene(self, picture: Picture) -> Scene {
        let size = match picture {
            Picture::Surfaces => [760.0, 560.0],
            Picture::Map => [420.0, 420.0],
            Picture::Profile => [480.0, 320.0],
        };
        self.pictures.scene(picture, size, &Palette::LIGHT)
    }

    async fn make(self, file: File) -> Result<Blob, JsValue> {
        let Self { store, derived, answers, .. } = self;
        let (g, names) = (derived.g.get_untracked(), derived.names.get_untracked());
        files::text(&match file {
            File::Png(picture) => return files::png(&untrack(|| self.scene(picture))).await,
            File::Svg(picture) => svg(&untrack(|| self.scene(picture))),
            File::Tikz(picture) => tikz(&untrack(|| self.scene(picture))),
            File::Csv => export::csv(&g, &names),
            File::Json => export::json(&g, &names),
            File::LatexTable => export::latex_table(&g, &names),
            File::Report => handle::report(store).await.map_err(|error| error.to_string())?,
            File::Verdict => {
                let verdict = untrack(|| answers.chosen_verdict())
                    .ok_or("the verdict is still being worked out")?;
                export::latex_verdict(
                    &derived.extensions.get_untracked(),
                    &names,
                    derived.pair.get_untracked(),
                    &verdict,
                )
            }
            File::Page => JsFuture::from(host::standalone(&untrack(|| store.link()).to_string()))
                .await?
                .as_string()
                .unwrap_or_default(),
        })
    }
}

#[component]
pub fn Exports() -> impl IntoView {
    let sources = Sources {
        store: expect_context(),
        derived: expect_context(),
        answers: expect_context(),
        pictures: expect_context(),
    };
    let button = move |file: File| {
        let ((name, label), is_busy) = (file.names(), RwSignal::new(false));
        let save = move || {
            let name = name.clone();
            is_busy.set(true);
            spawn_local(async move {
                if let Err(error) =
                    sources.make(file).await.and_then(|contents| files::save(&name, &contents))
                {
                    sources.store.tell_error(format!(
                        "{name} could not be made: {}.",
                        host::describe(&error)
                    ));
                }
                is_busy.try_set(false);
            });
        };
        view! {
            <Button
                label=memo(move || if is_busy.get() { "Working…" } else { label }.to_string())
                on_press=save
                disabled=is_busy
            />
        }
    };
    let group = move |name: &'static str, files: Vec<File>| {
        view! {
            <div class="row export" role="group" aria-label=name>
                <span aria-hidden="true">{name}</span>
                {files.into_iter().map(button).collect_view()}
            </div>
        }
    };
    let picture = |&(picture, _, name): &(Picture, &str, &'static str)| {
        let as_tikz = (picture != Picture::Surfaces).then_some(File::Tikz(picture));
        group(name, [File::Svg(picture), File::Png(picture)].into_iter().chain(as_tikz).collect())
    };
    let pictures = Picture::CHOICES
        .iter()
        .filter(|(picture, ..)| *picture == Picture::Profile || sources.derived.size.get() > 1);
    view! {
        {pictures.into_iter().map(picture).collect_view()}
        {group("Function", vec![File::Csv, File::Json, File::LatexTable])}
        {group("Proofs", vec![File::Verdict, File::Report])}
        {group("Whole app", vec![File::Page])}
        <p class="caption">
            "The whole app is one HTML file that works without a network. Import reads the function's files and the report back."
        </p>
        <LatestError />
    }
}
