use serde::Serialize;
use serde::de::DeserializeOwned;

/// Work that is too slow for the page's own thread. A worker runs one service, and keeps its state
/// from one request to the next.
pub trait Service: Default + 'static {
    /// Tells a new worker which service to run.
    const NAME: &str;
    /// Whether it is in the second program, which the first picture does not wait for.
    const IS_APART: bool = false;
    type Request: Serialize + DeserializeOwned;
    type Response: Serialize + DeserializeOwned;

    fn respond(&mut self, request: Self::Request) -> Self::Response;
}
