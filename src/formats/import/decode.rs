//! From bytes as saved to text with `\n` for every line end.

use super::ReadError;
use super::error::Cause;

pub const MAX_INPUT_BYTES: usize = 1_000_000;

/// What Windows-1252 has at 0x80 to 0x9F. Everywhere else it agrees with Unicode.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Lets a file be refused before it is loaded.
pub fn check_size(bytes: usize) -> Result<(), ReadError> {
    if bytes > MAX_INPUT_BYTES { Err(Cause::TooLarge.into()) } else { Ok(()) }
}

/// Takes UTF-8, UTF-16 or Windows-1252, of any length.
pub fn decode(bytes: &[u8]) -> Result<String, ReadError> {
    // Without a byte-order mark, UTF-16 shows in the zero half of its ASCII characters.
    let zeros = |offset| bytes.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    let text = match bytes {
        [0xff, 0xfe, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] => utf16(bytes, u16::from_be_bytes),
        _ if 4 * zeros(1) > bytes.len() => utf16(bytes, u16::from_le_bytes),
        _ if 4 * zeros(0) > bytes.len() => utf16(bytes, u16::from_be_bytes),
        _ => str::from_utf8(bytes)
            .map_or_else(|_| bytes.iter().map(windows_1252).collect(), String::from),
    };
    if text.contains('\0') {
        return Err(Cause::NotText.into());
    }
    Ok(text
        .trim_start_matches('\u{feff}')
        .trim_end_matches('\u{1a}')
        .replace("\r\n", "\n")
        .replace('\r', "\n"))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())
}

fn windows_1252(&byte: &u8) -> char {
    let special = byte.checked_sub(0x80).and_then(|offset| WINDOWS_1252.chars().nth(offset.into()));
    special.unwrap_or(byte.into())
}
