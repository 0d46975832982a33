//! Farkas's lemma, by the dual simplex method in exact arithmetic.

use crate::number::Rational;

/// One of these two exists for any columns and any target.
pub enum Farkas {
    /// A non-negative multiple of each column, whose sum is nowhere above the target.
    Multiples(Vec<Rational>),
    /// A non-negative weight for each row, which leaves the target below 0 and no column.
    Weights(Vec<Rational>),
}

/// A variable of the basis, as a constant and a multiple of each variable outside it.
#[derive(Clone)]
struct Row {
    variable: usize,
    constant: Rational,
    multiples: Vec<Rational>,
}

/// The variables are the columns' multiples, and then what is left of the target in each row. Of
/// several that could enter or leave, the first does, so that the method cannot cycle.
pub fn solve(columns: &[&[Rational]], target: &[Rational]) -> Farkas {
    let row = |(index, constant): (usize, &Rational)| Row {
        variable: columns.len() + index,
        constant: constant.clone(),
        multiples: columns.iter().map(|column| -&column[index]).collect(),
    };
    let mut rows: Vec<Row> = target.iter().enumerate().map(row).collect();
    let mut outside: Vec<usize> = (0..columns.len()).collect();
    let mut values = vec![Rational::ZERO; columns.len() + target.len()];
    loop {
        let negative = (0..rows.len()).filter(|&index| rows[index].constant.is_negative());
        let Some(leaving) = negative.min_by_key(|&index| rows[index].variable) else {
            rows.into_iter().for_each(|row| values[row.variable] = row.constant);
            values.truncate(columns.len());
            return Farkas::Multiples(values);
        };
        let row = &rows[leaving];
        let raising = (0..outside.len()).filter(|&index| row.multiples[index].is_positive());
        let Some(entering) = raising.min_by_key(|&index| outside[index]) else {
            values[row.variable] = Rational::ONE;
            outside.iter().zip(&row.multiples).for_each(|(&other, by)| values[other] = -by);
            return Farkas::Weights(values.split_off(columns.len()));
        };
        std::mem::swap(&mut rows[leaving].variable, &mut outside[entering]);
        pivot(&mut rows, leaving, entering);
    }
}

/// Solves one row for the variable that enters, and puts that into the others.
fn pivot(rows: &mut [Row], leaving: usize, entering: usize) {
    let mut solved = rows[leaving].clone();
    let divisor = -std::mem::replace(&mut solved.multiples[entering], -Rational::ONE);
    for entry in solved.multiples.iter_mut().chain([&mut solved.constant]) {
        *entry = &*entry / &divisor;
    }
    for row in rows.iter_mut().filter(|row| !row.multiples[entering].is_zero()) {
        let times = std::mem::take(&mut row.multiples[entering]);
        row.constant = &row.constant + &times * &solved.constant;
        for (entry, added) in row.multiples.iter_mut().zip(&solved.multiples) {
            *entry = &*entry + &times * added;
        }
    }
    rows[leaving] = solved;
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use itertools::Itertools;

    use super::*;
    use crate::analysis::proof::blocks::difference::dot;
    use crate::testing::for_random_cases;

    #[test]
    fn either_answer_bears_itself_out() {
        let solved = Cell::new(0);
        for_random_cases(400, |size, random| {
            let mut vector = || (0..size + 2).map(|_| random.i64(-2..=2).into()).collect_vec();
            let (target, columns) = (vector(), (0..2 * size).map(|_| vector()).collect_vec());
            match solve(&columns.iter().map(Vec::as_slice).collect_vec(), &target) {
                Farkas::Multiples(multiples) => {
                    solved.set(solved.get() + 1);
                    assert!(!multiples.iter().any(Rational::is_negative));
                    for (index, most) in target.iter().enumerate() {
                        let row = columns.iter().map(|column| column[index].clone()).collect_vec();
                        assert!(dot(&row, &multiples) <= *most);
                    }
                }
                Farkas::Weights(weights) => {
                    assert!(!weights.iter().any(Rational::is_negative));
                    assert!(dot(&weights, &target).is_negative());
                    assert!(!columns.iter().any(|column| dot(&weights, column).is_negative()));
                }
            }
        });
        assert!((50..350).contains(&solved.get()), "{} had multiples", solved.get());
    }
}
