//! Finding the class of a high character once overflowed a `usize` of 16 bits.
//!
//! These tables take 22 KiB, and no simulated AVR has that much RAM. So the compiler runs them: it
//! evaluates a constant with the target's `usize`, and checks for overflow.

regex_macros::dfa! {
    struct Request = regex(r"(?:GET|POST|PUT|DELETE|HEAD|CONNECT|TRACE) /\w+");
}

const _: () = assert!(Request.accepts_const("GET /\u{1E950}"));
const _: () = assert!(!Request.accepts_const("GET /\u{1E95E}"));
