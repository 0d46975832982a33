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

/// A request on its way to a worker, in postcard's binary format, behind its service's name.
#[derive(Clone, Debug)]
pub struct Letter {
    pub bytes: Vec<u8>,
    pub is_apart: bool,
}

impl Letter {
    pub fn to<S: Service>(request: &S::Request) -> Self {
        let bytes = postcard::to_allocvec(&(S::NAME, request));
        Self { bytes: bytes.expect("a request has a known length"), is_apart: S::IS_APART }
    }
}

/// A running service, from the bytes of a request to those of its response.
pub type Responder = Box<dyn FnMut(&[u8]) -> postcard::Result<Vec<u8>>>;

/// A service that a worker can be asked to run.
pub struct Offered {
    name: &'static str,
    start: fn() -> Responder,
}

pub fn offer<S: Service>() -> Offered {
    let start = || -> Responder {
        let mut service = S::default();
        Box::new(move |request| {
            postcard::to_allocvec(&service.respond(postcard::from_bytes(request)?))
        })
    };
    Offered { name: S::NAME, start }
}

/// Answers letters as a worker does: the first one chooses the service.
pub fn answer_letters(services: Vec<Offered>) -> Responder {
    let mut running = None;
    Box::new(move |letter| {
        let (name, request): (&str, _) = postcard::take_from_bytes(letter)?;
        let service = services.iter().find(|service| service.name == name);
        let start = service.expect("the page asks only for its own services").start;
        running.get_or_insert_with(start)(request)
    })
}
