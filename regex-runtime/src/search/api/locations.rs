//! The offsets of groups, apart from any haystack.

use crate::search::slots::Slots;

/// The offsets of the groups that [`Regex::captures_read`](super::Regex::captures_read) last found.
///
#[doc = example!(
    text: r#"let pair = regex!("([a-z]+)=([0-9]+)");
let mut locations = pair.capture_locations();
pair.captures_read(&mut locations, "x=10").unwrap();
assert_eq!(locations.get(2), Some((2, 4)));"#,
    bytes: r#"let pair = regex!("([a-z]+)=([0-9]+)");
let mut locations = pair.capture_locations();
pair.captures_read(&mut locations, b"x=10").unwrap();
assert_eq!(locations.get(2), Some((2, 4)));"#,
)]
#[derive(Clone, Debug)]
pub struct CaptureLocations(pub(super) Slots);

#[doc(hidden)]
pub type Locations = CaptureLocations;

#[allow(clippy::len_without_is_empty, reason = "there is always group 0")]
impl CaptureLocations {
    /// The start and end of a group, if the last search found a match in which it took part.
    #[inline]
    pub fn get(&self, group: usize) -> Option<(usize, usize)> {
        self.0.get(group)
    }

    /// The number of groups in the pattern, counting group 0.
    #[inline]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    #[doc(hidden)]
    #[inline]
    pub fn pos(&self, group: usize) -> Option<(usize, usize)> {
        self.get(group)
    }
}
