use std::fmt;
use std::iter::Sum;
use std::ops::{Add, Div, Mul, Neg, Sub};

use dashu_base::{Abs, BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

/// An exact fraction of any size. It prints and serialises as `-2/3`.
///
/// ```
/// use convex_extensions::Rational;
///
/// let sum = "0.1".parse::<Rational>()? + "1/5".parse::<Rational>()?;
/// assert_eq!(sum.to_string(), "3/10");
/// # Ok::<(), convex_extensions::NumberError>(())
/// ```
///
/// As with integers, dividing by zero panics.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rational(RBig);

impl Rational {
    /// The number 0.
    pub const ZERO: Self = Self(RBig::ZERO);
    /// The number 1.
    pub const ONE: Self = Self(RBig::ONE);

    /// The nearest float.
    pub fn to_f64(&self) -> f64 {
        self.0.to_f64().value()
    }

    pub(crate) fn new(numerator: impl Into<IBig>, denominator: impl Into<IBig>) -> Self {
        Self(RBig::from_parts_signed(numerator.into(), denominator.into()))
    }

    pub(crate) fn integer(value: impl Into<IBig>) -> Self {
        Self(RBig::from(value.into()))
    }

    pub(crate) fn power_of_ten(exponent: i32) -> Self {
        let power = IBig::from(10).pow(exponent.unsigned_abs() as usize);
        if exponent < 0 { Self::new(1, power) } else { Self::integer(power) }
    }

    /// The simplest fraction within `reach` of a float: how a pointer's position becomes exact.
    pub(crate) fn near(value: f64, reach: f64) -> Self {
        let end = |end| Self::from_f64(end).expect("a position is finite");
        Self::simplest_between(&end(value - reach), &end(value + reach))
    }

    /// The exact value of a finite float.
    pub(crate) fn from_f64(value: f64) -> Option<Self> {
        RBig::try_from(value).ok().map(Self)
    }

    pub(crate) fn simplest_between(low: &Self, high: &Self) -> Self {
        Self(RBig::simplest_in(low.0.clone(), high.0.clone()))
    }

    pub(crate) fn numerator(&self) -> &IBig {
        self.0.numerator()
    }

    pub(crate) fn denominator(&self) -> &UBig {
        self.0.denominator()
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    pub(crate) fn is_negative(&self) -> bool {
        *self.numerator() < IBig::ZERO
    }

    pub(crate) fn is_positive(&self) -> bool {
        *self.numerator() > IBig::ZERO
    }

    pub(crate) fn is_integer(&self) -> bool {
        self.0.is_int()
    }

    pub(crate) fn is_in_unit_interval(&self) -> bool {
        !self.is_negative() && *self <= Self::ONE
    }

    pub(crate) fn abs(&self) -> Self {
        Self(self.0.clone().abs())
    }

    pub(crate) fn floor(&self) -> Self {
        Self::integer(self.0.floor())
    }

    pub(crate) fn ceil(&self) -> Self {
        Self::integer(self.0.ceil())
    }

    /// The largest fraction of which both are whole multiples.
    pub(crate) fn common_divisor(&self, other: &Self) -> Self {
        if self.is_zero() {
            other.abs()
        } else {
            self.abs() / Self::integer((other / self).denominator().clone())
        }
    }

    /// The nearest multiple of 10^−places.
    pub(crate) fn rounded_to(&self, places: i32) -> Self {
        let scale = Self::power_of_ten(places);
        Self::integer((self * &scale).0.round()) / scale
    }

    /// The power of ten of the first digit. Zero has none.
    pub(crate) fn exponent(&self) -> Option<i32> {
        let length = |whole: &UBig| whole.to_string().len() as i32;
        let estimate = length(&self.numerator().unsigned_abs()) - length(self.denominator());
        (!self.is_zero()).then(|| estimate - i32::from(self.abs() < Self::power_of_ten(estimate)))
    }

    /// The digits in the longer of numerator and denominator, to within one.
    pub(crate) fn digits(&self) -> usize {
        let bits = self.numerator().bit_len().max(self.denominator().bit_len());
        (bits as f64 * std::f64::consts::LOG10_2).ceil() as usize
    }

    /// The power, if it is rational. A negative base needs a whole exponent, and 0 one from 0 up.
    pub(crate) fn exact_power(&self, exponent: &Self) -> Option<Self> {
        let root = |whole: UBig| {
            if whole <= UBig::ONE {
                return Some(whole);
            }
            let degree = usize::try_from(exponent.denominator()).ok();
            let degree = degree.filter(|&degree| degree <= whole.bit_len())?;
            Some(whole.nth_root(degree)).filter(|root| root.pow(degree) == whole)
        };
        let above =
            IBig::from_parts(self.numerator().sign(), root(self.numerator().unsigned_abs())?);
        let below = IBig::from(root(self.denominator().clone())?);
        let times = usize::try_from(exponent.numerator().unsigned_abs()).ok()?;
        let power = Self::new(above.pow(times), below.pow(times));
        Some(if exponent.is_negative() { Self::ONE / power } else { power })
    }

    /// Reads exactly what `Display` writes, however long.
    pub(crate) fn from_canonical(text: &str) -> Option<Self> {
        let (numerator, denominator) = text.split_once('/').unwrap_or((text, "1"));
        let denominator: UBig = denominator.parse().ok().filter(|d| *d != UBig::ZERO)?;
        Some(Self::new(numerator.parse::<IBig>().ok()?, denominator))
    }
}

impl From<i64> for Rational {
    fn from(value: i64) -> Self {
        Self::integer(value)
    }
}

macro_rules! forward_operator {
    ($($name:ident $method:ident),*) => {$(
        forward_operator!($name $method: Rational, Rational);
        forward_operator!($name $method: Rational, &Rational);
        forward_operator!($name $method: &Rational, Rational);
        forward_operator!($name $method: &Rational, &Rational);
    )*};
    ($name:ident $method:ident: $left:ty, $right:ty) => {
        impl $name<$right> for $left {
            type Output = Rational;
            fn $method(self, other: $right) -> Rational {
                Rational((&self.0).$method(&other.0))
            }
        }
    };
}
forward_operator!(Add add, Sub sub, Mul mul, Div div);

impl Neg for Rational {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Neg for &Rational {
    type Output = Rational;
    fn neg(self) -> Rational {
        -self.clone()
    }
}

impl Sum for Rational {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Serialize for Rational {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Rational {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::from_canonical(&String::deserialize(deserializer)?)
            .ok_or_else(|| de::Error::custom("expected a fraction such as \"-2/3\""))
    }
}
