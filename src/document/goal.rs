use super::Choice;
use crate::analysis::Relation;
use crate::set_function::Property;

/// A part of what a step asks for. The step's goal is met when all its parts hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Property(Property),
    /// Of the compared pair.
    Relation(Relation),
    /// Of the pair's first.
    NotExtension,
}

impl Choice for Goal {
    const CHOICES: &[(Self, &str, &str)] = &[
        (Self::Property(Property::Supermodular), "supermodular", "g is supermodular"),
        (Self::Property(Property::Submodular), "submodular", "g is submodular"),
        (Self::Property(Property::Modular), "modular", "g is modular"),
        (Self::Property(Property::Increasing), "increasing", "g is increasing"),
        (Self::Property(Property::NonNegative), "non-negative", "g is non-negative"),
        (Self::Relation(Relation::Crossing), "crossing", "The pair cross"),
        (Self::Relation(Relation::Above), "above", "The first dominates"),
        (Self::Relation(Relation::Below), "below", "The second dominates"),
        (Self::Relation(Relation::Equal), "equal", "The pair are equal"),
        (Self::NotExtension, "not-extension", "The first is not an extension"),
    ];
}

impl Goal {
    /// The part as a fact and as something to make, given the symbols of its step's pair.
    pub fn words(self, [first, second]: [&str; 2]) -> [String; 2] {
        let (subject, is, make) = match self {
            Self::Property(property) => {
                ("g".into(), format!("is {}", property.name()), property.name().into())
            }
            Self::Relation(Relation::Crossing) => {
                (format!("{first} and {second}"), "cross".into(), "cross".into())
            }
            Self::Relation(Relation::Equal) => {
                (format!("{first} and {second}"), "are equal".into(), "equal".into())
            }
            Self::Relation(Relation::Above) => {
                (first.into(), format!("dominates {second}"), format!("dominate {second}"))
            }
            Self::Relation(Relation::Below) => {
                (second.into(), format!("dominates {first}"), format!("dominate {first}"))
            }
            Self::NotExtension => {
                (first.into(), "is not an extension".into(), String::from("miss a corner"))
            }
        };
        [format!("{subject} {is}"), format!("make {subject} {make}")]
    }
}
