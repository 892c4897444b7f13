//! The one way in to vector code.

#[cfg(not(all(
    target_arch = "x86_64",
    target_feature = "sse2",
    not(target_env = "sgx"),
    not(miri)
)))]
pub use super::paired::Native;
#[cfg(all(
    target_arch = "x86_64",
    target_feature = "sse2",
    not(target_env = "sgx"),
    not(miri)
))]
pub use super::x86::Native;

/// Calls `kernel` with this processor's vector instructions; `None` if it has none that serve.
///
/// The closure and all that it calls have to be `#[inline(always)]`, to be compiled with them.
#[inline(always)]
pub fn with_vectors<T>(kernel: impl FnOnce(Native) -> T) -> Option<T> {
    Native::run(kernel)
}
