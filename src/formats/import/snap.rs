//! Recognises the fractions that long decimals stand for.

use crate::number::Rational;
use crate::set_function::SetFunction;

/// The function with 0.3333333333333333 and its like as 1/3, if it has any such value.
pub fn snapped(g: &SetFunction) -> Option<SetFunction> {
    let snapped = SetFunction::from_fn(g.size(), |subset| {
        fraction_for(&g[subset]).unwrap_or_else(|| g[subset].clone())
    });
    (snapped != *g).then_some(snapped)
}

fn fraction_for(value: &Rational) -> Option<Rational> {
    let places = value.terminating_decimal()?.split_once('.')?.1.len();
    // A float is good to about 15 digits, however many are printed.
    let reach =
        Rational::power_of_ten(-(places as i32)).max(value.abs() * Rational::power_of_ten(-15));
    let fraction = Rational::simplest_between(&(value - &reach), &(value + &reach));
    // Some fraction is always near. One with a third as many digits is not there by chance.
    let denominator = Rational::integer(fraction.denominator().pow(3));
    (places >= 6 && denominator * reach <= Rational::ONE).then_some(fraction)
}
