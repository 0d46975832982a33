//! The choices for a figure, and the line in its file that records them with its link.

use std::fmt;
use std::str::FromStr;

use super::import::excerpt;
use super::link::{Link, LinkError};
use crate::document::{Choice, Document, Layout, Picture};

/// What a record starts with. Its format follows.
const MARK: &str = "convex-extensions-figure:";
const FORMAT: &str = "1";
const PNG_SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";
/// The length of the signature and the header chunk, which stand first in every PNG.
const PNG_HEADER: usize = 33;

/// The pictures that follow from a document alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FigureKind {
    Surfaces,
    Map,
    Profile,
    Atlas,
    Locator,
    Bounds,
    Order,
    Gaps,
}

impl Choice for FigureKind {
    const CHOICES: &[(Self, &str, &str)] = &[
        (Self::Surfaces, "surfaces", "Surfaces"),
        (Self::Map, "map", "Map"),
        (Self::Profile, "profile", "Profile"),
        (Self::Atlas, "atlas", "Atlas"),
        (Self::Locator, "locator", "Corners"),
        (Self::Bounds, "bounds", "Bounds"),
        (Self::Order, "order", "Order for this g"),
        (Self::Gaps, "gaps", "Gaps"),
    ];
}

impl FigureKind {
    /// What the page draws as `picture` in this layout.
    pub fn of(picture: Picture, layout: Layout) -> Self {
        match picture {
            Picture::Surfaces if layout == Layout::Atlas => Self::Atlas,
            Picture::Surfaces => Self::Surfaces,
            Picture::Map => Self::Map,
            Picture::Profile => Self::Profile,
        }
    }

    /// Whether it shows losses in that layout. The others are always of the cube.
    pub fn follows_layout(self) -> bool {
        matches!(self, Self::Surfaces | Self::Map | Self::Profile)
    }

