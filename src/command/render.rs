//! A figure's SVG as PDF or PNG, with fonts that are part of the program.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use itertools::Itertools;
use pdf_writer::{Content, Finish, Name, Pdf, Rect, Ref};
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::fontdb::{Database, Source};
use resvg::usvg::layout::PositionedGlyph;
use resvg::usvg::{Group, Node, Options, Tree};

use super::output::Outcome;
use crate::plot::Figure;

const MILLIMETRES_PER_INCH: f64 = 25.4;
const POINTS_PER_INCH: f64 = 72.0;
const PIXELS_PER_INCH: f64 = 300.0;

pub struct Drawing<'a> {
    figure: &'a Figure,
    tree: Tree,
}

impl<'a> Drawing<'a> {
    /// The machine's own fonts serve only for characters that DejaVu lacks, so that a figure is the
    /// same everywhere. A label that no font can draw is refused.
    pub fn new(figure: &'a Figure) -> Outcome<Self> {
        let (svg, mut fonts) = (figure.svg(), Database::new());
        for font in [dejavu::sans::regular(), dejavu::sans::bold()] {
            fonts.load_font_source(Source::Binary(Arc::new(font)));
        }
        let mut tree = lay_out(&svg, fonts.clone())?;
        if !lacking(tree.root()).is_empty() {
            fonts.load_system_fonts();
            tree = lay_out(&svg, fonts)?;
        }
        let missing = lacking(tree.root()).iter().join("");
        if !missing.is_empty() {
            let cause = format!("no font on this machine can draw “{missing}” in a PDF or a PNG");
            return Err(format!("{cause}; change the name, or write an SVG").into());
        }
        Ok(Self { figure, tree })
    }

    /// Its width and height, in units of which so many make an inch.
    fn size(&self, per_inch: f64) -> [f32; 2] {
        let size = self.figure.millimetres() * (per_inch / MILLIMETRES_PER_INCH);
        [size.width as f32, size.height as f32]
    }

    /// One page of the figure's size. The record is its first object, where a reader looks for it.
    pub fn pdf(&self) -> Outcome<Vec<u8>> {
        let (objects, picture) = svg2pdf::to_chunk(&self.tree, Default::default())
            .map_err(|error| format!("the PDF could not be made: {error}"))?;
        let mut next = Ref::new(1);
        let [record, catalog, pages, page, contents] = std::array::from_fn(|_| next.bump());
        let mut numbers = HashMap::new();
        let objects = objects.renumber(|old| *numbers.entry(old).or_insert_with(|| next.bump()));

        let ([width, height], name) = (self.size(POINTS_PER_INCH), Name(b"Picture"));
        let mut pdf = Pdf::new();
        // pdfLaTeX warns of any later version.
        pdf.set_version(1, 5);
        pdf.stream(record, self.figure.record.to_string().as_bytes());
        pdf.catalog(catalog).pages(pages).pair(Name(b"ConvexExtensionsFigure"), record);
        pdf.pages(pages).kids([page]).count(1);
        let mut sheet = pdf.page(page);
        sheet.parent(pages).media_box(Rect::new(0.0, 0.0, width, height)).contents(contents);
        sheet.resources().x_objects().pair(name, numbers[&picture]);
        sheet.finish();
        let mut painting = Content::new();
        painting.transform([width, 0.0, 0.0, height, 0.0, 0.0]).x_object(name);
        pdf.stream(contents, &painting.finish());
        pdf.extend(&objects);
        Ok(pdf.finish())
    }

    pub fn png(&self) -> Outcome<Vec<u8>> {
        let [width, height] = self.size(PIXELS_PER_INCH).map(f32::round);
        let mut canvas =
            Pixmap::new(width as u32, height as u32).ok_or("the figure is too large for a PNG")?;
        let size = self.tree.size();
        let scale = Transform::from_scale(width / size.width(), height / size.height());
        resvg::render(&self.tree, scale, &mut canvas.as_mut());
        // The paper covers the whole picture, so no pixel needs its opacity.
        let colours = canvas.pixels().iter().map(|pixel| pixel.demultiply());
        let bytes = colours.flat_map(|colour| [colour.red(), colour.green(), colour.blue()]);

        let mut image = Vec::new();
        let mut encoder = png::Encoder::new(&mut image, canvas.width(), canvas.height());
        let per_metre = (1000.0 * PIXELS_PER_INCH / MILLIMETRES_PER_INCH).round() as u32;
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_compression(png::Compression::Default);
        encoder.write_header()?.write_image_data(&bytes.collect_vec())?;
        Ok(self
            .figure
            .record
            .added_to_png(&image, per_metre)
            .ok_or("the PNG could not take its record")?)
    }
}

fn lay_out(svg: &str, mut fonts: Database) -> Outcome<Tree> {
    fonts.set_sans_serif_family("DejaVu Sans");
    Ok(Tree::from_str(svg, &Options { fontdb: Arc::new(fonts), ..Options::default() })?)
}

/// The characters that were set as a font's first glyph, which is its box, or as a bitmap, as a
/// font of emoji has them. A bitmap would be left blank.
fn lacking(group: &Group) -> BTreeSet<&str> {
    let mut found = BTreeSet::new();
    for node in group.children() {
        match node {
            Node::Group(group) => found.extend(lacking(group)),
            Node::Text(text) => {
                let glyphs = text.layouted().iter().flat_map(|span| &span.positioned_glyphs);
                let has_bitmap = has_image(text.flattened());
                let is_lacking = |glyph: &&PositionedGlyph| {
                    glyph.id.0 == 0 || has_bitmap && !glyph.text.is_ascii()
                };
                found.extend(glyphs.filter(is_lacking).map(|glyph| &*glyph.text));
            }
            Node::Path(_) | Node::Image(_) => {}
        }
    }
    found
}

fn has_image(group: &Group) -> bool {
    group.children().iter().any(|node| match node {
        Node::Group(group) => has_image(group),
        other => matches!(other, Node::Image(_)),
    })
}
