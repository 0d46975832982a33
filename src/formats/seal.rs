//! A checksum in a text that the explorer wrote, which tells whether anyone has changed it since.

const MARK: &str = " crc32=";

/// Version control may change the ends of lines, and nothing is lost by that.
fn checksum(text: &str) -> String {
    format!("{:08x}", crc32fast::hash(text.replace('\r', "").as_bytes()))
}

/// The text with its seal after the first `anchor`, which must stand in a comment or a tag.
pub fn sealed(text: &str, anchor: &str) -> String {
    text.replacen(anchor, &format!("{anchor}{MARK}{}", checksum(text)), 1)
}

/// Whether the text is as it was sealed, if it has a seal.
#[cfg(not(target_arch = "wasm32"))]
pub fn is_intact(text: &str) -> Option<bool> {
    let (before, rest) = text.split_once(MARK)?;
    let (stated, after) = rest.split_at_checked(8)?;
    Some(stated == checksum(&[before, after].concat()))
}
