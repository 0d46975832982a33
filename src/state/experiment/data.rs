//! The points that the experiment runs on, and where they came from.

use std::ops::Deref;
use std::sync::Arc;

use crate::experiment::{Points, Thumbnail};
use crate::formats::points::{Layout, PointTable, PointsError, Preview};
use crate::text::counted;

/// A large value, which is shared and is equal only to itself.
#[derive(Debug)]
pub struct Large<T>(Arc<T>);

impl<T> From<T> for Large<T> {
    fn from(value: T) -> Self {
        Self(value.into())
    }
}

impl<T> Clone for Large<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Large<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for Large<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.0
    }
}

/// A table as it came, so that it can be read in another way, and what came of reading it so.
#[derive(Clone, PartialEq)]
pub struct Upload {
    pub name: String,
    pub(super) bytes: Large<Vec<u8>>,
    pub layout: Layout,
    pub preview: Option<Preview>,
    pub refusal: Option<PointsError>,
}

pub enum Origin {
    Digits,
    Table(Large<Upload>),
    Images,
}

pub struct DataSet {
    pub origin: Origin,
    pub table: PointTable,
}

pub type Data = Large<DataSet>;

impl DataSet {
    pub(super) fn of_images(points: Points, labels: Vec<String>) -> Self {
        let side = Thumbnail::SIDE;
        let note = format!("Each is scaled to {side}×{side}, and compared by its pixels’ colours.");
        let table = PointTable { points, labels, axes: Vec::new(), notes: vec![note] };
        Self { origin: Origin::Images, table }
    }

    /// As the saved figures and pictures give it.
    pub fn name(&self) -> String {
        let labels = &self.table.labels;
        match &self.origin {
            Origin::Digits => "Handwritten digits".into(),
            Origin::Table(upload) => upload.name.clone(),
            Origin::Images => format!("Images {} to {}", labels[0], labels[labels.len() - 1]),
        }
    }

    pub fn title(&self) -> String {
        let (count, dimension) = (self.table.points.len(), self.table.points.dimension());
        match &self.origin {
            Origin::Digits => format!("{count} handwritten digits"),
            Origin::Table(upload) => {
                format!("{}: {count} points with {}", upload.name, counted(dimension, "coordinate"))
            }
            Origin::Images => format!("Your {count} images"),
        }
    }

    /// What the points are called, in the plural.
    pub fn noun(&self) -> &'static str {
        match self.origin {
            Origin::Digits => "digits",
            Origin::Table(_) => "points",
            Origin::Images => "images",
        }
    }
}