    /// One element has no slice to draw, and two have only one.
    pub fn exists_for(self, elements: usize) -> bool {
        match self {
            Self::Atlas => elements > 2,
            Self::Surfaces | Self::Map | Self::Locator => elements > 1,
            Self::Profile | Self::Bounds | Self::Order | Self::Gaps => true,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Width {
    /// On paper, in millimetres.
    Paper(f64),
    /// The text of a beamer slide, with larger type and a limit to the height.
    Slide,
}

impl Choice for Width {
    const CHOICES: &[(Self, &str, &str)] = &[
        (Self::COLUMN, "column", "Column"),
        (Self::Paper(80.0), "narrow", "Narrow"),
        (Self::Paper(57.0), "half", "Half"),
        (Self::Slide, "slide", "Slide"),
    ];
}

impl Width {
    /// Fits the text of LaTeX's `article`, even after a paragraph's indent.
    pub const COLUMN: Self = Self::Paper(115.0);

    pub fn millimetres(self) -> f64 {
        match self {
            Self::Paper(millimetres) => millimetres,
            Self::Slide => 107.0,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "“{0}” is not a width; use column, narrow, half, slide, or 4cm to 50cm in cm, mm, in or pt"
)]
pub struct WidthError(String);

impl FromStr for Width {
    type Err = WidthError;

    fn from_str(text: &str) -> Result<Self, WidthError> {
        let units = [("cm", 10.0), ("mm", 1.0), ("in", 25.4), ("pt", 25.4 / 72.27)];
        let length = units.into_iter().find_map(|(unit, millimetres)| {
            Some(millimetres * text.strip_suffix(unit)?.trim().parse::<f64>().ok()?)
        });
        let paper = length.filter(|length| (40.0..=500.0).contains(length)).map(Self::Paper);
        paper.or(Self::with_key(text)).ok_or_else(|| WidthError(excerpt(text)))
    }
}

impl fmt::Display for Width {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Paper(millimetres) => write!(f, "{millimetres}mm"),
            Self::Slide => f.write_str(self.key()),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colours {
    Light,
    Dark,
    Grey,
}

impl Choice for Colours {
    const CHOICES: &[(Self, &str, &str)] = &[
        (Self::Light, "light", "Light"),
        (Self::Dark, "dark", "Dark"),
        (Self::Grey, "grey", "Greyscale"),
    ];
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FigureOptions {
    pub width: Width,
    pub colours: Colours,
    /// The map's legend, and the notes under a picture.
    pub has_key: bool,
    /// With the probe goes the profile's line through it.
    pub has_probe: bool,
    pub has_hatching: bool,
}

impl Default for FigureOptions {
    fn default() -> Self {
        Self {
            width: Width::COLUMN,
            colours: Colours::Light,
            has_key: true,
            has_probe: true,
            has_hatching: true,
        }
    }
}

/// All that it takes to draw a figure again.
#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    /// Nothing for a picture that takes more than the document, such as the experiment's.
    pub kind: Option<FigureKind>,
    pub options: FigureOptions,
    pub document: Document,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum RecordError {
    #[error("the figure has format “{0}”, which needs a newer version of the explorer")]
    Format(String),
    #[error("the figure’s record is cut short")]
    CutShort,
    #[error("the figure’s record has “{0}”, which is not one of its choices")]
    Choice(String),
    #[error("the figure’s link cannot be opened: {0}")]
    Link(#[from] LinkError),
}

/// One line of ASCII with no spaces. The semicolon at its end shows that it is whole.
impl fmt::Display for Record {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let FigureOptions { width, colours, has_key, has_probe, has_hatching } = self.options;
        let [key, probe, hatching] = [has_key, has_probe, has_hatching].map(u8::from);
        write!(f, "{MARK}{FORMAT}")?;
        if let Some(kind) = self.kind {
            write!(f, ",picture={}", kind.key())?;
        }
        write!(
            f,
            ",width={width},colours={},key={key},probe={probe},hatching={hatching}",
            colours.key()
        )?;
        let document = match self.kind {
            Some(FigureKind::Order | FigureKind::Bounds) => self.document.as_listed(),
            _ => self.document.as_drawn(),
        };
        write!(f, "#{};", Link::from(document))
    }
}

impl Record {
    /// Reads the record in an SVG, TikZ, PDF or PNG file, or gives `None` if there is none.
    pub fn find(file: &[u8]) -> Option<Result<Self, RecordError>> {
        let start = file.windows(MARK.len()).position(|window| window == MARK.as_bytes())?;
        let rest = &file[start + MARK.len()..];
        let line = rest.split(|byte| !byte.is_ascii_graphic()).next()?;
        // A drawing program that saves the SVG again may write its ampersands as entities.
        Some(Self::read(&String::from_utf8_lossy(line).replace("&amp;", "&")))
    }

    fn read(line: &str) -> Result<Self, RecordError> {
        let (choices, rest) = line.split_once('#').ok_or(RecordError::CutShort)?;
        let (format, choices) = choices.split_once(',').unwrap_or((choices, ""));
        if format != FORMAT {
            return Err(RecordError::Format(excerpt(format)));
        }
        let (fragment, _) = rest.split_once(';').ok_or(RecordError::CutShort)?;
        let document = fragment.parse::<Link>()?.document;
        let mut record = Self { kind: None, options: FigureOptions::default(), document };
        for setting in choices.split_terminator(',') {
            record.set(setting).ok_or_else(|| RecordError::Choice(excerpt(setting)))?;
        }
        Ok(record)
    }

    fn set(&mut self, setting: &str) -> Option<()> {
        match setting.split_once('=')? {
            ("picture", kind) => self.kind = Some(FigureKind::with_key(kind)?),
            ("width", width) => self.options.width = width.parse().ok()?,
            ("colours", colours) => self.options.colours = Colours::with_key(colours)?,
            ("key", flag @ ("0" | "1")) => self.options.has_key = flag == "1",
            ("probe", flag @ ("0" | "1")) => self.options.has_probe = flag == "1",
            ("hatching", flag @ ("0" | "1")) => self.options.has_hatching = flag == "1",
            _ => return None,
        }
        Some(())
    }

    /// The image, if it is a PNG, with this record as its comment and with its resolution, so that
    /// LaTeX includes it at its size.
    pub fn added_to_png(&self, image: &[u8], pixels_per_metre: u32) -> Option<Vec<u8>> {
        if !image.starts_with(PNG_SIGNATURE) {
            return None;
        }
        let (header, rest) = image.split_at_checked(PNG_HEADER)?;
        let comment = png_chunk(format!("tEXtComment\0{self}").as_bytes())?;
        let (per_unit, metre) = (pixels_per_metre.to_be_bytes(), [1]);
        let resolution = png_chunk(&[&b"pHYs"[..], &per_unit, &per_unit, &metre].concat())?;
        Some([header, &comment, &resolution, rest].concat())
    }
}

/// Four letters and their data, between their length and their checksum.
fn png_chunk(contents: &[u8]) -> Option<Vec<u8>> {
    let length = u32::try_from(contents.len() - 4).ok()?;
    Some([&length.to_be_bytes(), contents, &crc32fast::hash(contents).to_be_bytes()].concat())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn record() -> Record {
        let options = FigureOptions {
            width: "3in".parse().unwrap(),
            has_key: false,
            ..FigureOptions::default()
        };
        let document =
            Document::built_in("v=1&g=0,1,1,3&names=%5D%5D%3E,%D0%96%20x&own1=g(i);0&show=U1");
        Record { kind: Some(FigureKind::Map), options, document }
    }

    #[test]
    fn a_record_reads_back_from_any_file() {
        let (record, line) = (record(), record().to_string());
        let png = [PNG_SIGNATURE, &[0; 40]].concat();
        for file in [
            format!("% {line}\r\n\\begin").into_bytes(),
            format!("<metadata>{}</metadata>", line.replace('&', "&amp;")).into_bytes(),
            record.added_to_png(&png, 11_811).unwrap(),
        ] {
            assert_eq!(Record::find(&file), Some(Ok(record.clone())));
        }
        assert_eq!(Record::find(&png), None);
    }

    #[test]
    fn the_released_format_opens() {
        let record =
            Record::find(include_bytes!("../../tests/data/formats/figure-1.tex")).unwrap().unwrap();
        assert_eq!(record.kind, Some(FigureKind::Profile));
        assert_eq!(
            (record.options.width, record.options.colours),
            (Width::Paper(57.0), Colours::Grey)
        );
        assert_eq!(record.document.table, Document::built_in("v=1&g=0,-2").table);
    }

    #[test]
    fn a_damaged_record_is_refused() {
        let line = record().to_string();
        for end in MARK.len()..line.len() {
            assert_eq!(Record::find(&line.as_bytes()[..end]), Some(Err(RecordError::CutShort)));
        }
        let error =
            |old, new| Record::find(line.replacen(old, new, 1).as_bytes()).unwrap().unwrap_err();
        assert_eq!(error(":1,", ":2,"), RecordError::Format("2".into()));
        assert_eq!(error("key=0", "key=no"), RecordError::Choice("key=no".into()));
        assert!(matches!(error("g=0,", "g="), RecordError::Link(_)));
    }

    #[test]
    fn a_width_is_a_name_or_a_length() {
        assert_eq!("8cm".parse::<Width>(), "narrow".parse());
        for bad in ["8", "1cm", "NaNcm", "infmm", "-8cm", "cm", ""] {
            assert!(bad.parse::<Width>().is_err(), "{bad}");
        }
    }
}
