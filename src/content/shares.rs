//! The parts of one whole, all written in one style.

use crate::geometry::Share;
use crate::number::Rational;

/// When shares are given as fractions. Otherwise all of them are percentages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fractions {
    /// If each is as plain as 13/20.
    IfPlain,
    /// If each is short enough to read.
    IfShort,
}

impl Fractions {
    fn of(self, share: &Share) -> Option<String> {
        let Share::Exact(share) = share else { return None };
        let is_readable = match self {
            Self::IfPlain => *share.denominator() <= 20u8.into(),
            Self::IfShort => share.is_short(),
        };
        (is_readable && !share.is_integer()).then(|| share.pretty())
    }

    pub fn write<'a>(self, shares: impl Iterator<Item = &'a Share> + Clone) -> Vec<String> {
        let fractions: Option<_> = shares.clone().map(|share| self.of(share)).collect();
        fractions.unwrap_or_else(|| shares.map(percentage).collect())
    }
}

/// A part never reads as none or all.
fn percentage(share: &Share) -> String {
    if *share == Share::Exact(Rational::ONE) {
        return "100%".into();
    }
    match 100.0 * share.to_f64() {
        ..0.1 => "<0.1%".into(),
        99.9.. => ">99.9%".into(),
        percent => format!("{percent:.1}%"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::number;

    #[test]
    fn fractions_and_percentages_are_never_mixed() {
        let write = |style: Fractions, shares: &str| {
            let shares: Vec<_> = shares.split(' ').map(number).map(Share::Exact).collect();
            style.write(shares.iter()).join(" ")
        };
        assert_eq!(write(Fractions::IfPlain, "1/3 1/4 5/12"), "1/3 1/4 5/12");
        assert_eq!(write(Fractions::IfPlain, "13/25 71/200 1/8"), "52.0% 35.5% 12.5%");
        assert_eq!(write(Fractions::IfShort, "41/80 29/80 1/8"), "41/80 29/80 1/8");
        assert_eq!(write(Fractions::IfPlain, "1/5000 4999/5000"), "<0.1% >99.9%");
        assert_eq!(write(Fractions::IfShort, "1"), "100%");
    }
}
