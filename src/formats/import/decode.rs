//! From bytes as saved to text with `\n` for every line end.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::Encoding;

use super::ReadError;
use super::error::Cause;

pub const MAX_INPUT_BYTES: usize = 1_000_000;

/// Lets a file be refused before it is loaded.
pub fn check_size(bytes: usize) -> Result<(), ReadError> {
    if bytes > MAX_INPUT_BYTES { Err(Cause::TooLarge.into()) } else { Ok(()) }
}

pub fn decode(bytes: &[u8]) -> Result<String, ReadError> {
    // The detector is slow beyond ASCII, and a table of points can have 200 MB.
    let end = bytes.len().min(Encoding::ascii_valid_up_to(bytes) + MAX_INPUT_BYTES);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[..end], end == bytes.len());
    // Without a Western hint, it misreads £, ½ and Ø in a short file.
    let (text, ..) = detector.guess(Some(b"fr"), Utf8Detection::Allow).decode(bytes);
    if text.contains('\0') {
        return Err(Cause::NotText.into());
    }
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}
