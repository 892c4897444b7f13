//! Pieces of the `Debug` output of groups, which is the `regex` crate's.

use core::fmt;

/// Writes a map from each group's number and name to what `value` gives for that number.
pub(super) fn debug_groups<V: fmt::Debug>(
    f: &mut fmt::Formatter<'_>,
    names: &[Option<&str>],
    value: impl Fn(usize) -> Option<V>,
) -> fmt::Result {
    let mut map = f.debug_map();
    for (group, name) in names.iter().enumerate() {
        match name {
            Some(name) => map.key(&format_args!("{group}/{name:?}")),
            None => map.key(&format_args!("{group}")),
        };
        match value(group) {
            Some(value) => map.value(&value),
            None => map.value(&None::<()>),
        };
    }
    map.finish()
}

/// A value whose `Debug` is this closure.
pub(super) fn debug_with(
    write: impl Fn(&mut fmt::Formatter<'_>) -> fmt::Result,
) -> impl fmt::Debug {
    struct With<F>(F);
    impl<F: Fn(&mut fmt::Formatter<'_>) -> fmt::Result> fmt::Debug for With<F> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0(f)
        }
    }
    With(write)
}
