//! Takes in the user's own data: a table or images, chosen, dropped or pasted.

use std::fmt::Display;

use js_sys::Uint8Array;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, Event, File, FileList};

use super::images::Scaler;
use crate::document::Tab;
use crate::experiment::{Points, Thumbnail};
use crate::formats::backup;
use crate::formats::figure::Record;
use crate::formats::import::excerpt;
use crate::formats::points::{Layout, check_points_size};
use crate::state::Message;
use crate::state::experiment::{ExperimentMessage, Large, Upload, refusal};
use crate::ui::browser::host;
use crate::ui::inbox;
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::ancestor;

#[derive(Clone, Copy)]
pub struct Inbox {
    page: Page,
    /// The table whose first rows are shown.
    pub upload: Signal<Option<Large<Upload>>>,
    /// How far the loading of files has come, and the browser's part of that.
    pub loading: Signal<Option<String>>,
    fetching: RwSignal<Option<String>>,
    /// Counts what comes in, so that slow files cannot replace later ones.
    arrivals: StoredValue<u64>,
}

impl Inbox {
    pub fn new(page: Page) -> Self {
        let upload = page.watch(|state| {
            let experiment = &state.jobs.experiment;
            experiment.loading.upload(experiment.data()).cloned()
        });
        let reading = page.watch(|state| state.jobs.experiment.loading.reading.clone());
        let fetching = RwSignal::new(None);
        let loading = memo(move || {
            fetching.get().or_else(|| Some(format!("Reading {}", reading.get()?.name)))
        });
        let inbox = Self { page, upload, loading, fetching, arrivals: StoredValue::new(0) };
        inbox.intercept("paste", |event| event.unchecked_ref::<ClipboardEvent>().clipboard_data());
        inbox.intercept("drop", |event| event.unchecked_ref::<DragEvent>().data_transfer());
        inbox
    }

    /// While the tab is open, takes the event before the window hands it to the reader of functions.
    fn intercept(self, name: &str, contents: fn(&Event) -> Option<DataTransfer>) {
        let listener = Closure::<dyn Fn(Event)>::new(move |event: Event| {
            let is_open = self.page.view().read_untracked().tab == Tab::Experiment;
            if !is_open || self.page.peek(|state| state.dialog.is_some()) {
                return;
            }
            event.stop_propagation();
            let is_for_a_field =
                event.type_() == "paste" && ancestor(&event, "[type=number]").is_some();
            if !is_for_a_field && let Some(contents) = contents(&event) {
                event.prevent_default();
                self.receive(&contents);
            }
        });
        let added = document()
            .add_event_listener_with_callback(name, listener.into_js_value().unchecked_ref());
        added.expect("a document takes listeners");
    }

    fn receive(self, contents: &DataTransfer) {
        let text = contents.get_data("text/plain").unwrap_or_default();
        let files = contents.files().filter(|files| files.length() > 0);
        // A spreadsheet offers a picture of its cells too, and a file manager the files' names.
        let is_picture_of_text = |files: &FileList| {
            !text.is_empty()
                && files.length() == 1
                && files.get(0).is_some_and(|file| is_image(&file))
        };
        match files.filter(|files| !is_picture_of_text(files)) {
            Some(files) => self.receive_files(&files),
            None if text.is_empty() => {}
            None => self.hand_on(ExperimentMessage::Table("Your text".into(), text.into())),
        }
    }

    pub fn receive_files(self, list: &FileList) {
        let files: Vec<File> = (0..list.length()).filter_map(|index| list.get(index)).collect();
        let arrival = self.arrive();
        spawn_local(async move {
            match &files[..] {
                [] => {}
                [file] if is_own_file(file).await => inbox::receive_file(self.page, file.clone()),
                [file] if !is_image(file) => self.load_table(file, arrival).await,
                _ if !files.iter().any(is_image) => {
                    self.refuse("The files", "choose one table at a time, or several images");
                }
                _ => match self.load_images(&files, arrival).await {
                    Ok(Some(images)) => self.hand_on(images),
                    Ok(None) => {}
                    Err(cause) if self.is_latest(arrival) => self.refuse("The images", cause),
                    Err(_) => {}
                },
            }
        });
    }

    async fn load_table(self, file: &File, arrival: u64) {
        let name = excerpt(&file.name());
        if let Err(error) = check_points_size(file.size() as usize) {
            return self.refuse(&name, error);
        }
        self.fetching.set(Some(format!("Reading {name}")));
        match JsFuture::from(file.array_buffer()).await {
            _ if !self.is_latest(arrival) => {}
            Ok(buffer) => {
                self.hand_on(ExperimentMessage::Table(name, Uint8Array::new(&buffer).to_vec()))
            }
            Err(error) => self.refuse(&name, host::describe(&error)),
        }
    }

    /// Gives nothing if other data came meanwhile.
    async fn load_images(
        self,
        files: &[File],
        arrival: u64,
    ) -> Result<Option<ExperimentMessage>, String> {
        Points::check_size(files.len(), Thumbnail::COORDINATES)
            .map_err(|error| error.to_string())?;
        let scaler = Scaler::new().map_err(|error| host::describe(&error))?;
        let names: Vec<String> = files.iter().map(|file| excerpt(&file.name())).collect();
        let mut values = Vec::with_capacity(files.len() * Thumbnail::COORDINATES);
        for (index, (file, name)) in files.iter().zip(&names).enumerate() {
            self.fetching.set(Some(format!("Scaling image {} of {}", index + 1, files.len())));
            let unreadable = |_| format!("“{name}” is not an image that this browser can decode");
            values.extend(scaler.coordinates(file).await.map_err(unreadable)?);
            if !self.is_latest(arrival) {
                return Ok(None);
            }
        }
        let points =
            Points::new(Thumbnail::COORDINATES, values).map_err(|error| error.to_string())?;
        Ok(Some(ExperimentMessage::Images(points, names)))
    }

    pub fn read_as(self, layout: Layout) {
        self.hand_on(ExperimentMessage::ReadAs(layout));
    }

    fn hand_on(self, message: ExperimentMessage) {
        self.arrive();
        self.page.send(Message::Experiment(message));
    }

    fn refuse(self, source: &str, cause: impl Display) {
        self.arrive();
        self.page.send(Message::Notify(Some(refusal(source, cause))));
    }

    /// Abandons whatever is still loading.
    pub fn arrive(self) -> u64 {
        self.fetching.set(None);
        *self.arrivals.write_value() += 1;
        self.arrivals.get_value()
    }

    fn is_latest(self, arrival: u64) -> bool {
        self.arrivals.get_value() == arrival
    }
}

/// A figure or a backup, which opens here as on any other tab.
async fn is_own_file(file: &File) -> bool {
    inbox::start_of(file)
        .await
        .is_ok_and(|bytes| Record::find(&bytes).is_some() || backup::recognise(&bytes).is_some())
}

fn is_image(file: &File) -> bool {
    file.type_().starts_with("image/")
}
