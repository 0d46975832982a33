//! The optimal strategy of a matrix game, by the simplex method in exact arithmetic.

use crate::number::Rational;

/// Weights for the rows, which add up to 1, that make the least entry of their mixture greatest.
pub fn best_mixture(rows: &[Vec<Rational>]) -> Vec<Rational> {
    let (count, length) = (rows.len(), rows[0].len());
    // With losses of at least 1, it is to maximise Σ y while no column loses more than 1.
    let ceiling = rows.iter().flatten().max().expect("there are entries") + Rational::ONE;
    let constraint = |column: usize| -> Vec<_> {
        let slacks = (0..length).map(|other| Rational::integer(other == column));
        rows.iter()
            .map(|row| &ceiling - &row[column])
            .chain(slacks)
            .chain([Rational::ONE])
            .collect()
    };
    let mut tableau: Vec<_> = (0..length).map(constraint).collect();
    let mut gains: Vec<_> =
        (0..=count + length).map(|index| Rational::integer(index < count)).collect();
    let (mut basis, last): (Vec<_>, _) = ((count..count + length).collect(), count + length);

    // Bland's rule, which cannot cycle.
    while let Some(entering) = gains[..last].iter().position(Rational::is_positive) {
        let leaving = (0..length)
            .filter(|&line| tableau[line][entering].is_positive())
            .min_by_key(|&line| (&tableau[line][last] / &tableau[line][entering], basis[line]))
            .expect("positive losses bound the sum");
        let pivot: Vec<_> =
            tableau[leaving].iter().map(|it| it / &tableau[leaving][entering]).collect();
        for line in tableau.iter_mut().chain([&mut gains]) {
            let factor = line[entering].clone();
            line.iter_mut().zip(&pivot).for_each(|(entry, step)| *entry = &*entry - &factor * step);
        }
        tableau[leaving] = pivot;
        basis[leaving] = entering;
    }

    let total = -&gains[last];
    let weight = |row| {
        basis.iter().position(|&basic| basic == row).map(|line| &tableau[line][last] / &total)
    };
    (0..count).map(|row| weight(row).unwrap_or_default()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::point;

    #[test]
    fn a_mixture_does_better_than_any_row() {
        let rows = ["2 -1", "-1 1", "-3 -3"].map(|row| point(row).0);
        assert_eq!(best_mixture(&rows), point("2/5 3/5 0").0);
    }
}
