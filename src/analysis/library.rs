//! What a program can ask of a set function. All of it uses the best γ.

use super::{Minimum, Report, Verdict};
use crate::extension::{Extensions, Operator};
use crate::set_function::{Names, Property, SetFunction};

impl SetFunction {
    /// Whether the function has a property.
    ///
    /// ```
    /// use convex_extensions::{Property, SetFunction};
    ///
    /// let g = SetFunction::new([0, 1, 1, 3].map(Into::into).into())?;
    /// assert!(g.has(Property::Supermodular) && !g.has(Property::Modular));
    /// # Ok::<(), convex_extensions::SetFunctionError>(())
    /// ```
    pub fn has(&self, property: Property) -> bool {
        property.holds(self)
    }

    /// Whether `operator` equals the function at every corner. One that does not bounds nothing,
    /// however high it is.
    ///
    /// ```
    /// use convex_extensions::{Operator, SetFunction};
    ///
    /// let g = SetFunction::new([0, 1, 1, 1].map(Into::into).into())?;
    /// assert!(g.is_extended_by(Operator::C) && !g.is_extended_by(Operator::M));
    /// # Ok::<(), convex_extensions::SetFunctionError>(())
    /// ```
    pub fn is_extended_by(&self, operator: Operator) -> bool {
        Extensions::of(self).miss(operator.id()).is_none()
    }

    /// Compares two operators over the whole cube.
    ///
    /// ```
    /// use convex_extensions::{Operator, Relation, SetFunction};
    ///
    /// let g = SetFunction::new([0, 0, 0, 1, 0, 1, 1, 3].map(Into::into).into())?;
    /// let verdict = g.compare(Operator::S, Operator::M);
    /// assert_eq!(verdict.relation(), Relation::Crossing);
    /// assert_eq!(verdict.below().gap().to_string(), "6/7");
    ///
    /// let x = verdict.above().witness().ok_or("S is higher somewhere")?;
    /// let lead = Operator::S.evaluate(&g, x)? - Operator::M.evaluate(&g, x)?;
    /// assert_eq!(&lead, verdict.above().gap());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn compare(&self, first: Operator, second: Operator) -> Verdict {
        Verdict::new(&Extensions::of(self), [first.id(), second.id()])
    }

    /// The least value of `operator` on the cube, where the coordinates sum to at most `budget`.
    ///
    /// ```
    /// use convex_extensions::{Operator, SetFunction};
    ///
    /// let g = SetFunction::new([0, -2, -1, -3].map(Into::into).into())?;
    /// assert_eq!(g.minimum(Operator::M, None).value(), &(-3).into());
    /// assert_eq!(g.minimum(Operator::M, Some(1)).minimiser(), [1.into(), 0.into()]);
    /// # Ok::<(), convex_extensions::SetFunctionError>(())
    /// ```
    pub fn minimum(&self, operator: Operator, budget: Option<usize>) -> Minimum {
        Minimum::new(&Extensions::of(self)[operator.id()], budget.unwrap_or(self.size()))
    }

    /// Compares and minimises the paper's six operators. The elements are called a, b, c and d.
    ///
    /// ```
    /// use convex_extensions::{Operator, Relation, SetFunction};
    ///
    /// let report = SetFunction::new([0, 1, 1, 3].map(Into::into).into())?.report();
    /// assert_eq!(report.is_extension(Operator::SPlus), Some(true));
    /// let verdict = report.verdict(Operator::SPlus, Operator::S);
    /// assert_eq!(verdict.map(|verdict| verdict.relation()), Some(Relation::Below));
    /// # Ok::<(), convex_extensions::SetFunctionError>(())
    /// ```
    pub fn report(&self) -> Report {
        Report::new(self, Names::default().first(self.size()), &[])
    }
}
