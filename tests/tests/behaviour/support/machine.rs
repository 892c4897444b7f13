//! Generated machines share no trait, so this puts their methods behind function pointers.

pub struct Machine {
    pub backend: &'static str,
    pub pattern: &'static str,
    pub state_count: usize,
    pub accepts: fn(&str) -> bool,
    pub accepts_bytes: fn(&[u8]) -> bool,
    pub accepts_const: fn(&str) -> bool,
    pub longest_prefix: fn(&str) -> Option<usize>,
    pub run: fn() -> Box<dyn Run>,
}

/// A [`Machine`] for each backend, from the arguments of `dfa!`.
macro_rules! machines {
    (@on $backend:literal, $($arguments:tt)+) => {{
        regex_macros::dfa! { struct Subject = $($arguments)+, backend = $backend; }
        $crate::support::Machine {
            backend: $backend,
            pattern: const { Subject.pattern() },
            state_count: const { Subject.state_count() },
            accepts: |input| Subject.accepts(input),
            accepts_bytes: |input| Subject.accepts_bytes(input),
            accepts_const: |input| Subject.accepts_const(input),
            longest_prefix: |input| Subject.longest_prefix(input),
            run: || {
                $crate::support::erase_run(
                    Subject.run(),
                    |run, piece| run.feed(piece),
                    |run| (run.is_accepting(), run.is_dead()),
                )
            },
        }
    }};
    ($($arguments:tt)+) => {
        [
            machines!(@on "match", $($arguments)+),
            machines!(@on "safe", $($arguments)+),
            machines!(@on "auto", $($arguments)+),
        ]
    };
}

pub trait Run {
    fn feed(&mut self, piece: &[u8]);
    /// `is_accepting` and `is_dead`.
    fn status(&self) -> (bool, bool);
    fn fork(&self) -> Box<dyn Run>;
}

#[derive(Clone)]
struct Erased<R> {
    run: R,
    feed: fn(&mut R, &[u8]),
    status: fn(&R) -> (bool, bool),
}

pub fn erase_run<R: Clone + 'static>(
    run: R,
    feed: fn(&mut R, &[u8]),
    status: fn(&R) -> (bool, bool),
) -> Box<dyn Run> {
    Box::new(Erased { run, feed, status })
}

impl<R: Clone + 'static> Run for Erased<R> {
    fn feed(&mut self, piece: &[u8]) {
        (self.feed)(&mut self.run, piece);
    }

    fn status(&self) -> (bool, bool) {
        (self.status)(&self.run)
    }

    fn fork(&self) -> Box<dyn Run> {
        Box::new(self.clone())
    }
}
