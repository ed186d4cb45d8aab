//! A fake clock, and an executor that polls a ticket only when it has been woken.

use std::{
    cell::{Cell, RefCell},
    collections::VecDeque,
    rc::{Rc, Weak},
    sync::{Arc, Mutex},
    task::{Poll, Wake, Waker},
};

use crate::{
    ErrorKind,
    clock::{Clock, Micros},
    limiter::{Demand, Limiter, Ticket, Turn, Verdict},
};

#[derive(Default)]
pub(super) struct FakeClock {
    /// The time that alarms go by.
    pub(super) time: Cell<Micros>,
    /// What `now` says, if it does not follow the alarms.
    pub(super) shown: Cell<Option<Micros>>,
    alarms: RefCell<Vec<Weak<Alarm>>>,
}

pub(super) struct Alarm {
    at: Micros,
    waker: Cell<Option<Waker>>,
}

impl Clock for FakeClock {
    type Alarm = Rc<Alarm>;

    fn now(&self) -> Micros {
        self.shown.get().unwrap_or(self.time.get())
    }

    fn set_alarm(&self, after: Micros) -> Rc<Alarm> {
        let alarm =
            Rc::new(Alarm { at: self.time.get().saturating_add(after), waker: None.into() });
        self.alarms.borrow_mut().push(Rc::downgrade(&alarm));
        alarm
    }

    fn has_rung(&self, alarm: &mut Rc<Alarm>, waker: &Waker) -> bool {
        alarm.waker.set(Some(waker.clone()));
        alarm.at <= self.time.get()
    }

    fn jitter(&self) -> f64 {
        0.5
    }
}

impl FakeClock {
    pub(super) fn alarms(&self) -> Vec<Rc<Alarm>> {
        self.alarms.borrow_mut().retain(|alarm| alarm.strong_count() > 0);
        self.alarms.borrow().iter().filter_map(Weak::upgrade).collect()
    }

    pub(super) fn next_alarm(&self) -> Option<Micros> {
        self.alarms().iter().map(|alarm| alarm.at).min()
    }

    pub(super) fn go_to(&self, time: Micros) {
        self.time.set(time);
        let due = self.alarms().into_iter().filter(|alarm| alarm.at <= time);
        due.filter_map(|alarm| alarm.waker.take()).for_each(Waker::wake);
    }
}

pub(super) enum Job {
    Waiting(Ticket<FakeClock>, Waker),
    Holding(Turn),
    Refused(ErrorKind),
    Ended,
}

/// Jobs are numbered from 0, as they come.
#[derive(Default)]
pub(super) struct Stage {
    pub(super) clock: FakeClock,
    pub(super) jobs: Vec<Job>,
    pub(super) woken: Arc<Mutex<VecDeque<usize>>>,
    /// Each job that has started, and the millisecond when.
    pub(super) starts: Vec<(usize, u64)>,
}

struct Bell(usize, Arc<Mutex<VecDeque<usize>>>);

impl Wake for Bell {
    fn wake(self: Arc<Self>) {
        self.1.lock().unwrap().push_back(self.0);
    }
}

impl Stage {
    /// A ticket that has not been polled yet.
    pub(super) fn add(&mut self, list: &[&Limiter], demand: Demand, outer: Option<usize>) -> usize {
        let list: Vec<Limiter> = list.iter().copied().cloned().collect();
        let ticket =
            Ticket::new(&list, demand, Vec::from_iter(outer.map(|it| self.turn(it).clone())));
        let job = self.jobs.len();
        self.jobs.push(Job::Waiting(ticket, Arc::new(Bell(job, self.woken.clone())).into()));
        job
    }

    /// Says whether this poll won the turn.
    pub(super) fn poll(&mut self, job: usize) -> bool {
        let Job::Waiting(ticket, waker) = &mut self.jobs[job] else { return false };
        let Poll::Ready(result) = ticket.poll(&self.clock, waker) else { return false };
        self.jobs[job] = result.map_or_else(Job::Refused, Job::Holding);
        self.holds(job)
    }

    /// Polls until no one is awake. Each turn starts at once.
    pub(super) fn settle(&mut self) {
        while let Some(job) = self.next_woken() {
            if self.poll(job) {
                self.turn(job).mark_started(&self.clock);
                self.starts.push((job, self.clock.time.get() / 1000));
            }
        }
    }

    pub(super) fn next_woken(&self) -> Option<usize> {
        self.woken.lock().unwrap().pop_front()
    }

    pub(super) fn join(
        &mut self,
        list: &[&Limiter],
        demand: Demand,
        outer: Option<usize>,
    ) -> usize {
        let job = self.add(list, demand, outer);
        self.woken.lock().unwrap().push_back(job);
        self.settle();
        job
    }

    pub(super) fn ask(&mut self, list: &[&Limiter]) -> usize {
        self.join(list, Demand::default(), None)
    }

    pub(super) fn nest(&mut self, outer: usize, list: &[&Limiter]) -> usize {
        self.join(list, Demand::default(), Some(outer))
    }

    pub(super) fn end(&mut self, job: usize, verdict: Verdict) {
        self.turn(job).release(verdict, &self.clock);
        self.cancel(job);
    }

    pub(super) fn finish(&mut self, job: usize) {
        self.end(job, Verdict::Succeeded);
    }

    /// Ends `job` with a failure that `limiter` answers with a pause.
    pub(super) fn slow_down(&mut self, job: usize, limiter: &Limiter, ms: u64) {
        self.turn(job).slow_down(limiter, ms * 1000, &self.clock);
        self.end(job, Verdict::Failed);
    }

    pub(super) fn cancel(&mut self, job: usize) {
        self.jobs[job] = Job::Ended;
        self.settle();
    }

    /// Stops at each alarm on the way.
    pub(super) fn pass(&mut self, ms: u64) {
        let end = self.clock.time.get() + ms * 1000;
        while self.clock.time.get() < end {
            self.clock.go_to(self.clock.next_alarm().map_or(end, |at| at.min(end)));
            self.settle();
        }
    }

    pub(super) fn turn(&self, job: usize) -> &Turn {
        let Job::Holding(turn) = &self.jobs[job] else { panic!("job {job} holds no turn") };
        turn
    }

    pub(super) fn holds(&self, job: usize) -> bool {
        matches!(self.jobs[job], Job::Holding(_))
    }

    pub(super) fn waits(&self, job: usize) -> bool {
        matches!(self.jobs[job], Job::Waiting(..))
    }

    pub(super) fn refusal(&self, job: usize) -> Option<ErrorKind> {
        if let Job::Refused(kind) = self.jobs[job] { Some(kind) } else { None }
    }

    pub(super) fn holders(&self) -> Vec<usize> {
        (0..self.jobs.len()).filter(|job| self.holds(*job)).collect()
    }

    pub(super) fn start_times(&self) -> Vec<u64> {
        self.starts.iter().map(|(_, at)| *at).collect()
    }
}
