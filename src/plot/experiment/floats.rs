//! The experiment's floats, in words.

/// With a true minus sign, and the digits that tell multiples of `step` apart.
pub fn label(value: f64, step: f64) -> String {
    let places = -(step.log10() + 1e-9).floor();
    let text = match value.abs() {
        0.0 => "0".into(),
        size if size < 1e8 && places < 6.0 => format!("{value:.*}", places as usize),
        size => format!("{value:.*e}", (size.log10().floor() + places) as usize),
    };
    text.replace('-', "−")
}

pub fn four_digits(value: f64) -> String {
    label(value, 10f64.powf(value.abs().log10().floor() - 3.0))
}
