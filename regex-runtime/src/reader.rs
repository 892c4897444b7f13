//! Checks a stream of any size in constant memory.

use std::io::{ErrorKind, Read, Result};

use crate::{Machine, Run};

const BUFFER_BYTES: usize = 16 << 10;

/// Whether all that `reader` yields is one word of the language.
///
/// It reads up to 16 KiB at a time, and no more once the run [is dead](Run::is_dead) or
/// [certain](Run::is_certain).
///
/// ```
/// let zeros = regex_macros::dfa!("0*", runtime = true);
/// assert!(regex_runtime::accepts_reader(&zeros, &b"000"[..])?);
/// assert!(!regex_runtime::accepts_reader(&zeros, std::io::repeat(b'1'))?);
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// # Errors
/// The reader's first error, except for [`ErrorKind::Interrupted`], which is retried.
pub fn accepts_reader<M: Machine + ?Sized>(machine: &M, mut reader: impl Read) -> Result<bool> {
    let mut answer = Ok(false);
    machine.with_run(&mut |run| answer = drive(run, &mut reader));
    answer
}

fn drive(run: &mut dyn Run, reader: &mut dyn Read) -> Result<bool> {
    let mut buffer = [0; BUFFER_BYTES];
    while !run.is_dead() && !run.is_certain() {
        match reader.read(&mut buffer) {
            Ok(0) => break,
            Ok(length) => run.feed(&buffer[..length]),
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    Ok(run.is_accepting())
}
