//! The most lanes that every processor of the target has.

#[cfg(all(
    target_arch = "x86_64",
    target_feature = "sse2",
    not(target_env = "sgx"),
    not(miri)
))]
pub use super::sse2::Baseline;
#[cfg(not(all(
    target_arch = "x86_64",
    target_feature = "sse2",
    not(target_env = "sgx"),
    not(miri)
)))]
pub use super::word::Word as Baseline;
