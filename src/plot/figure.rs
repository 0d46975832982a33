//! A picture as a file for a paper or a slide. It is laid out for its width, so its labels keep
//! their size, and those that find no room are left out.

use std::sync::Arc;

use itertools::Itertools;
use kurbo::Size;

use super::paint::svg_with;
use super::pictures::Pictures;
use super::scene::Scene;
use super::style::Palette;
use super::tikz::{POINTS, tikz};
use crate::document::{Choice, Document, Extra, Layout};
use crate::formats::figure::{Colours, FigureKind, FigureOptions, Record, Width};
use crate::formats::seal::sealed;
use crate::set_function::Names;
use crate::text::is_settable;

/// A pixel of a scene on paper, in millimetres.
const PIXEL: f64 = POINTS * 25.4 / 72.27;
/// Type of 10 pt, for 8 pt on paper.
const SLIDE_MAGNIFICATION: f64 = 1.25;
/// What a title leaves of a beamer slide, in millimetres.
const SLIDE_HEIGHT: f64 = 72.0;
/// A narrow figure gets up to this height to make up for it, in pixels.
const LEAST_HEIGHT: f64 = 240.0;
/// The same for a chart, which has its legend inside.
const LEAST_CHART_HEIGHT: f64 = 380.0;

/// Who sets a figure's text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Typesetter {
    /// Whatever shows the SVG or paints the PNG.
    Viewer,
    /// It lacks most scripts, so the names that are in those get stand-ins.
    PdfLatex,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the picture “{}” needs at least {} elements", .0.key(), if .0.exists_for(2) { "two" } else { "three" })]
pub struct TooFewElements(FigureKind);

#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub scene: Scene,
    pub record: Record,
    /// Each name that pdfLaTeX cannot set, and what stands for it.
    stand_ins: Vec<[String; 2]>,
}

/// Gives plain names to what pdfLaTeX cannot set, and returns each old name with the new one.
fn rename_for_latex(document: &mut Document) -> Vec<[String; 2]> {
    let (mut stand_ins, size) = (Vec::new(), document.table.size());
    let is_plain = |name: &str| name.chars().all(is_settable);
    // All the elements get letters, since one of them may be called by another's letter.
    if !document.table.names.first(size).iter().all(|name| is_plain(name)) {
        let old = std::mem::take(&mut document.table.names);
        let letters = Names::default();
        let pairs = (0..size).map(|element| [old.get(element), letters.get(element)]);
        stand_ins.extend(pairs.filter(|[old, new]| old != new).map(|pair| pair.map(String::from)));
    }
    for definition in document.operators.own().to_vec() {
        if !is_plain(&definition.symbol)
            && let Some(slopes) = definition.slopes()
        {
            let id = definition.id;
            document
                .operators
                .define(id, id.key(), slopes.clone())
                .expect("a slot's key is a name for it");
            stand_ins.push([definition.symbol, id.key().into()]);
        }
    }
    stand_ins
}

impl Figure {
    pub fn new(
        document: &Document,
        kind: FigureKind,
        options: FigureOptions,
        typesetter: Typesetter,
    ) -> Result<Self, TooFewElements> {
        if !kind.exists_for(document.table.size()) {
            return Err(TooFewElements(kind));
        }
        let mut drawn = document.clone();
        if !kind.follows_layout() {
            drawn.view.set_layout(Layout::Overlay);
        }
        let stand_ins = match typesetter {
            Typesetter::Viewer => Vec::new(),
            Typesetter::PdfLatex => rename_for_latex(&mut drawn),
        };
        let mut pictures = Pictures::new(drawn);
        let data = Arc::make_mut(&mut pictures.data);
        data.has_key = options.has_key;
        data.has_hatching = options.has_hatching;
        if !options.has_hatching {
            data.extras.retain(|&extra| extra != Extra::Stripes);
        }
        if !options.has_probe {
            (pictures.marks.probe, pictures.marks.line) = (None, None);
        }
        let aspect = match kind {
            FigureKind::Surfaces | FigureKind::Map | FigureKind::Locator => 0.8,
            FigureKind::Atlas if document.table.size() > 3 => 1.0,
            FigureKind::Atlas => 0.4,
            _ => 0.6,
        };
        let scene = pictures.scene(
            kind,
            layout_size(options.width, aspect, LEAST_HEIGHT),
            &palette(options.colours, &pictures.document),
        );
        let record = Record { kind: Some(kind), options, document: document.clone() };
        Ok(Self { scene: enlarged(scene, options.width), record, stand_ins })
    }

    /// A figure of a picture that takes more than the document, if `lay_out` has it ready. It
    /// keeps the proportions of its `usual` size, unless that leaves a chart too low.
    pub fn of_scene(
        document: &Document,
        usual: Size,
        options: FigureOptions,
        lay_out: impl FnOnce(Size, Palette) -> Option<Scene>,
    ) -> Option<Self> {
        let size = layout_size(
            options.width,
            usual.height / usual.width,
            usual.height.min(LEAST_CHART_HEIGHT),
        );
        let scene = lay_out(size, palette(options.colours, document))?;
        let record = Record { kind: None, options, document: document.clone() };
        Some(Self { scene: enlarged(scene, options.width), record, stand_ins: Vec::new() })
    }

    /// Its size on paper.
    pub fn millimetres(&self) -> Size {
        self.scene.size * PIXEL
    }

    pub fn svg(&self) -> String {
        let Size { width, height } = self.millimetres();
        let size = format!("width=\"{width:.1}mm\" height=\"{height:.1}mm\"");
        let record = self.record.to_string();
        let metadata = format!("<metadata><![CDATA[{record}]]></metadata>\n");
        sealed(&svg_with(&self.scene, &size, &metadata), &record)
    }

    pub fn tikz(&self) -> String {
        let note = self.latex_note().map(|note| format!("% {note}\n")).unwrap_or_default();
        let record = self.record.to_string();
        sealed(&format!("% {record}\n{note}{}", tikz(&self.scene)), &record)
    }

    /// What the TikZ has in place of text that pdfLaTeX cannot set, if there is any.
    pub fn latex_note(&self) -> Option<String> {
        let renamed = self.stand_ins.iter().map(|[old, new]| format!("“{new}” for “{old}”"));
        let characters = self.scene.texts().flat_map(|(_, text)| text.words.chars());
        let lacking =
            characters.filter(|&c| !is_settable(c)).unique().map(|c| format!("“?” for “{c}”"));
        let changes = renamed.chain(lacking).join(", ");
        (!changes.is_empty())
            .then(|| format!("pdfLaTeX cannot set every name, so the TikZ has {changes}."))
    }
}

fn palette(colours: Colours, document: &Document) -> Palette {
    match colours {
        Colours::Light => Palette::LIGHT,
        Colours::Dark => Palette::DARK,
        Colours::Grey => Palette::greyscale(document.view.pair),
    }
}

/// In pixels, before a slide is magnified.
fn layout_size(width: Width, aspect: f64, least_height: f64) -> Size {
    let across = width.millimetres() / PIXEL;
    match width {
        Width::Paper(_) => Size::new(across, (across * aspect).max(least_height)),
        Width::Slide => Size::new(across, SLIDE_HEIGHT / PIXEL) / SLIDE_MAGNIFICATION,
    }
}

fn enlarged(scene: Scene, width: Width) -> Scene {
    if width == Width::Slide { scene.magnified(SLIDE_MAGNIFICATION) } else { scene }
}
