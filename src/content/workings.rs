//! An operator's pieces at a point, with the numbers filled in as one would check them by hand.

use crate::extension::{Extensions, Operator, Origin};
use crate::geometry::Point;
use crate::number::Rational;
use crate::set_function::Subset;

fn factor(number: &Rational) -> String {
    if number.is_negative() { format!("({})", number.brief()) } else { number.brief() }
}

/// The sum that gives one piece of `operator` its value at `x`, in the order of its formula.
pub fn workings(extensions: &Extensions, operator: Operator, piece: usize, x: &Point) -> String {
    let (g, plane) = (extensions.g(), &extensions[operator].pieces()[piece]);
    let term = |weight: &Rational, element: usize| {
        format!("{}·{}", weight.brief(), factor(&plane.slope(element)))
    };
    let (owner, a) = match extensions.origin(operator, piece) {
        Origin::Plane(owner, subset) => (owner, subset),
        Origin::Order(order) => {
            return order.iter().map(|&i| term(&x[i], i)).collect::<Vec<_>>().join(" + ");
        }
        Origin::Facet(_) => (operator, Subset::EMPTY),
    };
    let modular: Rational = (0..g.size()).map(|i| &x[i] * &g[Subset::single(i)]).sum();
    let distance = a.elements().map(|i| Rational::ONE - &x[i]).sum::<Rational>().brief();
    let h = factor(&g.without_modular_part()[a]);
    match owner {
        Operator::S => format!("{} + {h}·(1 − {distance})", modular.brief()),
        Operator::SPlus => format!("{}·(1 − {distance})", factor(&g[a])),
        Operator::M => format!(
            "{} + {h} − {distance}·{}",
            modular.brief(),
            extensions.problem.inverse_gamma().brief()
        ),
        _ => {
            let added =
                g.ground_set().minus(a).elements().map(|i| format!(" + {}", term(&x[i], i)));
            let dropped = a.elements().map(|i| format!(" − {}", term(&(Rational::ONE - &x[i]), i)));
            plane.at(&a.corner(g.size())).brief() + &added.chain(dropped).collect::<String>()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{function, point};

    #[test]
    fn each_formula_is_filled_in() {
        let (extensions, x) = (Extensions::of(&function("0 -1 2 5")), point("1/2 3/4"));
        let of = |operator, piece| workings(&extensions, operator, piece, &x);
        assert_eq!(of(Operator::S, 3), "1 + 4·(1 − 3/4)");
        assert_eq!(of(Operator::SPlus, 1), "(−1)·(1 − 1/2)");
        assert_eq!(of(Operator::M, 3), "1 + 4 − 3/4·4");
        assert_eq!(of(Operator::J1, 1), "−1 + 3/4·6 − 1/2·3");
        assert_eq!(of(Operator::L, 1), "3/4·2 + 1/2·3");
    }
}
