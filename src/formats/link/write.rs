use std::fmt::{self, Display};

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use super::{Link, VERSION};
use crate::document::{Choice, Line, Table, View};
use crate::set_function::Names;

type Keys = Vec<(&'static str, String)>;

fn list<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    let mut texts = Vec::new();
    for item in items {
        texts.push(item.to_string());
    }
    texts.join(",")
}

fn optional(value: Option<impl Display>) -> String {
    list(value)
}

fn table_keys(table: &Table) -> Keys {
    let names = table.names.first(crate::set_function::MAX_ELEMENTS);
    let mut keys = vec![
        ("spare", list(table.spare_values())),
        (
            "names",
            optional((table.names != Names::default()).then(|| {
                list(names.iter().map(|name| utf8_percent_encode(name, NON_ALPHANUMERIC)))
            })),
        ),
        (
            "points",
            optional(
                table
                    .exemplars
                    .as_ref()
                    .map(|exemplars| list(exemplars.points.iter().flat_map(|point| point.iter()))),
            ),
        ),
        ("eps", optional(table.exemplars.as_ref().map(|exemplars| &exemplars.radius))),
    ];
    keys.retain(|(_, value)| !value.is_empty());
    keys
}

/// The keys that every link has, so that a later change of the defaults cannot change its picture.
fn main_keys(view: &View) -> Keys {
    let line = match view.line() {
        Line::Along(axis) => ["s", "t"][*axis].into(),
        Line::Between(segment) => list(segment.from.iter().chain(segment.to.iter())),
    };
    vec![
        ("compare", list(view.pair)),
        ("show", list(&view.shown)),
        ("at", list(view.probe().iter())),
        ("slice", list(view.slice().coordinates())),
        ("line", line),
        ("camera", list([view.camera.azimuth, view.camera.elevation, view.camera.zoom])),
    ]
}

fn other_keys(view: &View) -> Keys {
    vec![
        ("layout", view.layout.key().into()),
        ("map", view.map_mode.key().into()),
        ("pictures", list(view.pictures.iter().map(|picture| picture.key()))),
        ("entry", view.entry.key().into()),
        ("lock", u8::from(view.is_locked).to_string()),
        ("tab", view.tab.key().into()),
        ("gamma", view.gamma_scale.to_string()),
        ("max", list(&view.members)),
        ("why", optional(view.explained)),
        ("planes", optional(view.planes)),
        ("budget", view.budget.to_string()),
        ("minimise", view.minimised.to_string()),
        ("cuts", list(&view.cutters)),
        (
            "steps",
            list(view.stages.iter().map(|stage| format!("{}:{}", stage.budget, stage.steps))),
        ),
    ]
}

/// The fragment, without its `#`.
impl Display for Link {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (table, view) = (&self.document.table, &self.document.view);
        let defaults = other_keys(&View::new(view.size()));
        let changed = other_keys(view).into_iter().filter(|key| !defaults.contains(key));
        let tour = self.tour.map(|step| ("tour", (step + 1).to_string()));
        let embed = self.is_embedded.then(|| ("embed", "1".into()));
        write!(f, "v={VERSION}&g={}", list(table.function().values()))?;
        let mut keys = table_keys(table)
            .into_iter()
            .chain(main_keys(view))
            .chain(changed)
            .chain(tour)
            .chain(embed);
        keys.try_for_each(|(key, value)| write!(f, "&{key}={value}"))
    }
}
