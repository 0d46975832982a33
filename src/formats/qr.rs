//! A link as a QR code.

use std::fmt::Write;

use qrcodegen::{QrCode, QrCodeEcc};

/// The white border that a scanner needs, in modules.
const BORDER: i32 = 4;
/// With more modules to a side than this, the back of a hall cannot scan it.
const DENSEST_FOR_A_HALL: i32 = 105;

pub struct Code {
    /// In modules, with the border.
    pub side: i32,
    /// The dark modules, as an SVG path.
    pub path: String,
    pub is_dense: bool,
}

impl Code {
    /// Nothing if the text is too long for any code.
    pub fn new(text: &str) -> Option<Self> {
        let code = QrCode::encode_text(text, QrCodeEcc::Low).ok()?;
        let mut path = String::new();
        for (y, x) in itertools::iproduct!(0..code.size(), 0..code.size()) {
            if code.get_module(x, y) {
                write!(path, "M{} {}h1v1h-1z", x + BORDER, y + BORDER)
                    .expect("a string takes text");
            }
        }
        Some(Self {
            side: code.size() + 2 * BORDER,
            path,
            is_dense: code.size() > DENSEST_FOR_A_HALL,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_longer_link_is_denser_and_then_refused() {
        let code = |length| Code::new(&"x".repeat(length)).map(|code| code.is_dense);
        assert_eq!([400, 2000, 3000].map(code), [Some(false), Some(true), None]);
    }
}
