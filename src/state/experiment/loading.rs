//! The experiment's data: the digits, the user's own, and a table on its way in.

use super::data::{Data, Large, Origin, Upload};
use super::questions::{OfTable, Read};
use crate::formats::points::Layout;
use crate::state::scheduler::Scheduler;

#[derive(Default)]
pub struct Loading {
    pub(super) scheduler: Scheduler<OfTable>,
    /// It stays while a view shows the digits.
    pub own: Option<Data>,
    /// The table that is being read.
    pub reading: Option<Large<Upload>>,
    /// The last table, if it was refused and another choice in its preview could help.
    pub refused: Option<Large<Upload>>,
}

impl Loading {
    /// Nothing until a worker has read them.
    pub fn digits(&self) -> Option<&Data> {
        match self.scheduler.answer(&OfTable::Digits)? {
            Read::Taken(data) => Some(data),
            Read::Refused(_) => None,
        }
    }

    /// The table whose first rows are shown beside this data.
    pub fn upload<'a>(&'a self, data: Option<&'a Data>) -> Option<&'a Large<Upload>> {
        self.refused.as_ref().or(match data.map(|data| &data.origin) {
            Some(Origin::Table(upload)) => Some(upload),
            _ => None,
        })
    }

    pub(super) fn read(&mut self, name: String, bytes: Large<Vec<u8>>, layout: Layout) {
        self.reading = Some(Upload { name, bytes, layout, preview: None, refusal: None }.into());
    }

    pub(super) fn ask(&mut self) {
        let own = self.reading.clone().map(OfTable::Own);
        self.scheduler.want(own.into_iter().chain([OfTable::Digits]).collect());
    }

    /// Why a worker could not give the digits.
    pub(super) fn failure(&self) -> Option<&str> {
        self.scheduler.failure(&OfTable::Digits)
    }

    /// Once the table has been read: its points, or its name and why it was refused.
    pub(super) fn take_read(&mut self) -> Option<Result<Data, [String; 2]>> {
        let upload = self.reading.clone()?;
        let question = OfTable::Own(upload.clone());
        let outcome = match self.scheduler.answer(&question).cloned() {
            Some(Read::Taken(data)) => Ok(data),
            Some(Read::Refused(refused)) => {
                let error = refused.refusal.clone()?;
                let has_choices = error.remedy().is_some() || refused.preview.is_some();
                self.refused = has_choices.then_some(refused);
                Err(error.to_string())
            }
            None => Err(self.scheduler.failure(&question)?.into()),
        };
        self.reading = None;
        Some(outcome.map_err(|cause| [upload.name.clone(), cause]))
    }
}
