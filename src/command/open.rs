//! `open`: the page, in a browser.

use std::path::{Path, PathBuf};
use std::{env, fs};

use clap::Args;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_encode};
use serde_json::json;

use super::input::{Contents, Input, check_is_not_input, link_in, load};
use super::output::{Outcome, Style, note, print, write_file};
use crate::formats::import::{MAX_INPUT_BYTES, Order};
use crate::formats::lesson::{self, LessonImport};
use crate::formats::link::{Bookmark, Link, LinkedLesson};

const NO_PAGE: &str = "\
this copy was built without the page. Give --page the address of a hosted explorer, or the file \
convex-extensions.html, which scripts/build writes to dist/ and the page's Export saves as Whole app. \
A copy installed from the crate that scripts/package makes has the page inside";
/// Far more than the one-file app takes.
const MAX_PAGE_BYTES: usize = 100_000_000;
/// Where the one-file app holds its code.
const CODE_TAG: &str = "<script id=\"wasm\"";
/// Where `assets/boot.js` looks for a fragment if the address has none.
const STATE_TAG: &str = "<meta name=\"convex-extensions-state\"";
const ESCAPED_IN_PATH: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b':').remove(b'.').remove(b'-').remove(b'_');

#[derive(Args)]
pub struct Open {
    /// A function, a figure or a lesson: a file, - for standard input, or a link
    input: Option<PathBuf>,
    /// The order of a list without labels: size or binary
    #[arg(long)]
    order: Option<Order>,
    /// A hosted explorer or a one-file app, in place of the page that is built in
    #[arg(long, value_name = "FILE_OR_ADDRESS")]
    page: Option<PathBuf>,
    /// Where to save the page, which then opens on INPUT; by default in your cache folder
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Only print the address
    #[arg(long)]
    no_browser: bool,
}

impl Open {
    pub fn run(&self, built_page: &str, style: Style) -> Outcome {
        let fragment = self.input.as_deref().map(|input| self.fragment(input)).transpose()?;
        if let (Some(output), Some(input)) = (&self.output, &self.input) {
            check_is_not_input(output, input)?;
        }
        let hosted =
            self.page.as_deref().and_then(Path::to_str).filter(|page| page.contains("://"));
        let mut address = match hosted {
            Some(_) if self.output.is_some() => {
                return Err("--output needs the page as a file, and not its address".into());
            }
            Some(address) => address.split_once('#').map_or(address, |(page, _)| page).into(),
            None => self.save_page(built_page, fragment.as_deref())?,
        };
        address.extend(fragment.map(|fragment| format!("#{fragment}")));
        if !self.no_browser
            && let Err(error) = opener::open_browser(&address)
        {
            note(format_args!("No browser could be started ({error}). Open the address yourself."));
        }
        match style {
            Style::Json => print(json!({ "address": address })),
            Style::Text => print(address),
        }
    }

    fn fragment(&self, path: &Path) -> Outcome<String> {
        let input = Input { input: path.into(), order: self.order };
        let contents = if link_in(path).is_some() {
            input.read()?
        } else {
            let bytes = load(path, MAX_INPUT_BYTES)?;
            if let Some(import) = lesson::recognise(&bytes) {
                let refusal = |error| format!("{}: {error}", path.display());
                let LessonImport { lesson, omissions } = import.map_err(refusal)?;
                omissions.iter().for_each(note);
                return Ok(Bookmark::Whole(LinkedLesson::new(lesson).map_err(refusal)?).fragment());
            }
            input.interpret(&bytes)?
        };
        Ok(match contents.noted() {
            Contents::Link(link) => link.to_string(),
            other => Link::from(other.document().clone()).to_string(),
        })
    }

    /// Returns the file's address. The file holds the fragment too, since some systems drop that of
    /// a `file:` address on its way to the browser.
    fn save_page(&self, built_page: &str, fragment: Option<&str>) -> Outcome<String> {
        let page = match &self.page {
            Some(path) => String::from_utf8_lossy(&load(path, MAX_PAGE_BYTES)?).into_owned(),
            None if built_page.is_empty() => return Err(NO_PAGE.into()),
            None => built_page.into(),
        };
        let page = opening_on(&page, fragment).ok_or(
            "--page is not the one-file app; give convex-extensions.html, or an address with ://",
        )?;
        let path = self.output.clone().map_or_else(cached_page, Ok)?;
        write_file(&path, page.as_bytes())?;
        let path = std::path::absolute(path)?;
        let slashed = |&byte: &u8| if std::path::is_separator(byte.into()) { b'/' } else { byte };
        let bytes: Vec<u8> = path.as_os_str().as_encoded_bytes().iter().map(slashed).collect();
        let escaped = percent_encode(&bytes, ESCAPED_IN_PATH).to_string();
        Ok(format!("file:///{}", escaped.trim_start_matches('/')))
    }
}

/// Always the same file, because a browser may keep recent work apart for each.
fn cached_page() -> Outcome<PathBuf> {
    let chosen = env::var_os("XDG_CACHE_HOME").filter(|path| !path.is_empty()).map(PathBuf::from);
    let cache = chosen.or_else(|| Some(env::home_dir()?.join(".cache")));
    let folder = cache.ok_or("there is no home folder; give --output")?.join("convex-extensions");
    fs::create_dir_all(&folder)
        .map_err(|error| format!("{}: {error}; give --output", folder.display()))?;
    Ok(folder.join("convex-extensions.html"))
}

/// The page with `fragment` in place of any that it was saved with, if it is the one-file app.
fn opening_on(page: &str, fragment: Option<&str>) -> Option<String> {
    let (head, body) = page.split_once("</head>").filter(|(_, body)| body.contains(CODE_TAG))?;
    let Some(fragment) = fragment else { return Some(page.into()) };
    // A saved page has the tag last in its head.
    let head = head.split_once(STATE_TAG).map_or(head, |(before, _)| before);
    let content = fragment.replace('&', "&amp;").replace('"', "&quot;");
    Some(format!("{head}{STATE_TAG} content=\"{content}\"></head>{body}"))
}
