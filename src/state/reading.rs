//! Decodes and reads a text in the second program, so that the first holds no reader.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::scheduler::{Question, Request, Response};
use crate::analysis::Service;
use crate::formats::import::{Choices, Import, ReadError, Reading, check_size, decode};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Decoded {
    /// It may be something other than a function, such as a lesson.
    pub text: String,
    pub reading: Reading,
    /// The function under either answer, if one question with two answers is all that is open.
    pub alternatives: Option<[Import; 2]>,
}

#[derive(Default)]
pub struct Reader;

impl Service for Reader {
    const NAME: &str = "reader";
    const IS_APART: bool = true;
    type Request = (Vec<u8>, Choices);
    type Response = Result<Decoded, ReadError>;

    fn respond(&mut self, (bytes, choices): Self::Request) -> Self::Response {
        check_size(bytes.len())?;
        let text = decode(&bytes)?;
        let reading = Reading::new(&text, &choices);
        let open = reading.outcome.as_ref().err().and_then(|error| error.open);
        let read = |choices: &Choices| Reading::new(&text, choices).outcome.ok();
        let answers = open.and_then(|open| choices.answers(open));
        let alternatives =
            answers.and_then(|[first, second]| Some([read(&first)?, read(&second)?]));
        Ok(Decoded { text, reading, alternatives })
    }
}

pub type Read = Result<Arc<Decoded>, ReadError>;

#[derive(Clone, PartialEq)]
pub struct ToRead(pub Arc<[u8]>, pub Choices);

impl Question for ToRead {
    type Service = Reader;
    type Answer = Read;

    fn request(&self, _: Option<&Read>, _: Option<&Self>) -> Request<Self> {
        (self.0.to_vec(), self.1.clone())
    }

    fn file(&self, so_far: &mut Option<Read>, response: Response<Self>) -> bool {
        *so_far = Some(response.map(Arc::new));
        true
    }
}
