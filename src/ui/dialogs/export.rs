use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::Blob;

use crate::analysis::proof::Proof;
use crate::content::sharing::DOWNLOAD_IN_FRAME;
use crate::document::{Choice, Picture, Tab};
use crate::formats::export;
use crate::formats::figure::{Colours, FigureKind, FigureOptions};
use crate::plot::{Figure, Typesetter};
use crate::state::{Dialog, State};
use crate::ui::browser::{files, host};
use crate::ui::memo::memo;
use crate::ui::signals::{Answers, Derived, Display, ExportOptions, Exportable, Exportables, Page};
use crate::ui::widgets::{Button, Check, LatestNotice, Segments, labelled};
use crate::ui::{canvas, handle};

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
    Theorem,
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
            Self::Theorem => ("theorem.tex".into(), "Theorem as LaTeX"),
            Self::Page => ("convex-extensions.html".into(), "This page, as it is now"),
        }
    }
}

#[derive(Clone, Copy)]
struct Sources {
    page: Page,
    derived: Derived,
    answers: Answers,
    display: Display,
    options: ExportOptions,
}

impl Sources {
    fn colours(self) -> Colours {
        let own = if self.display.palette.get().is_dark { Colours::Dark } else { Colours::Light };
        self.options.colours.get().unwrap_or(own)
    }

    fn figure(self, picture: Exportable, typesetter: Typesetter) -> Result<Figure, JsValue> {
        let (width, has_probe) = (self.options.width.get(), self.options.has_probe.get());
        let options =
            FigureOptions { width, colours: self.colours(), has_probe, ..FigureOptions::default() };
        let document = self.page.peek(|state| state.document().clone());
        if let Some(kind) = FigureKind::all().find(|kind| kind.label() == picture.name) {
            return Figure::new(&document, kind, options, typesetter)
                .map_err(|error| error.to_string().into());
        }
        let lay_out = |size, palette| picture.scene.run((size, palette));
        Figure::of_scene(&document, picture.size.height / picture.size.width, options, lay_out)
            .ok_or_else(|| "the picture is still being worked out".into())
    }

    async fn make(self, file: File) -> Result<Blob, JsValue> {
        let Self { page, derived, answers, .. } = self;
        let (g, names) = (derived.g.get_untracked(), derived.names.get_untracked());
        let figure = |picture, typesetter| untrack(|| self.figure(picture, typesetter));
        files::text(&match file {
            File::Png(picture) => return canvas::png(&figure(picture, Typesetter::Viewer)?).await,
            File::Svg(picture) => figure(picture, Typesetter::Viewer)?.svg(),
            File::Tikz(picture) => figure(picture, Typesetter::PdfLatex)?.tikz(),
            File::Csv => export::csv(&g, &names),
            File::Json => export::json(&g, &names),
            File::LatexTable => export::latex_table(&g, &names),
            File::Report => handle::report(page).await.map_err(|error| error.to_string())?,
            File::Verdict => {
                let verdict = match untrack(|| answers.chosen_verdict()) {
                    Some(verdict) => verdict,
                    None => page.wait_in(Dialog::Export, || answers.chosen_verdict()).await?,
                };
                export::latex_verdict(
                    &derived.extensions.get_untracked(),
                    &names,
                    derived.pair.get_untracked(),
                    &verdict,
                )
            }
            File::Theorem => page.peek(theorem).ok_or("nothing is proved of this pair")?.to_latex(),
            File::Page => JsFuture::from(host::standalone(&page.peek(State::link).to_string()))
                .await?
                .as_string()
                .ok_or("the page is not text")?,
        })
    }
}

fn theorem(state: &State) -> Option<Proof> {
    let document = state.document();
    if state.broken_rule(&document.view.pair).is_some() { None } else { document.theorem() }
}

/// One of the function's pictures, which `Figure` draws from the document.
fn exportable(picture: Picture) -> Exportable {
    let name = FigureKind::from(picture).label();
    Exportable { name, size: Default::default(), control: None, scene: Callback::new(|_| None) }
}

#[component]
pub fn Exports() -> impl IntoView {
    let exportables: Exportables = expect_context();
    let sources @ Sources { page, derived, options, .. } = Sources {
        page: expect_context(),
        derived: expect_context(),
        answers: expect_context(),
        display: expect_context(),
        options: exportables.options,
    };
    let has_function = page.select(|view| view.tab != Tab::Experiment);
    let picture_groups = move || {
        let exists = |&picture: &Picture| picture == Picture::Profile || derived.size.get() > 1;
        let own = Picture::all().filter(|picture| has_function.get() && exists(picture));
        let all = own.map(exportable).chain(exportables.get());
        let files = |picture| vec![File::Svg(picture), File::Png(picture), File::Tikz(picture)];
        all.map(|picture| view! { <Group sources name=picture.name files=files(picture) /> })
            .collect_view()
    };
    let mut proofs = vec![File::Verdict, File::Report];
    if page.peek(theorem).is_some() {
        proofs.insert(1, File::Theorem);
    }
    view! {
        <div class="row export-options">
            <span class="caption">"Pictures for a"</span>
            <Segments
                name="Width"
                options=labelled()
                value=options.width
                on_change=move |width| options.width.set(width)
            />
            <Segments
                name="Colours"
                options=labelled()
                value=Signal::derive(move || sources.colours())
                on_change=move |colours| options.colours.set(Some(colours))
            />
            <Show when=move || has_function.get()>
                <Check value=options.has_probe on_change=move |has| options.has_probe.set(has)>
                    "With the probe"
                </Check>
            </Show>
        </div>
        {picture_groups}
        <Group sources name="Function" files=vec![File::Csv, File::Json, File::LatexTable] />
        <Group sources name="Proofs" files=proofs />
        <Group sources name="Whole app" files=vec![File::Page] />
        <p class="caption">
            "The whole app is one HTML file that works without a network. Import reads the function's files and the report back."
        </p>
        {files::may_be_forbidden().then(|| view! { <p class="remark">{DOWNLOAD_IN_FRAME}</p> })}
        <LatestNotice />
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
                sources.page.tell_error(format!("{name} could not be made: {cause}."));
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
