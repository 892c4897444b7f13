//! The macro that `build.rs` writes calls of. They are split between programs to build in parallel.

#[macro_export]
macro_rules! machine {
    ($line:literal, $pattern:literal, $backend:literal) => {{
        regex_macros::dfa! { struct Subject = regex($pattern), backend = $backend; }
        harness::whole_input::Machine {
            line: $line,
            backend: $backend,
            accepts: |input| Subject.accepts(input),
            accepts_bytes: |input| Subject.accepts_bytes(input),
            accepts_const: |input| Subject.accepts_const(input),
            longest_prefix: |input| Subject.longest_prefix(input),
            feed: |front, back| {
                let mut run = Subject.run();
                run.feed(front);
                run.feed(back);
                run.is_accepting()
            },
        }
    }};
}
