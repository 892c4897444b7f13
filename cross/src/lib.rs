//! Holds generated code against the answers that the `regex` crate gave on the host.
//!
//! Each case is a function `case_NAME`, and `all_cases` calls them all. The linker makes one of those
//! the program, so that a chip with little memory gets a case at a time.

#![no_std]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

mod inputs;
mod platform;
#[macro_use]
mod questions;
mod sixteen_bits;

use inputs::{COUNT, Digest, Inputs};
use platform::{exit, print, print_number};

include!(concat!(env!("OUT_DIR"), "/cases.rs"));

/// Whether `answer` is as expected on every input. Prints the first on which it is not.
fn check(
    name: &str,
    inputs: &Inputs,
    buffer: &mut [u8],
    expected: &[u16; COUNT],
    answer: fn(&[u8], &mut Digest),
) -> bool {
    // The simulator is slow, so it gets the first inputs, the last, and a share of the others.
    let is_wanted = |number: &usize| {
        !cfg!(target_arch = "avr")
            || *number < 8
            || number.is_multiple_of(5)
            || *number == COUNT - 1
    };
    for number in (0..COUNT).filter(is_wanted) {
        let (input, mut digest) = (inputs.write(number, buffer), Digest::default());
        answer(input, &mut digest);
        if digest.value() != expected[number] {
            print(b"wrong answer from ");
            print(name.as_bytes());
            print(b" on \"");
            input.escape_ascii().for_each(|byte| print(&[byte]));
            print(b"\"\n");
            return false;
        }
    }
    true
}

/// Ends with a tally. `.ci/cross` looks for that, as not every simulator has an exit status.
fn run(cases: &[fn() -> bool]) -> ! {
    let passed = cases.iter().filter(|case| case()).count();
    print_number(passed as u32);
    print(b" passed, ");
    print_number((cases.len() - passed) as u32);
    print(b" failed\n");
    exit(passed == cases.len())
}

/// Shows that overflow checks are on, and that a crash is noticed.
#[unsafe(no_mangle)]
extern "C" fn must_overflow() -> ! {
    run(&[|| core::hint::black_box(usize::MAX) + 1 == 0])
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    print(b"panic");
    if let Some(place) = info.location() {
        print(b" at ");
        print(place.file().as_bytes());
        print(b":");
        print_number(place.line());
    }
    print(b"\n");
    exit(false)
}
