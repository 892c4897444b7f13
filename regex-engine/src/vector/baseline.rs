//! The most lanes that every processor of the target has.

#[cfg(all(
    not(miri),
    any(
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128")
    )
))]
pub use super::half_lanes::Baseline;
#[cfg(all(
    target_arch = "x86_64",
    target_feature = "sse2",
    not(target_env = "sgx"),
    not(miri)
))]
pub use super::sse2::Baseline;
#[cfg(any(
    miri,
    not(any(
        all(target_arch = "x86_64", target_feature = "sse2", not(target_env = "sgx")),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128")
    ))
))]
pub use super::word::Word as Baseline;
