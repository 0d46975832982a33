//! Writes numbers for people to read.

use super::{MAX_DIGITS, Rational};

/// The longest fraction that is still taken in at a glance.
const SHORT_FRACTION: usize = 11;
/// The most characters of an exact number in a narrow column.
const NARROW: usize = 5;

fn with_true_minus(text: &str) -> String {
    text.replace('-', "−")
}

/// How the numbers about one function are written: as its values were given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Notation {
    #[default]
    Fractions,
    Decimals,
}

impl Notation {
    /// The notation that a typed number shows, if it is not a whole number.
    pub fn of_text(text: &str) -> Option<Self> {
        if text.contains(['.', ',']) {
            Some(Self::Decimals)
        } else {
            text.contains('/').then_some(Self::Fractions)
        }
    }

    /// This notation if it suits `values`, and otherwise the one that does. Thirds have no decimals,
    /// and nobody writes 1.414 as 707/500.
    pub fn suiting(self, values: &[Rational]) -> Self {
        let is_decimal = |value: &Rational| match self {
            Self::Decimals => !value.is_integer(),
            Self::Fractions => value.as_typed().contains('.'),
        };
        let all_end = values.iter().all(|value| value.terminating_decimal().is_some());
        if all_end && values.iter().any(is_decimal) { Self::Decimals } else { Self::Fractions }
    }

    /// Short enough to take in at a glance, and marked if it is rounded.
    pub fn brief(self, number: &Rational) -> String {
        match self {
            Self::Fractions => number.brief(),
            Self::Decimals => self.given(number),
        }
    }

    /// For a narrow column: `brief` if that fits, and otherwise two digits or one, marked as rounded.
    pub fn narrow(self, number: &Rational) -> String {
        let brief = self.brief(number);
        match number.exponent() {
            Some(exponent) if brief.chars().count() > NARROW => {
                let [long, short] = [1, 0].map(|more| {
                    let rounded = number.rounded_to(more - exponent);
                    format!("{}{}", if rounded == *number { "" } else { "≈" }, rounded.decimal())
                });
                if long.chars().count() > NARROW { short } else { long }
            }
            _ => brief,
        }
    }

    /// `brief` as the right-hand side of a statement: `= 1/2`, or `≈ 1.414`.
    pub fn stated(self, number: &Rational) -> String {
        let brief = self.brief(number);
        brief
            .strip_prefix('≈')
            .map_or_else(|| format!("= {brief}"), |rounded| format!("≈ {rounded}"))
    }

    /// One of g's own values in a label: as in the table, unless that is long.
    pub fn given(self, value: &Rational) -> String {
        let exact = self.exact(value);
        let is_other_form = self == Self::Decimals && exact.contains('/');
        if exact.chars().count() > SHORT_FRACTION || is_other_form {
            value.decimal()
        } else {
            exact
        }
    }

    /// One of g's own values in the table: exact, with an exponent where that saves many zeros.
    pub fn exact(self, value: &Rational) -> String {
        let full = match (self, value.terminating_decimal()) {
            (Self::Decimals, Some(decimal)) => with_true_minus(&decimal),
            _ => value.as_typed(),
        };
        let shortened = (full.len() > 8).then(|| value.scientific()).flatten();
        shortened.filter(|shortened| shortened.len() + 2 < full.len()).unwrap_or(full)
    }
}

impl Rational {
    /// All the digits and an exponent, such as `1.25e16`, if the digits end.
    fn scientific(&self) -> Option<String> {
        let exponent = self.exponent()?;
        let mantissa = (self / Self::power_of_ten(exponent)).terminating_decimal()?;
        Some(with_true_minus(&format!("{mantissa}e{exponent}")))
    }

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

    /// Four significant digits, with `≈` in front unless they are the whole number.
    pub(crate) fn decimal(&self) -> String {
        let scientific = format!("{:.3e}", self.to_f64());
        let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
        let rounded = scientific.parse::<Self>().ok();
        let is_moderate = exponent.parse().is_ok_and(|exponent: i32| (-4..7).contains(&exponent));
        let text =
            if is_moderate { rounded.as_ref().and_then(Self::terminating_decimal) } else { None };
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
        let twos = self.denominator().trailing_zeros()?;
        let fives = (self.denominator() >> twos).ilog(&5u8.into());
        let places = Some(twos.max(fives)).filter(|&places| places <= MAX_DIGITS)?;
        let scaled =
            Some(self.abs() * Self::power_of_ten(places as i32)).filter(Self::is_integer)?;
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
    fn a_narrow_column_rounds_and_never_cuts() {
        let narrow = |text: &str| Notation::Fractions.narrow(&text.parse().unwrap());
        assert_eq!(
            ["-559/432", "13/28", "0", "1111/1792", "-111/256"].map(narrow),
            ["≈−1.3", "13/28", "0", "≈0.62", "≈−0.4"]
        );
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
    fn decimals_stay_decimals_and_long_numbers_get_an_exponent() {
        let suiting = |notation: Notation, values: &str| {
            notation.suiting(&values.split(' ').map(number).collect::<Vec<_>>())
        };
        assert_eq!(suiting(Notation::Fractions, "0 1.414 1/2"), Notation::Decimals);
        assert_eq!(suiting(Notation::Fractions, "0 1/2"), Notation::Fractions);
        assert_eq!(suiting(Notation::Decimals, "0 0.5 1/3"), Notation::Fractions);
        assert_eq!(Notation::Decimals.brief(&number("707/500")), "1.414");
        assert_eq!(Notation::Decimals.stated(&number("2/3")), "≈ 0.6667");
        assert_eq!(Notation::Fractions.given(&number("1.414")), "1.414");
        for text in ["4e17", "−1.25e−12", "123456789", "1000000"] {
            assert_eq!(Notation::Fractions.exact(&number(text)), text);
        }
    }

    #[test]
    fn typed_forms_read_back_unchanged() {
        for text in ["−2.28", "1/2", "−2/3", "0.001", "7", "5/12", "0.3333333333333333"] {
            assert_eq!(number(text).as_typed(), text);
        }
    }
}
