//! Writes numbers for people to read.

use super::{MAX_DIGITS, Rational};

/// The longest fraction that is still taken in at a glance.
const SHORT_FRACTION: usize = 11;

fn with_true_minus(text: &str) -> String {
    text.replace('-', "−")
}

impl Rational {
    /// The exact fraction, with a true minus sign.
    pub(crate) fn pretty(&self) -> String {
        with_true_minus(&self.to_string())
    }

    pub(crate) fn is_short(&self) -> bool {
        self.to_string().len() <= SHORT_FRACTION
    }

    /// The fraction where it is short, and otherwise a decimal, marked if it is rounded.
    pub(crate) fn brief(&self) -> String {
        if self.is_short() { self.pretty() } else { self.decimal() }
    }

    /// `brief` as the right-hand side of a statement: `= 1/2`, or `≈ 1.414`.
    pub(crate) fn stated(&self) -> String {
        let brief = self.brief();
        brief
            .strip_prefix('≈')
            .map_or_else(|| format!("= {brief}"), |rounded| format!("≈ {rounded}"))
    }

    /// Four significant digits, with `≈` in front unless they are the whole number.
    pub(crate) fn decimal(&self) -> String {
        let scientific = format!("{:.3e}", self.to_f64());
        let (mantissa, exponent) = scientific.split_once('e').unwrap_or_default();
        let rounded = scientific.parse::<Self>().ok();
        let is_moderate = exponent.parse().is_ok_and(|exponent: i32| (-4..7).contains(&exponent));
        let text = rounded.as_ref().filter(|_| is_moderate).and_then(Self::terminating_decimal);
        let text = text.unwrap_or_else(|| {
            format!("{}e{exponent}", mantissa.trim_end_matches('0').trim_end_matches('.'))
        });
        format!(
            "{}{}",
            if rounded.as_ref() == Some(self) { "" } else { "≈" },
            with_true_minus(&text)
        )
    }

    /// All the digits, if they end and can be read again.
    pub(crate) fn terminating_decimal(&self) -> Option<String> {
        let (places, scaled) = (0..=MAX_DIGITS)
            .map(|places| (places, self.abs() * Self::power_of_ten(places as i32)))
            .find(|(_, scaled)| scaled.is_integer())?;
        let digits =
            format!("{:0>width$}", scaled.within_limit().ok()?.to_string(), width = places + 1);
        let (whole, decimals) = digits.split_at(digits.len() - places);
        let sign = if self.is_negative() { "-" } else { "" };
        Some(format!("{sign}{whole}{}{decimals}", if places > 0 { "." } else { "" }))
    }

    /// Exact, in the form that a person most likely typed: 1/2 and −2/3, but 2.28.
    pub(crate) fn as_typed(&self) -> String {
        let is_plain_fraction =
            *self.denominator() < 10u8.into() || *self.denominator() == 16u8.into();
        let decimal = if is_plain_fraction { None } else { self.terminating_decimal() };
        with_true_minus(&decimal.unwrap_or_else(|| self.to_string()))
    }

    /// The smallest of 1, 2 and 5 times a power of ten that is at least this positive number.
    pub(crate) fn round_step(&self) -> Self {
        let exponent = self.to_f64().log10().floor().clamp(-300.0, 300.0) as i32;
        let step = |factor: i64| Self::from(factor) * Self::power_of_ten(exponent);
        [1, 2, 5].map(step).into_iter().find(|step| step >= self).unwrap_or_else(|| step(10))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn number(text: &str) -> Rational {
        text.parse().unwrap()
    }

    #[test]
    fn a_rounded_number_says_so() {
        assert_eq!(number("-2/3").brief(), "−2/3");
        assert_eq!(number("-2/3").decimal(), "≈−0.6667");
        assert_eq!(number("4/5").decimal(), "0.8");
        assert_eq!(number("1e15").brief(), "1e15");
        assert_eq!(number("1000000000000001").brief(), "≈1e15");
    }

    #[test]
    fn typed_forms_read_back_unchanged() {
        for text in ["−2.28", "1/2", "−2/3", "0.001", "7", "5/12", "0.3333333333333333"] {
            assert_eq!(number(text).as_typed(), text);
        }
    }
}
