use crate::analysis::Service;
use crate::state::scheduler::{Job, News, Order, Question, Scheduler, Status, Ticket};

#[derive(Default)]
pub struct Echo;

impl Service for Echo {
    const NAME: &str = "echo";
    type Request = u8;
    type Response = u8;

    fn respond(&mut self, request: u8) -> u8 {
        request
    }
}

/// It takes as many requests as its number.
impl Question for u8 {
    type Service = Echo;
    type Answer = Vec<u8>;

    fn request(&self, _: Option<&Vec<u8>>, _: Option<&u8>) -> u8 {
        *self
    }

    fn file(&self, so_far: &mut Option<Vec<u8>>, response: u8) -> bool {
        let responses = so_far.get_or_insert_default();
        responses.push(response);
        responses.len() == usize::from(*self)
    }
}

#[derive(Default)]
struct Bench {
    scheduler: Scheduler<u8>,
    /// What the worker is busy with.
    sent: Option<(Ticket, u8)>,
    timers: Vec<Ticket>,
    reports: Vec<bool>,
}

impl Bench {
    fn act(&mut self, action: impl FnOnce(&mut Scheduler<u8>)) {
        action(&mut self.scheduler);
        for order in self.scheduler.orders() {
            match order {
                Order::Send(ticket, letter) => {
                    assert_eq!(self.sent.replace((ticket, *letter.bytes.last().unwrap())), None)
                }
                Order::EndWorker => self.sent = None,
                Order::Wait(ticket, _) => self.timers.push(ticket),
                Order::Report { is_retried, .. } => self.reports.push(is_retried),
            }
        }
    }

    fn want(&mut self, wanted: Vec<u8>) {
        self.act(|scheduler| scheduler.want(wanted));
    }

    fn hear(&mut self, news: News) {
        self.act(|scheduler| scheduler.hear(news));
    }

    fn respond(&mut self) {
        if let Some((ticket, request)) = self.sent.take() {
            self.hear(News::Responded(ticket, vec![Echo.respond(request)]));
        }
    }

    fn status(&self, question: u8) -> Option<Status> {
        Some(self.scheduler.get(&question)?.status.clone())
    }
}

#[test]
fn an_outdated_question_is_cancelled_and_its_late_answer_dropped() {
    let mut bench = Bench::default();
    bench.want(vec![3]);
    let (late, _) = bench.sent.unwrap();
    bench.want(vec![1, 2]);
    bench.hear(News::PatienceEnded(bench.timers[0]));
    bench.hear(News::Responded(late, vec![3]));
    assert_eq!(bench.sent.unwrap().1, 1);
    (0..3).for_each(|_| bench.respond());
    assert_eq!(
        [1, 2, 3].map(|one| bench.status(one)),
        [Some(Status::Done), Some(Status::Done), None]
    );
}

#[test]
fn a_worker_that_keeps_dying_is_given_up_until_the_next_change() {
    let mut bench = Bench::default();
    bench.want(vec![1, 2]);
    while let Some((ticket, _)) = bench.sent {
        bench.hear(News::Died(ticket, "gone".into()));
    }
    assert_eq!(
        (&*bench.reports, bench.status(1)),
        (&[true, true, false][..], Some(Status::Failed("gone".into())))
    );
    bench.want(vec![2]);
    assert!(bench.sent.is_some());
}

#[test]
fn every_answer_is_filed_under_its_own_question() {
    crate::testing::for_random_cases(300, |_, random| {
        let (mut bench, mut wanted) = (Bench::default(), Vec::new());
        for _ in 0..40 {
            match random.u8(..8) {
                0 | 1 => {
                    wanted = (0..random.u8(..3)).map(|_| random.u8(1..5)).collect();
                    bench.want(wanted.clone());
                }
                2 => bench.hear(News::PatienceEnded(bench.timers.last().copied().unwrap_or(0))),
                3 => bench.act(Scheduler::stop),
                _ => bench.respond(),
            }
        }
        bench.act(Scheduler::restart);
        (0..12).for_each(|_| bench.respond());
        for question in wanted {
            let answer = bench.scheduler.get(&question).unwrap().answer.clone();
            assert_eq!(answer, Some(vec![question; question.into()]));
        }
    });
}
