//! Values that a program spelled out from floats, and which are known only to their last places.

use itertools::Itertools;

use super::{Inequality, Property, SetFunction, Subset};
use crate::number::{FLOAT_DIGITS, Rational};

/// The share of its size to which each number is known, if they are floats spelled out in full.
pub fn precision<'a>(numbers: impl Iterator<Item = &'a Rational>) -> Option<f64> {
    let floats: Vec<_> = numbers.map(Rational::as_printed_float).collect::<Option<_>>()?;
    match floats.into_iter().map(|(_, digits)| digits).max()? {
        ..FLOAT_DIGITS => None,
        // R and spreadsheets round to this many digits.
        FLOAT_DIGITS => Some(1e-14),
        _ => Some(2e-15),
    }
}

/// Makes zero each second difference and each gain that is so to within the `precision`.
///
/// It is Gaussian elimination, in which the least certain values give way first. Equal values stay
/// equal. `offset` has been subtracted from them all.
pub fn without_noise(g: &SetFunction, offset: &Rational, precision: f64) -> SetFunction {
    let long =
        |subset: Subset| g[subset].as_printed_float().filter(|&(_, digits)| digits >= FLOAT_DIGITS);
    // A sum is as uncertain as its largest part. A float with few bits, such as 5.551115123125783e-17,
    // is what remains of larger ones.
    let leeway = |subset: Subset| {
        let is_remainder = long(subset).is_some_and(|(value, _)| f64::from(value as f32) == value);
        let parts = g.subsets().filter(|part| is_remainder || part.is_within(subset));
        let largest = parts.map(|part| g[part].abs()).max().expect("∅ is a part");
        precision * (largest + offset.abs()).to_f64()
    };
    let leeways = g.subsets().map(|subset| (subset, leeway(subset))).collect_vec();
    let is_noise = |difference: &Inequality| {
        let terms = leeways.iter().filter(|(subset, _)| difference.involves(*subset));
        difference.slack(g).abs().to_f64() <= terms.map(|(_, leeway)| leeway).sum()
    };
    let is_near = |moved: &SetFunction| {
        leeways.iter().all(|&(a, leeway)| (&moved[a] - &g[a]).abs().to_f64() <= leeway)
    };

    // The ways in which the values can still move.
    let mut directions = (leeways.iter().filter(|(subset, _)| !g[*subset].is_zero()))
        .sorted_by_cached_key(|&&(subset, leeway)| (long(subset).is_some(), leeway.to_bits()))
        .rev()
        .map(|&(subset, _)| {
            SetFunction::from_fn(g.size(), |a| Rational::integer(g[a] == g[subset]))
        })
        .unique()
        .collect_vec();
    let properties = [Property::Supermodular, Property::Increasing];
    let differences = properties.into_iter().flat_map(|property| property.inequalities(g.size()));
    let mut result = g.clone();
    for difference in differences.filter(is_noise).sorted_by_key(|it| !it.slack(g).is_zero()) {
        let cancelled = |start: &SetFunction, along: &SetFunction| {
            let step = difference.slack(start) / difference.slack(along);
            SetFunction::from_fn(g.size(), |subset| &start[subset] - &along[subset] * &step)
        };
        let pivot = directions.iter().position(|along| {
            !difference.slack(along).is_zero() && is_near(&cancelled(&result, along))
        });
        if let Some(pivot) = pivot.map(|index| directions.remove(index)) {
            result = cancelled(&result, &pivot);
            directions = directions.iter().map(|other| cancelled(other, &pivot)).collect();
        }
    }
    result
}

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
