use crate::extension::Operator;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Colour {
    pub rgb: [u8; 3],
    pub opacity: f64,
}

impl Colour {
    pub const fn hex(value: u32) -> Self {
        let [_, red, green, blue] = value.to_be_bytes();
        Self { rgb: [red, green, blue], opacity: 1.0 }
    }

    /// This colour with a `share` of another stirred in.
    pub fn mixed(self, other: Self, share: f64) -> Self {
        let mix = |index: usize| {
            f64::from(self.rgb[index]) * (1.0 - share) + f64::from(other.rgb[index]) * share
        };
        Self { rgb: [0, 1, 2].map(|index| mix(index).round() as u8), ..self }
    }

    /// The colour under a light of this strength, where 1 leaves it alone.
    pub fn lit(self, strength: f64) -> Self {
        Self { rgb: self.rgb.map(|channel| (f64::from(channel) * strength) as u8), ..self }
    }

    pub fn faded(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }
}

/// The page fills this from its CSS variables.
#[derive(Clone, Debug, PartialEq)]
pub struct Palette {
    pub paper: Colour,
    pub ink: Colour,
    pub muted: Colour,
    pub grid: Colour,
    pub operators: [Colour; Operator::ALL.len()],
}

impl Palette {
    /// For exports, which go on white paper whatever the theme of the page.
    pub const PRINT: Self = Self {
        paper: Colour::hex(0xffffff),
        ink: Colour::hex(0x1b2430),
        muted: Colour::hex(0x566170),
        grid: Colour::hex(0xd9dee5),
        operators: [
            Colour::hex(0x1b2430),
            Colour::hex(0xe69f00),
            Colour::hex(0xd55e00),
            Colour::hex(0x0072b2),
            Colour::hex(0x009e73),
            Colour::hex(0xcc79a7),
            Colour::hex(0x7a5cc6),
            Colour::hex(0x8a7a00),
        ],
    };

    pub fn of(&self, operator: Operator) -> Colour {
        self.operators[operator as usize]
    }

    /// The colour of an area that `owners` have: the operator's own, or neutral if it is shared.
    pub fn area_of(&self, owners: &[Operator]) -> Colour {
        match owners {
            // C is drawn in ink, which as an area would swallow every line on it.
            [Operator::C] => self.of(Operator::C).mixed(self.paper, 0.4),
            [owner] => self.of(*owner),
            _ => self.muted.mixed(self.paper, 0.7),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dash {
    pub on: f64,
    pub off: f64,
    /// How far along the line the first dash starts.
    pub delay: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub colour: Colour,
    pub width: f64,
    pub dash: Option<Dash>,
}

impl Pen {
    pub fn new(colour: Colour, width: f64) -> Self {
        Self { colour, width, dash: None }
    }

    pub fn dashed(self, on: f64, off: f64) -> Self {
        Self { dash: Some(Dash { on, off, delay: 0.0 }), ..self }
    }
}

/// What tells operators apart without colour: the dashes of a curve, and the slant of a hatching.
pub fn texture(operator: Operator) -> (Option<[f64; 2]>, f64) {
    match operator {
        Operator::C => (None, 0.0),
        Operator::S => (None, 45.0),
        Operator::SPlus => (Some([1.0, 5.0]), 112.0),
        Operator::M => (Some([11.0, 5.0]), 135.0),
        Operator::J1 => (Some([5.0, 5.0]), 90.0),
        Operator::J2 => (Some([20.0, 5.0]), 22.0),
        Operator::L => (Some([14.0, 9.0]), 68.0),
        Operator::Max => (Some([8.0, 9.0]), 158.0),
    }
}
