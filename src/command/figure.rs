//! `figure`: a picture as a file.

use std::path::PathBuf;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde_json::json;

use super::files::{Replacing, is_whole_figure};
use super::input::{Contents, Input};
use super::output::{Outcome, Style, note, noted_json, print};
use super::render::Drawing;
use crate::content::Wording;
use crate::document::{Choice, Document, Layout};
use crate::formats::figure::{Colours, FigureKind, FigureOptions, Width};
use crate::plot::{Figure, Typesetter};

#[derive(Args)]
pub struct Draw {
    #[command(flatten)]
    input: Input,
    /// The file to write. Its ending is .svg, .tex for TikZ, .pdf or .png
    #[arg(long, short, value_name = "FILE")]
    output: PathBuf,
    /// By default the first that the link shows
    #[arg(long, value_parser = choices::<FigureKind>())]
    picture: Option<FigureKind>,
    /// column, which is the default, narrow, half, slide, or a length such as 8cm
    #[arg(long)]
    width: Option<Width>,
    /// By default light
    #[arg(long, value_parser = choices::<Colours>())]
    colours: Option<Colours>,
    /// The two operators to draw; by default the link's, or S and M
    #[arg(long, num_args = 2, value_names = ["FIRST", "SECOND"], allow_hyphen_values = true)]
    #[arg(action = clap::ArgAction::Set)]
    compare: Vec<String>,
    /// Whether to draw the map's legend, and the notes under a picture
    #[arg(long, value_name = "BOOL")]
    key: Option<bool>,
    /// Whether to draw the probe, and the profile's line through it
    #[arg(long, value_name = "BOOL")]
    probe: Option<bool>,
    /// Whether to hatch regions
    #[arg(long, value_name = "BOOL")]
    hatching: Option<bool>,
    #[command(flatten)]
    replacing: Replacing,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum FileType {
    Svg,
    Tikz,
    Pdf,
    Png,
}

fn choices<T: Choice>() -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(T::all().map(T::key))
        .try_map(|key| T::with_key(&key).ok_or("no such choice"))
}

impl Draw {
    pub fn run(&self, style: Style) -> Outcome {
        let file_type = self.file_type()?;
        let contents = self.input.read()?.noted();
        let mut notes = contents.document().table.notes.clone();
        let typesetter =
            if file_type == FileType::Tikz { Typesetter::PdfLatex } else { Typesetter::Viewer };
        let kind = self.kind(&contents)?;
        let document = self.document(&contents, kind)?;
        let figure = Figure::new(&document, kind, self.options(&contents), typesetter)?;
        let bytes = match file_type {
            FileType::Svg => figure.svg().into_bytes(),
            FileType::Tikz => {
                notes.extend(figure.latex_note().inspect(|text| note(text)));
                figure.tikz().into_bytes()
            }
            FileType::Pdf => Drawing::new(&figure)?.pdf()?,
            FileType::Png => Drawing::new(&figure)?.png()?,
        };
        self.replacing.write(&self.output, &bytes, is_whole_figure)?;

        let (file, size) = (self.output.to_string_lossy(), figure.millimetres());
        let [width, height] =
            [size.width, size.height].map(|length| (10.0 * length).round() / 10.0);
        match style {
            Style::Json => {
                print(noted_json(json!({ "file": file, "millimetres": [width, height] }), &notes)?)
            }
            Style::Text => {
                print(format_args!("Wrote {file}: {}, {width} × {height} mm.", kind.key()))
            }
        }
    }

    fn file_type(&self) -> Outcome<FileType> {
        let ending = self.output.extension().unwrap_or_default().to_ascii_lowercase();
        match ending.to_str() {
            Some("svg") => Ok(FileType::Svg),
            Some("tex" | "tikz") => Ok(FileType::Tikz),
            Some("pdf") => Ok(FileType::Pdf),
            Some("png") => Ok(FileType::Png),
            _ => {
                let name = self.output.display();
                Err(format!("{name}: a figure's file ends in .svg, .tex, .pdf or .png").into())
            }
        }
    }

    fn document(&self, contents: &Contents, kind: FigureKind) -> Outcome<Document> {
        let mut document = contents.document().clone();
        if let [first, second] = &self.compare[..] {
            let pair;
            (document, pair) = document.with_operands([first, second])?;
            if pair[0] == pair[1] {
                return Err("--compare needs two different operators".into());
            }
            document.view.shown.clear();
            document.view.compare(pair);
        }
        // The page would draw other operators in their place, with a message that a file cannot show.
        let (wording, view) = (Wording::of(&document), &document.view);
        let mut drawn = view.pair.iter().chain(&view.shown);
        let cause = if view.layout == Layout::Loss && kind.follows_layout() {
            wording.no_loss().or_else(|| drawn.find_map(|&id| wording.no_form_as_loss(id)))
        } else {
            drawn.find_map(|&id| wording.undefined(id))
        };
        match cause {
            Some(cause) => Err(cause.into()),
            None => Ok(document),
        }
    }

    fn kind(&self, contents: &Contents) -> Outcome<FigureKind> {
        let view = &contents.document().view;
        match (self.picture, contents) {
            (Some(kind), _) => Ok(kind),
            (None, Contents::Figure(record)) => record.kind.ok_or_else(|| {
                "only the page can draw this chart again; --picture draws another of its link"
                    .into()
            }),
            (None, _) => {
                let mut shown = view
                    .pictures
                    .iter()
                    .map(|&picture| FigureKind::of(picture, view.possible_layout()));
                Ok(shown.find(|kind| kind.exists_for(view.size())).unwrap_or(FigureKind::Profile))
            }
        }
    }

    /// A figure's file gives the choices that the flags leave open.
    fn options(&self, contents: &Contents) -> FigureOptions {
        let given = match contents {
            Contents::Figure(record) => record.options,
            _ => FigureOptions::default(),
        };
        FigureOptions {
            width: self.width.unwrap_or(given.width),
            colours: self.colours.unwrap_or(given.colours),
            has_key: self.key.unwrap_or(given.has_key),
            has_probe: self.probe.unwrap_or(given.has_probe),
            has_hatching: self.hatching.unwrap_or(given.has_hatching),
        }
    }
}
