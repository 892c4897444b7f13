//! Timing. Jobs take turns, so that a noisy neighbour hurts them alike, and each keeps its best.

use std::hint::black_box;
use std::time::{Duration, Instant};

const ROUNDS: usize = 25;
/// Long enough to dwarf the clock's own cost, short enough to fit between interruptions.
const SAMPLE: Duration = Duration::from_millis(2);

/// Which rows to measure.
#[derive(Default)]
pub struct Filter {
    pub text: String,
}

impl Filter {
    pub fn admits(&self, name: &str) -> bool {
        name.contains(&self.text)
    }
}

/// One engine's work on one row, ready to be repeated.
pub struct Job<'a> {
    engine: &'static str,
    repeat: Box<dyn Fn(u32) + 'a>,
}

impl<'a> Job<'a> {
    pub fn new<T>(engine: &'static str, work: impl Fn() -> T + 'a) -> Self {
        let repeat = move |times| {
            for _ in 0..times {
                black_box(work());
            }
        };
        Self { engine, repeat: Box::new(repeat) }
    }

    fn time(&self, times: u32) -> Duration {
        let start = Instant::now();
        (self.repeat)(times);
        start.elapsed()
    }

    /// How many repeats fill a sample. Finding out also warms the caches.
    fn calibrate(&self) -> u32 {
        self.time(1);
        let mut times = 1;
        while self.time(times) < SAMPLE {
            times *= 2;
        }
        times
    }
}

/// Each job's engine and best time, in seconds.
pub fn race(jobs: &[Job]) -> Vec<(&'static str, f64)> {
    let repeats: Vec<u32> = jobs.iter().map(Job::calibrate).collect();
    let mut best: Vec<_> = jobs.iter().map(|job| (job.engine, f64::INFINITY)).collect();
    for _ in 0..ROUNDS {
        for ((job, &times), (_, seconds)) in jobs.iter().zip(&repeats).zip(&mut best) {
            *seconds = seconds.min(job.time(times).as_secs_f64() / f64::from(times));
        }
    }
    best
}
