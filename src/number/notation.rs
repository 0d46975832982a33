//! Writes numbers for people to read.

use serde::{Deserialize, Serialize};

use super::written::Sign;
use super::{MAX_DIGITS, Magnitude, Rational, Written};

/// The longest fraction that is still taken in at a glance.
const SHORT_FRACTION: usize = 11;
/// The most characters of an exact number in a narrow column.
const NARROW: usize = 5;

/// How the numbers of a document are written: as its user typed them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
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
            Self::Fractions => !value.is_plain_fraction(),
        };
        let all_end = values.iter().all(|value| value.terminating_decimal().is_some());
        if all_end && values.iter().any(is_decimal) { Self::Decimals } else { Self::Fractions }
    }

    /// Exact, with every digit. A number that has no decimals stays a fraction, and a fraction
    /// that is too long to take in becomes its decimals.
    pub fn full_number(self, number: &Rational) -> Written {
        let wants_decimals = self == Self::Decimals || !number.is_short();
        wants_decimals
            .then(|| number.as_decimal())
            .flatten()
            .unwrap_or_else(|| number.as_fraction())
    }

    /// Exact, with an exponent where that saves many zeros.
    pub fn exact_number(self, number: &Rational) -> Written {
        let full = self.full_number(number);
        let shortened = (full.length() > 8).then(|| number.as_scientific()).flatten();
        shortened.filter(|shortened| shortened.length() + 2 < full.length()).unwrap_or(full)
    }

    /// A number that the user set, in a label: as in its field, unless that is long.
    pub fn given_number(self, number: &Rational) -> Written {
        let exact = self.exact_number(number);
        if exact.length() > SHORT_FRACTION { number.rounded() } else { exact }
    }

    /// A computed number, short enough to take in at a glance.
    pub fn brief_number(self, number: &Rational) -> Written {
        match self {
            Self::Fractions if number.is_short() => number.as_fraction(),
            Self::Fractions => number.rounded(),
            Self::Decimals => match self.given_number(number) {
                fraction if fraction.is_fraction() => number.rounded(),
                decimal => decimal,
            },
        }
    }

    pub fn exact(self, number: &Rational) -> String {
        self.exact_number(number).to_string()
    }

    pub fn given(self, number: &Rational) -> String {
        self.given_number(number).to_string()
    }

    pub fn brief(self, number: &Rational) -> String {
        self.brief_number(number).to_string()
    }

    /// `brief` for a change: `+1/2`, or `≈+0.3333`.
    pub fn signed(self, number: &Rational) -> String {
        self.brief_number(number).signed().to_string()
    }

    /// `brief` as the right-hand side of a statement: `= 1/2`, or `≈ 1.414`.
    pub fn stated(self, number: &Rational) -> String {
        let (relation, number) = self.brief_number(number).stated();
        format!("{relation} {number}")
    }

    /// For a narrow column: `brief` if that fits, and otherwise two digits or one, marked as rounded.
    pub fn narrow(self, number: &Rational) -> String {
        let brief = self.brief_number(number);
        match number.exponent() {
            Some(exponent) if brief.length() > NARROW => {
                let [long, short] = [1, 0].map(|more| {
                    let rounded = number.rounded_to(more - exponent);
                    Written { is_rounded: rounded != *number, ..rounded.rounded() }
                });
                if long.length() > NARROW { short } else { long }
            }
            _ => brief,
        }
        .to_string()
    }
}

impl Rational {
    fn written(&self, magnitude: Magnitude) -> Written {
        Written { is_rounded: false, sign: self.is_negative().then_some(Sign::Minus), magnitude }
    }

    fn as_fraction(&self) -> Written {
        let above = self.abs().numerator().to_string();
        self.written(if self.is_integer() {
            Magnitude::Digits(above)
        } else {
            Magnitude::Fraction(above, self.denominator().to_string())
        })
    }

    fn as_decimal(&self) -> Option<Written> {
        Some(self.written(Magnitude::Digits(self.abs().terminating_decimal()?)))
    }

    /// All the digits and an exponent, such as `1.25e16`, if the digits end.
    fn as_scientific(&self) -> Option<Written> {
        let exponent = self.exponent()?;
        let digits = (self.abs() / Self::power_of_ten(exponent)).terminating_decimal()?;
        Some(self.written(Magnitude::scientific(digits, exponent)))
    }

    /// To four significant digits.
    pub(crate) fn rounded(&self) -> Written {
        let rounded = self.rounded_to(3 - self.exponent().unwrap_or_default());
        let is_moderate = (-4..7).contains(&rounded.exponent().unwrap_or_default());
        let written = if is_moderate { rounded.as_decimal() } else { rounded.as_scientific() };
        Written { is_rounded: rounded != *self, ..written.expect("four digits end") }
    }

    /// The exact fraction, with a true minus sign.
    pub(crate) fn pretty(&self) -> String {
        self.as_fraction().to_string()
    }

    pub(crate) fn is_short(&self) -> bool {
        self.to_string().len() <= SHORT_FRACTION
    }

    /// For a number of no document: the fraction where it is short, and otherwise a decimal.
    pub(crate) fn brief(&self) -> String {
        Notation::Fractions.brief(self)
    }

    /// Four significant digits, with `≈` in front unless they are the whole number.
    pub(crate) fn decimal(&self) -> String {
        self.rounded().to_string()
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

    fn is_plain_fraction(&self) -> bool {
        *self.denominator() < 10u8.into() || *self.denominator() == 16u8.into()
    }

    /// For a number of no document: exact, in the form that a person most likely typed, such as
    /// 1/2 and −2/3, but 2.28.
    pub(crate) fn as_typed(&self) -> String {
        let notation =
            if self.is_plain_fraction() { Notation::Fractions } else { Notation::Decimals };
        notation.full_number(self).to_string()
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
        assert_eq!(Notation::Decimals.given(&number("-2/3")), "−2/3");
        assert_eq!(
            ["1/3", "0", "-1"].map(|n| Notation::Decimals.signed(&number(n))),
            ["≈+0.3333", "0", "−1"]
        );
        for text in ["4e17", "−1.25e−12", "123456789", "1000000"] {
            assert_eq!(Notation::Fractions.exact(&number(text)), text);
        }
    }

    #[test]
    fn neighbours_on_a_slider_are_written_alike() {
        let write =
            |notation: Notation| ["2.45", "2.6", "2.75"].map(|n| notation.exact(&number(n)));
        assert_eq!(write(Notation::Decimals), ["2.45", "2.6", "2.75"]);
        assert_eq!(write(Notation::Fractions), ["49/20", "13/5", "11/4"]);
    }

    #[test]
    fn typed_forms_read_back_unchanged() {
        for text in ["−2.28", "1/2", "−2/3", "0.001", "7", "5/12", "0.3333333333333333"] {
            assert_eq!(number(text).as_typed(), text);
        }
    }
}
