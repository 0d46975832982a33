//! The points that the experiment runs on, with what it takes to show them.

use std::sync::{Arc, LazyLock};

use crate::experiment::{Points, Settings};
use crate::formats::points::{Layout, PointTable};
use crate::plot::experiment::Raster;
use crate::state::questions::OfPoints;

/// Shared, and equal only to itself.
#[derive(Clone)]
pub struct Data(Arc<Contents>);

pub struct Contents {
    /// As the saved figures and pictures give it.
    pub name: String,
    pub title: String,
    /// What the points are called, in the plural.
    pub noun: &'static str,
    pub table: PointTable,
    pub raster: Option<Raster>,
}

pub static DIGITS: LazyLock<Data> = LazyLock::new(|| {
    let table = PointTable::read(include_bytes!("../../../assets/digits.csv"), &Layout::default());
    let table = table.expect("the digits are a table of points");
    let (title, raster) =
        (format!("{} handwritten digits", table.points.len()), Raster::suiting(&table.points));
    Data(Arc::new(Contents {
        name: "Handwritten digits".into(),
        title,
        noun: "digits",
        table,
        raster,
    }))
});

impl AsRef<Points> for Contents {
    fn as_ref(&self) -> &Points {
        &self.table.points
    }
}

impl Data {
    pub fn question(&self, settings: Settings) -> OfPoints {
        OfPoints(self.0.clone(), settings)
    }

    pub fn of_table(name: &str, mut table: PointTable) -> Self {
        let (count, dimension) = (table.points.len(), table.points.dimension());
        let raster = Raster::suiting(&table.points);
        let sides = raster.map(Raster::side);
        table
            .notes
            .extend(sides.map(|side| format!("Each point is drawn as {side}×{side} pixels.")));
        let plural = if dimension == 1 { "" } else { "s" };
        let title = format!("{name}: {count} points with {dimension} coordinate{plural}");
        Self(Arc::new(Contents { name: name.into(), title, noun: "points", table, raster }))
    }

    pub fn of_images(points: Points, side: usize, labels: Vec<String>) -> Self {
        let title = format!("Your {} images", points.len());
        let name = format!("Images {} to {}", labels[0], labels[labels.len() - 1]);
        let notes =
            vec![format!("Each is scaled to {side}×{side}, and compared by its pixels’ colours.")];
        let table = PointTable { points, labels, axes: Vec::new(), notes };
        Self(Arc::new(Contents {
            name,
            title,
            noun: "images",
            table,
            raster: Some(Raster::Colour { side }),
        }))
    }
}

impl std::ops::Deref for Data {
    type Target = Contents;
    fn deref(&self) -> &Contents {
        &self.0
    }
}

impl PartialEq for Data {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}
