//! Splices the files of `kernels/` into an expansion.

use std::collections::BTreeSet;

/// The source of a file of `kernels/`.
macro_rules! kernel {
    ($name:literal) => {
        include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/codegen/kernels/", $name, ".rs"))
    };
}
pub(super) use kernel;

/// Where vector code may run: x86-64 with its vector registers on, and with CPUID allowed.
pub(super) const X86: &str = "#[cfg(all(target_arch = \"x86_64\", target_feature = \"sse2\", \
                              not(target_env = \"sgx\"), not(miri)))]";

/// Brings back the prelude, should the caller have switched it off.
pub(super) const PRELUDE: &str = "use ::core::prelude::v1::*;\n";

/// A kernel's items, without what only serves it as a module of its own: its opening comment and
/// its import of its surroundings.
fn items(source: &str) -> &str {
    source.split_once("use super::*;").map_or(source, |(_, body)| body)
}

/// A portable kernel, to stand directly in the machine's module.
pub(super) fn splice(source: &str) -> String {
    items(source).replace("pub(super) ", "")
}

/// The module `x86`, with `kernels` and their common ground; nothing if there are none.
pub(super) fn x86_module(kernels: &[&str]) -> String {
    if kernels.is_empty() {
        return String::new();
    }
    let kernels: String = kernels.iter().map(|source| items(source)).collect();
    let kernels = kernels.replace("pub(crate) ", "pub(super) ");
    // Importing all the thousands of intrinsics would cost more than compiling the kernels.
    let words = kernels.split([' ', '(', '!', ':', ')', ',']);
    let used: BTreeSet<&str> =
        words.filter(|word| word.len() > 1 && word.starts_with('_')).collect();
    let used = Vec::from_iter(used).join(", ");
    format!(
        "{X86}\npub mod x86 {{\nuse super::*;\nuse ::core::arch::x86_64::{{{used}}};\n{kernels}}}\n"
    )
}
