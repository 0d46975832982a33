//! A long text as one value of a link: zlib, in URL-safe base64.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;

pub fn zip(text: &str) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(text.as_bytes(), 9))
}

/// Nothing if it is damaged, or would give more than `limit` bytes.
pub fn unzip(value: &str, limit: usize) -> Option<String> {
    // The link may have ended a sentence in a mail.
    let bytes = URL_SAFE_NO_PAD.decode(value.trim_end_matches(['.', ',', ')', '>'])).ok()?;
    String::from_utf8(decompress_to_vec_zlib_with_limit(&bytes, limit).ok()?).ok()
}
