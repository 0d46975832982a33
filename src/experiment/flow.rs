//! The maximum flow behind the minimum cut: payers spend their profits on the points that they cover.
//!
//! Its edges are the close pairs, up to millions. To list them would take half of a run, so the
//! search reads them from the coverage's sets, 64 at a time.

use std::collections::BTreeMap;
use std::iter::successors;

use super::coverage::Coverage;
use super::point_set::PointSet;

/// What a point costs. Amounts are whole numbers, so that "paid in full" needs no tolerance.
pub const UNIT: u64 = 1 << 30;

pub struct Flow<'a> {
    coverage: &'a Coverage,
    /// For each point, who pays how much of it.
    shares: Vec<BTreeMap<usize, u64>>,
    /// The points that are paid in full.
    full: PointSet,
    /// Those of them on the source's side of the cut. No path that enters them leads out again.
    closed: PointSet,
}

/// One payer takes over another's share of a point, which frees that one to pay elsewhere.
#[derive(Clone, Copy)]
struct Relief {
    by: usize,
    of: usize,
    point: usize,
}

/// A breadth-first tree of reliefs.
struct Search {
    /// In the order in which they were reached.
    payers: Vec<usize>,
    /// For each of them but the root.
    reliefs: Vec<Option<Relief>>,
    /// The points whose payers have been reached.
    seen: PointSet,
}

impl<'a> Flow<'a> {
    /// The `free` points cost nothing.
    pub fn new(coverage: &'a Coverage, free: PointSet) -> Self {
        let shares = vec![BTreeMap::new(); coverage.size()];
        Self { coverage, shares, full: free.clone(), closed: free }
    }

    /// Spends all that it can of a new payer's profit, and gives those who thereby join the source's
    /// side: if some is left over, this payer and all whom it could relieve.
    pub fn spend(&mut self, root: usize, mut left: u64) -> Vec<usize> {
        loop {
            let reliefs = vec![None; self.coverage.size()];
            let mut search = Search { payers: vec![root], reliefs, seen: self.closed.clone() };
            let (before, mut next) = (left, 0);
            while let Some(&payer) = search.payers.get(next) {
                left -= self.pay_through(payer, &search, left);
                if left == 0 {
                    return Vec::new();
                }
                self.reach_from(payer, &mut search);
                next += 1;
            }
            if left == before {
                self.closed = search.seen;
                return search.payers;
            }
        }
    }

    fn reach_from(&self, by: usize, search: &mut Search) {
        let ball = self.coverage.ball(by);
        for point in ball.outside(&search.seen) {
            for &of in self.shares[point].keys() {
                if of != search.payers[0] && search.reliefs[of].is_none() {
                    search.reliefs[of] = Some(Relief { by, of, point });
                    search.payers.push(of);
                }
            }
        }
        search.seen.add(ball);
    }

    /// Lets `last` pay for its open points, as far as the path from the root can relieve it.
    fn pay_through(&mut self, last: usize, search: &Search, left: u64) -> u64 {
        let path = successors(search.reliefs[last], |relief| search.reliefs[relief.by]);
        let most =
            path.clone().map(|relief| self.share(relief.of, relief.point)).fold(left, u64::min);
        let mut paid = 0;
        for point in self.coverage.ball(last).outside(&self.full.clone()) {
            if paid == most {
                break;
            }
            let owed = UNIT - self.shares[point].values().sum::<u64>();
            let amount = owed.min(most - paid);
            self.set_share(last, point, self.share(last, point) + amount);
            paid += amount;
            if amount == owed {
                self.full.insert(point);
            }
        }
        for Relief { by, of, point } in path {
            self.set_share(of, point, self.share(of, point) - paid);
            self.set_share(by, point, self.share(by, point) + paid);
        }
        paid
    }

    fn share(&self, payer: usize, point: usize) -> u64 {
        self.shares[point].get(&payer).copied().unwrap_or(0)
    }

    fn set_share(&mut self, payer: usize, point: usize, amount: u64) {
        match amount {
            0 => self.shares[point].remove(&payer),
            _ => self.shares[point].insert(payer, amount),
        };
    }
}
