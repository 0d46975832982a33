use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::Blob;

use super::LatestError;
use crate::document::{Choice, Picture, Tab};
use crate::formats::export;
use crate::plot::{Palette, Scene, svg, tikz};
use crate::ui::browser::{files, handle, host};
use crate::ui::memo::memo;
use crate::ui::state::{
    Answers, Derived, Display, ExportOptions, Exportable, Exportables, Pictures, Store,
};
use crate::ui::widgets::{Button, Check, Segments, labelled};

#[derive(Clone, Copy)]
enum File {
    Svg(Exportable),
    Png(Exportable),
    Tikz(Exportable),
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
        let stem = |picture: Exportable| picture.name.to_lowercase().replace(' ', "-");
        match self {
            Self::Svg(picture) => (format!("{}.svg", stem(picture)), "SVG"),
            Self::Png(picture) => (format!("{}.png", stem(picture)), "PNG"),
            Self::Tikz(picture) => (format!("{}.tex", stem(picture)), "TikZ"),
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
    display: Display,
    options: ExportOptions,
}

impl Sources {
    fn palette(self) -> Palette {
        self.options.palette.get().unwrap_or_else(|| self.display.palette.get())
    }

    fn scene(self, picture: Exportable) -> Result<Scene, JsValue> {
        let lay_out = |size| picture.scene.run((size, self.palette()));
        let scene = untrack(|| self.options.medium.get().scene(picture.size, lay_out));
        scene.ok_or_else(|| "the picture is still being worked out".into())
    }

    async fn make(self, file: File) -> Result<Blob, JsValue> {
        let Self { store, derived, answers, .. } = self;
        let (g, names) = (derived.g.get_untracked(), derived.names.get_untracked());
        files::text(&match file {
            File::Png(picture) => return files::png(&self.scene(picture)?).await,
            File::Svg(picture) => svg(&self.scene(picture)?),
            File::Tikz(picture) => tikz(&self.scene(picture)?),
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
                .ok_or("the page is not text")?,
        })
    }
}

/// One of the function's pictures, at a fixed size so that a figure is the same from any screen.
fn exportable(picture: Picture, pictures: Pictures, options: ExportOptions) -> Exportable {
    let size = match picture {
        Picture::Surfaces => (760.0, 600.0),
        Picture::Map => (460.0, 460.0),
        Picture::Profile => (520.0, 360.0),
    };
    let scene = Callback::new(move |(size, palette)| {
        let scene =
            if options.has_probe.get() { Pictures::scene } else { Pictures::scene_without_probe };
        Some(scene(pictures, picture, size, &palette))
    });
    Exportable { name: picture.label(), size: size.into(), control: None, scene }
}

#[component]
pub fn Exports() -> impl IntoView {
    let (pictures, exportables): (Pictures, Exportables) = (expect_context(), expect_context());
    let sources @ Sources { store, derived, options, .. } = Sources {
        store: expect_context(),
        derived: expect_context(),
        answers: expect_context(),
        display: expect_context(),
        options: exportables.options,
    };
    let has_function = store.select(|view| view.tab != Tab::Experiment);
    let picture_groups = move || {
        let exists = |&picture: &Picture| picture == Picture::Profile || derived.size.get() > 1;
        let own = Picture::all().filter(|picture| has_function.get() && exists(picture));
        let all =
            own.map(|picture| exportable(picture, pictures, options)).chain(exportables.get());
        let files = |picture| vec![File::Svg(picture), File::Png(picture), File::Tikz(picture)];
        all.map(|picture| view! { <Group sources name=picture.name files=files(picture) /> })
            .collect_view()
    };
    let themes = vec![(Palette::LIGHT, "Light".to_string()), (Palette::DARK, "Dark".to_string())];
    view! {
        <div class="row export-options">
            <span class="caption">"Pictures for a"</span>
            <Segments
                name="Size of the text"
                options=labelled()
                value=options.medium
                on_change=move |medium| options.medium.set(medium)
            />
            <Segments
                name="Colours"
                options=themes
                value=Signal::derive(move || sources.palette())
                on_change=move |palette| options.palette.set(Some(palette))
            />
            <Show when=move || has_function.get()>
                <Check value=options.has_probe on_change=move |has| options.has_probe.set(has)>
                    "With the probe"
                </Check>
            </Show>
        </div>
        {picture_groups}
        <Group sources name="Function" files=vec![File::Csv, File::Json, File::LatexTable] />
        <Group sources name="Proofs" files=vec![File::Verdict, File::Report] />
        <Group sources name="Whole app" files=vec![File::Page] />
        <p class="caption">
            "The whole app is one HTML file that works without a network. Import reads the function's files and the report back."
        </p>
        <LatestError />
    }
}

#[component]
fn Group(sources: Sources, name: &'static str, files: Vec<File>) -> impl IntoView {
    view! {
        <div class="row export" role="group" aria-label=name>
            <span aria-hidden="true">{name}</span>
            {files.into_iter().map(|file| view! { <SaveButton sources file /> }).collect_view()}
        </div>
    }
}

#[component]
fn SaveButton(sources: Sources, file: File) -> impl IntoView {
    let (label, is_busy) = (file.names().1, RwSignal::new(false));
    let save = move || {
        is_busy.set(true);
        spawn_local(async move {
            let name = file.names().0;
            let saved = sources.make(file).await.and_then(|contents| files::save(&name, &contents));
            if let Err(error) = saved {
                let cause = host::describe(&error);
                sources.store.tell_error(format!("{name} could not be made: {cause}."));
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
}
