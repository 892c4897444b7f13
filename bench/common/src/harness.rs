//! Timing. Jobs take turns, so that a noisy neighbour hurts them alike, and each keeps its best.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// How long a race goes on.
#[derive(Clone, Copy)]
pub struct Effort {
    pub rounds: u32,
    pub sample: Duration,
}

/// Its samples are long enough to dwarf the clock's own cost, and short enough to fit between
/// interruptions.
const FULL: Effort = Effort { rounds: 25, sample: Duration::from_millis(2) };
/// A slow job leaves the race once it has taken so many times its share.
const PATIENCE: u32 = 20;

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
    fn calibrate(&self, sample: Duration) -> u32 {
        let mut times = 1;
        if self.time(times) < sample * PATIENCE {
            while self.time(times) < sample {
                times *= 2;
            }
        }
        times
    }
}

/// Each job's engine and best time, in seconds.
pub fn race(jobs: &[Job]) -> Vec<(&'static str, f64)> {
    race_with(FULL, jobs)
}

pub fn race_with(Effort { rounds, sample }: Effort, jobs: &[Job]) -> Vec<(&'static str, f64)> {
    let allowance = sample * rounds * PATIENCE;
    let mut turns: Vec<_> = jobs.iter().map(|job| (job.calibrate(sample), allowance)).collect();
    let mut best: Vec<_> = jobs.iter().map(|job| (job.engine, f64::INFINITY)).collect();
    for _ in 0..rounds {
        for ((job, (times, left)), (_, seconds)) in jobs.iter().zip(&mut turns).zip(&mut best) {
            if !left.is_zero() {
                let time = job.time(*times);
                *left = left.saturating_sub(time);
                *seconds = seconds.min(time.as_secs_f64() / f64::from(*times));
            }
        }
    }
    best
}
