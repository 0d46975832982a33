//! `open`: the page, in a browser.

use std::path::{Path, PathBuf};
use std::{env, fs};

use clap::Args;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_encode};
use serde_json::json;

use super::files::{MAX_FILE_BYTES, Replacing};
use super::input::{Contents, Input, ReadingFlags, link_in, load};
use super::output::{Outcome, Style, note, noted_json, print};
use crate::formats::import::{MAX_INPUT_BYTES, decode};
use crate::formats::lesson::{self, LessonImport};
use crate::formats::link::{Bookmark, Link, LinkedLesson};
use crate::formats::seal::{is_intact, sealed};

const NO_PAGE: &str = "\
this copy was built without the page. Give --page the address of a hosted explorer, or the file \
convex-extensions.html, which scripts/build writes to dist/ and the page's Export saves as Whole app. \
A copy installed from the crate that scripts/package makes has the page inside";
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
    #[command(flatten)]
    flags: ReadingFlags,
    /// A hosted explorer or a one-file app, in place of the page that is built in
    #[arg(long, value_name = "FILE_OR_ADDRESS")]
    page: Option<PathBuf>,
    /// Where to save the page, which then opens on INPUT; by default in your cache folder
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Only print the address
    #[arg(long)]
    no_browser: bool,
    #[command(flatten)]
    replacing: Replacing,
}

/// What the page opens on.
struct Opening {
    fragment: String,
    /// A saved page may be the only copy of a lesson, so it is never replaced unasked.
    is_lesson: bool,
    notes: Vec<String>,
}

impl Open {
    pub fn run(&self, built_page: &str, style: Style) -> Outcome {
        let opening = self.input.as_deref().map(|input| self.opening(input)).transpose()?;
        let notes = opening.as_ref().map_or(&[][..], |opening| &opening.notes);
        notes.iter().for_each(note);
        let hosted =
            self.page.as_deref().and_then(Path::to_str).filter(|page| page.contains("://"));
        let mut address = match hosted {
            Some(_) if self.output.is_some() => {
                return Err("--output needs the page as a file, and not its address".into());
            }
            Some(address) => address.split_once('#').map_or(address, |(page, _)| page).into(),
            None => self.save_page(built_page, opening.as_ref())?,
        };
        address.extend(opening.as_ref().map(|opening| format!("#{}", opening.fragment)));
        if !self.no_browser
            && let Err(error) = webbrowser::open(&address)
        {
            note(format_args!("No browser could be started ({error}). Open the address yourself."));
        }
        match style {
            Style::Json => print(noted_json(json!({ "address": address }), notes)?),
            Style::Text => print(address),
        }
    }

    fn opening(&self, path: &Path) -> Outcome<Opening> {
        let input = Input { input: path.into(), flags: self.flags };
        let contents = if link_in(path).is_some() {
            input.read()?
        } else {
            let bytes = load(path, MAX_INPUT_BYTES)?;
            if let Some(import) = decode(&bytes).ok().and_then(|text| lesson::recognise(&text)) {
                let refusal = |error| format!("{}: {error}", path.display());
                let LessonImport { lesson, omissions } = import.map_err(refusal)?;
                let fragment =
                    Bookmark::Whole(LinkedLesson::new(lesson).map_err(refusal)?).fragment();
                return Ok(Opening { fragment, is_lesson: true, notes: omissions });
            }
            input.interpret(&bytes)?
        };
        let notes = contents.document().table.notes.clone();
        let link = match contents {
            Contents::Link(link) => link,
            other => Link::from(other.document().clone()),
        };
        let is_lesson = matches!(link.bookmark, Some(Bookmark::Whole(_)));
        Ok(Opening { fragment: link.to_string(), is_lesson, notes })
    }

    /// Returns the file's address. The file holds the fragment too, since some systems drop that of
    /// a `file:` address on its way to the browser.
    fn save_page(&self, built_page: &str, opening: Option<&Opening>) -> Outcome<String> {
        let app = match &self.page {
            Some(path) => String::from_utf8_lossy(&load(path, MAX_FILE_BYTES)?).into_owned(),
            None if built_page.is_empty() => return Err(NO_PAGE.into()),
            None => built_page.into(),
        };
        let page = opening_on(&app, opening).ok_or(
            "--page is not the one-file app; give convex-extensions.html, or an address with ://",
        )?;
        let (path, replacing) = match &self.output {
            Some(path) => (path.clone(), self.replacing),
            None => (cached_page()?, Replacing { force: true }),
        };
        let is_source = |source: &PathBuf| source.canonicalize().ok() == path.canonicalize().ok();
        let is_expendable = |old: &[u8]| {
            let is_ours =
                |old: &str| old == app && !app.contains(STATE_TAG) || is_intact(old) == Some(true);
            !self.page.as_ref().is_some_and(is_source) && str::from_utf8(old).is_ok_and(is_ours)
        };
        replacing.write(&path, page.as_bytes(), is_expendable)?;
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

/// The page with `opening` in place of any that it was saved with, if it is the one-file app.
fn opening_on(page: &str, opening: Option<&Opening>) -> Option<String> {
    let (head, body) = page.split_once("</head>").filter(|(_, body)| body.contains(CODE_TAG))?;
    let Some(opening) = opening else { return Some(page.into()) };
    // A saved page has the tag last in its head.
    let head = head.split_once(STATE_TAG).map_or(head, |(before, _)| before);
    let content = opening.fragment.replace('&', "&amp;").replace('"', "&quot;");
    let tag = format!("{STATE_TAG} content=\"{content}\"");
    let page = format!("{head}{tag}></head>{body}");
    Some(if opening.is_lesson { page } else { sealed(&page, &tag) })
}
