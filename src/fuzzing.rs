//! Entry points for the fuzz targets in `tests/fuzz`. Each panics if a promise is broken.

use crate::formats::import::{Choices, Order, Reading, decode, read};
use crate::formats::link::Link;
use crate::formats::{export, lesson, points};
use crate::formula::{Slopes, tabulate};
use crate::set_function::Names;

/// The preview can show any text, and what is read survives each export.
pub fn reader(bytes: &[u8]) {
    let Ok(text) = decode(bytes) else { return };
    let reading = Reading::new(&text, &Choices { order: Some(Order::Size), ..Choices::default() });
    assert_eq!(reading.runs(&text).map(|(run, _)| run).collect::<String>(), text);
    let Ok(import) = reading.outcome else { return };
    let (g, names) = (&import.function, &import.names);
    let latex = export::latex_table(g, names, import.notation);
    for file in [export::json(g, names), export::csv(g, names), latex] {
        let again = read(file.as_bytes(), None).unwrap_or_else(|error| panic!("{error}\n{file}"));
        assert_eq!((again.function(), again.elements()), (import.function(), import.elements()));
    }
}

/// A link that opens is written as one that opens the same.
pub fn link(fragment: &str) {
    let Ok(link) = fragment.parse::<Link>() else { return };
    let written = link.to_string();
    let again: Link = written.parse().unwrap_or_else(|error| panic!("{error}\n{written}"));
    assert_eq!(again.to_string(), written);
}

/// Any text is either a formula or refused with a message.
pub fn formula(text: &str) {
    if let Err(error) = tabulate(text, &Names::default(), 3, &[]) {
        assert!(!error.to_string().is_empty());
    }
    if let Err(error) = text.parse::<Slopes>() {
        assert!(!error.to_string().is_empty());
    }
}

/// A lesson that opens is saved as a file that opens, and is saved the same again.
pub fn lesson(bytes: &[u8]) {
    let Some(Ok(import)) = decode(bytes).ok().and_then(|text| lesson::recognise(&text)) else {
        return;
    };
    let file = lesson::pretty(&import.lesson);
    let again = lesson::read(&file).unwrap_or_else(|error| panic!("{error}\n{file}"));
    assert_eq!(lesson::pretty(&again.lesson), file);
}

/// Any file is either a table of points or refused with a message.
pub fn points(bytes: &[u8]) {
    if let Err(error) = points::PointTable::read(bytes, &points::Layout::default()) {
        assert!(!error.to_string().is_empty());
    }
}
