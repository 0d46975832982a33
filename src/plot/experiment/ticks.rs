//! Round numbers for an axis, and their labels.

/// 1, 2, 5, 10, 20, 50 and so on.
pub fn one_two_five() -> impl Iterator<Item = f64> {
    (0..).flat_map(|exponent| [1.0, 2.0, 5.0].map(|digit| digit * 10f64.powi(exponent)))
}

/// The least round step that crosses a positive `span` in at most `count` steps.
pub fn step(span: f64, count: f64) -> f64 {
    let least = span / count.max(1.0);
    let unit = 10f64.powf(least.log10().floor());
    let mut steps = one_two_five().map(|multiple| multiple * unit);
    steps.find(|&step| step >= least).expect("the steps grow without end")
}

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
