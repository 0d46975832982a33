//! The short integer vectors in which all polytope arithmetic happens.

use std::array::from_fn;
use std::cmp::Ordering;
use std::iter::{once, zip};
use std::sync::Arc;

use dashu_base::{BitTest, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::number::Rational;

/// One homogenising entry, four coordinates, and a height.
pub const WIDTH: usize = 6;

/// Entries below this keep a sum of `WIDTH` products inside an `i128`.
const WORD_LIMIT: u64 = 1 << 62;

/// Entries below this keep the same sum inside an `i64`. WebAssembly has no wider product.
const SMALL_LIMIT: u64 = 1 << 30;

/// Machine words whenever every entry fits one, so that equal vectors are equal values.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Integers {
    Words([i64; WIDTH]),
    Big(Arc<[IBig; WIDTH]>),
}

fn word(value: impl TryInto<i64>) -> Option<i64> {
    value.try_into().ok().filter(|word| word.unsigned_abs() < WORD_LIMIT)
}

fn is_below(limit: u64, words: &[i64]) -> bool {
    words.iter().fold(0, |bits, word| bits | word.unsigned_abs()) < limit
}

fn all_words(entry: impl Fn(usize) -> Option<i64>) -> Option<[i64; WIDTH]> {
    let mut words = [0; WIDTH];
    for (index, word) in words.iter_mut().enumerate() {
        *word = entry(index)?;
    }
    Some(words)
}

/// The greatest common divisor, or 0 of nothing but zeros.
fn common_divisor<T: Gcd<Output = T> + From<u8> + PartialEq>(values: impl Iterator<Item = T>) -> T {
    let mut divisor = T::from(0);
    for value in values.filter(|value| *value != T::from(0)) {
        divisor = value.gcd(divisor);
        if divisor == T::from(1) {
            break;
        }
    }
    divisor
}

impl Integers {
    pub const FIRST_UNIT: Self = Self::Words([1, 0, 0, 0, 0, 0]);

    pub fn new(entry: impl FnMut(usize) -> IBig) -> Self {
        let entries: [IBig; WIDTH] = from_fn(entry);
        all_words(|index| word(&entries[index]))
            .map_or_else(|| Self::Big(Arc::new(entries)), Self::Words)
    }

    /// The numbers over their least common denominator, padded with zeros, and that denominator.
    pub fn clear_denominators(first: &Rational, rest: &[Rational]) -> (Self, IBig) {
        assert!(rest.len() < WIDTH, "a vector has at most {WIDTH} entries");
        let mut numbers = once(first).chain(rest);
        let fractions = numbers.clone().filter(|number| !number.is_integer());
        let common = fractions.fold(UBig::ONE, |multiple, number| {
            number.denominator() / (&multiple).gcd(number.denominator()) * multiple
        });
        let scaled = |number: &Rational| {
            if *number.denominator() == common {
                number.numerator().clone()
            } else {
                number.numerator() * (&common / number.denominator())
            }
        };
        (Self::new(|_| numbers.next().map(scaled).unwrap_or_default()), common.into())
    }

    pub fn entry(&self, index: usize) -> IBig {
        match self {
            Self::Words(words) => words[index].into(),
            Self::Big(entries) => entries[index].clone(),
        }
    }

    pub fn is_zero(&self) -> bool {
        *self == Self::Words([0; WIDTH])
    }

    /// Calls `job` with the entries as big integers, borrowed if they are stored so.
    fn with_big<T>(&self, job: impl FnOnce(&[IBig; WIDTH]) -> T) -> T {
        match self {
            Self::Words(words) => job(&words.map(IBig::from)),
            Self::Big(entries) => job(entries),
        }
    }

    /// The entries, if all are below `limit`, which is a power of two.
    pub fn words_below(&self, limit: u64) -> Option<&[i64; WIDTH]> {
        if let Self::Words(words) = self
            && is_below(limit, words)
        {
            Some(words)
        } else {
            None
        }
    }

    fn small_dot(&self, other: &Self) -> Option<i64> {
        let (left, right) = (self.words_below(SMALL_LIMIT)?, other.words_below(SMALL_LIMIT)?);
        Some(left.iter().zip(right).map(|(a, b)| a * b).sum())
    }

    /// How `dot` compares with 0.
    pub fn sign_of_dot(&self, other: &Self) -> Ordering {
        if let Some(dot) = self.small_dot(other) {
            return dot.cmp(&0);
        }
        let is_long = matches!((self, other), (Self::Big(_), _) | (_, Self::Big(_)));
        if is_long && let Some(sign) = self.evident_sign(other) {
            return sign;
        }
        self.dot(other).cmp(&IBig::ZERO)
    }

    /// The entries over one power of two, rounded down to fit below `SMALL_LIMIT`.
    fn leading_bits(&self) -> [i64; WIDTH] {
        self.with_big(|entries| {
            let length = entries.iter().map(BitTest::bit_len).fold(0, usize::max);
            let excess = (length + 1).saturating_sub(SMALL_LIMIT.ilog2() as usize);
            entries.each_ref().map(|entry| word(entry >> excess).expect("few bits are left"))
        })
    }

