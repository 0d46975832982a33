//! The app's operators. To add one, add its definition to `BUILT_IN`.

use std::sync::LazyLock;

use super::{Definition, Look, OperatorId, Rule};

// Only an operator that other code speaks of needs a constant.
pub const C: OperatorId = OperatorId("C");
pub const S: OperatorId = OperatorId("S");
pub const S_PLUS: OperatorId = OperatorId("S+");
pub const M: OperatorId = OperatorId("M");
pub const M_PLUS: OperatorId = OperatorId("M+");
pub const J1: OperatorId = OperatorId("J1");
pub const J2: OperatorId = OperatorId("J2");
pub const L: OperatorId = OperatorId("L");
pub const MAX: OperatorId = OperatorId("Max");

/// The paper's operators.
pub const SIX: [OperatorId; 6] = [C, S, S_PLUS, M, J1, J2];

fn planes(slopes: &str, follows_gamma: bool) -> Rule {
    Rule::Planes { slopes: slopes.parse().expect("a built-in rule parses"), follows_gamma }
}

pub(super) static BUILT_IN: LazyLock<Vec<Definition>> = LazyLock::new(|| {
    vec![
        Definition {
            id: C,
            symbol: "C".into(),
            latex: Some("C".into()),
            title: "convex closure".into(),
            look: Look { light: 0x1b2430, dark: 0xe8ecf1, dashes: None, slant: 0 },
            rule: Rule::ConvexClosure,
        },
        Definition {
            id: S,
            symbol: "S".into(),
            latex: Some("S".into()),
            title: "slack rescaling".into(),
            look: Look { light: 0xe69f00, dark: 0xf0b429, dashes: None, slant: 45 },
            rule: planes("g(i)+h(A);g(i)", false),
        },
        Definition {
            id: S_PLUS,
            symbol: "S₊".into(),
            latex: Some("S_+".into()),
            title: "plain slack rescaling".into(),
            look: Look { light: 0xf85426, dark: 0xff796c, dashes: Some([1, 5]), slant: 112 },
            rule: planes("g(A);0", false),
        },
        Definition {
            id: M,
            symbol: "Mγ".into(),
            latex: Some(r"M_\gamma".into()),
            title: "margin rescaling".into(),
            look: Look { light: 0x0072b2, dark: 0x4aa8e8, dashes: Some([11, 5]), slant: 135 },
            rule: planes("g(i)+k;g(i)", true),
        },
        Definition {
            id: J1,
            symbol: "J₁".into(),
            latex: Some("J_1".into()),
            title: "first modular bound".into(),
            look: Look { light: 0x009e73, dark: 0x8cffa4, dashes: Some([5, 5]), slant: 90 },
            rule: planes("g(V)-g(V-i);g(A+i)-g(A)", false),
        },
        Definition {
            id: J2,
            symbol: "J₂".into(),
            latex: Some("J_2".into()),
            title: "second modular bound".into(),
            look: Look { light: 0xff6aba, dark: 0xc48bb2, dashes: Some([20, 5]), slant: 22 },
            rule: planes("g(A)-g(A-i);g(i)", false),
        },
        Definition {
            id: M_PLUS,
            symbol: "M₊".into(),
            latex: Some("M_+".into()),
            title: "plain margin rescaling".into(),
            look: Look { light: 0x858aff, dark: 0x116cd0, dashes: Some([13, 2]), slant: 34 },
            rule: planes("kg;0", false),
        },
        Definition {
            id: L,
            symbol: "L".into(),
            latex: Some("L".into()),
            title: "Lovász extension".into(),
            look: Look { light: 0xa453df, dark: 0x8479ff, dashes: Some([14, 9]), slant: 68 },
            rule: Rule::Lovasz,
        },
        Definition {
            id: MAX,
            symbol: "Max".into(),
            latex: Some(r"\mathrm{Max}".into()),
            title: "pointwise maximum".into(),
            look: Look { light: 0x664b01, dark: 0xffe300, dashes: Some([8, 9]), slant: 158 },
            rule: Rule::Maximum,
        },
        Definition {
            id: OperatorId("CC"),
            symbol: "CC".into(),
            latex: Some(r"\mathit{CC}".into()),
            title: "concave closure".into(),
            look: Look { light: 0xb25038, dark: 0xce3307, dashes: Some([17, 3]), slant: 10 },
            rule: Rule::ConcaveClosure,
        },
    ]
});

/// The user gives the name and the rules, and the slot the rest.
pub(super) const OWN_SLOTS: [(OperatorId, Look); 3] = [
    (OperatorId("U1"), Look { light: 0x860c78, dark: 0xb737a3, dashes: Some([7, 3]), slant: 56 }),
    (OperatorId("U2"), Look { light: 0x19b4d8, dark: 0x09d9f3, dashes: Some([3, 7]), slant: 124 }),
    (OperatorId("U3"), Look { light: 0x8eaf74, dark: 0x89a014, dashes: Some([24, 9]), slant: 170 }),
];
