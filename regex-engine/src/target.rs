//! What kind of machine the code is built for.

/// Whether the target is a microcontroller. Its flash and stack are scarce, it has no arithmetic of 64
/// bits, and a branch costs it little. So it does without whatever trades those for fewer branches, and
/// the linker drops their tables.
pub const SMALL: bool = usize::BITS == 16
    || usize::BITS == 32 && ::core::cfg!(all(target_os = "none", not(target_family = "wasm")));