    /// The sign of `dot`, if the leading bits settle it. Rounding moves each entry by less than 1,
    /// and so a product ab by less than |a| + |b| + 1.
    fn evident_sign(&self, other: &Self) -> Option<Ordering> {
        let pairs = zip(self.leading_bits(), other.leading_bits());
        let (dot, slack) =
            pairs.fold((0, 0), |(dot, slack), (a, b)| (dot + a * b, slack + a.abs() + b.abs() + 1));
        (dot.abs() >= slack).then(|| dot.cmp(&0))
    }

    pub fn dot(&self, other: &Self) -> IBig {
        if let Some(dot) = self.small_dot(other) {
            return dot.into();
        }
        if let (Self::Words(left), Self::Words(right)) = (self, other) {
            let products = left.iter().zip(right).map(|(&a, &b)| i128::from(a) * i128::from(b));
            return products.sum::<i128>().into();
        }
        self.with_big(|left| {
            other.with_big(|right| left.iter().zip(right).map(|(a, b)| a * b).sum())
        })
    }

    /// `a·u − b·v`.
    pub fn cross(a: &IBig, u: &Self, b: &IBig, v: &Self) -> Self {
        if let (Some(a), Self::Words(u), Some(b), Self::Words(v)) = (word(a), u, word(b), v) {
            if [&[a, b][..], u, v].iter().all(|words| is_below(SMALL_LIMIT, words)) {
                return Self::Words(from_fn(|i| a * u[i] - b * v[i]));
            }
            let entry =
                |i: usize| i128::from(a) * i128::from(u[i]) - i128::from(b) * i128::from(v[i]);
            if let Some(words) = all_words(|index| word(entry(index))) {
                return Self::Words(words);
            }
        }
        u.with_big(|u| v.with_big(|v| Self::new(|index| a * &u[index] - b * &v[index])))
    }

    /// Cancels what the entries and `denominator` have in common. With 0, only the entries count.
    pub fn reduce(self, denominator: IBig) -> (Self, IBig) {
        if let (Self::Words(words), Some(denominator)) = (&self, word(&denominator)) {
            // The denominator goes first because it is often 1, which ends the search.
            let magnitudes = once(&denominator).chain(words).map(|word| word.unsigned_abs());
            let divisor = common_divisor(magnitudes) as i64;
            if divisor <= 1 {
                return (self, denominator.into());
            }
            return (Self::Words(words.map(|word| word / divisor)), (denominator / divisor).into());
        }
        self.with_big(|entries| {
            let magnitudes = entries.iter().chain([&denominator]).map(UnsignedAbs::unsigned_abs);
            let divisor = IBig::from(common_divisor(magnitudes).max(UBig::ONE));
            (Self::new(|index| &entries[index] / &divisor), &denominator / &divisor)
        })
    }
}

/// A quotient for drawing, which holds for terms far beyond the range of a float.
pub fn approximate_quotient(numerator: &IBig, denominator: &IBig) -> f64 {
    if let (Some(numerator), Some(denominator)) = (word(numerator), word(denominator)) {
        return numerator as f64 / denominator as f64;
    }
    let excess = numerator.bit_len().max(denominator.bit_len()).saturating_sub(960);
    (numerator >> excess).to_f64().value() / (denominator >> excess).to_f64().value()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sign_of_a_long_product_is_exact_however_near_zero() {
        let mut random = fastrand::Rng::with_seed(3);
        for bits in (0..120).cycle().take(2400) {
            let mut long = || IBig::from(random.i128(..) >> random.u32(..40));
            let [a, b, c, d] = [(); 4].map(|()| long());
            let nudge = long() >> bits;
            let vector = |entries: [IBig; 4]| {
                Integers::new(|index| entries.get(index).cloned().unwrap_or_default())
            };
            let v = vector([&b + nudge, -&a, d.clone(), -&c]);
            let u = vector([a, b, c, d]);
            assert_eq!(u.sign_of_dot(&v), u.dot(&v).cmp(&IBig::ZERO));
        }
    }

    #[test]
    fn machine_words_agree_with_big_integers() {
        let mut random = fastrand::Rng::with_seed(1);
        let forced_big =
            |vector: &Integers| Integers::Big(Arc::new(from_fn(|index| vector.entry(index))));
        for least_shift in (1..64).cycle().take(2000) {
            let mut number = || IBig::from(random.i64(..) >> random.u32(least_shift..64));
            let (u, v) = (Integers::new(|_| number()), Integers::new(|_| number()));
            let (a, b) = (number(), number());
            let (big_u, big_v) = (forced_big(&u), forced_big(&v));
            assert_eq!(u.dot(&v), big_u.dot(&big_v));
            assert_eq!(u.sign_of_dot(&v), big_u.sign_of_dot(&big_v));
            let crossed = Integers::cross(&a, &u, &b, &v);
            assert_eq!(crossed, Integers::cross(&a, &big_u, &b, &big_v));
            assert_eq!(forced_big(&crossed).reduce(a.clone()), crossed.reduce(a));
        }
    }
}
