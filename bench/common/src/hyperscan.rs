//! Hyperscan as a peer. It reports every end of a match, overlapping or not.

/// What a scan adds up.
#[derive(Clone, Copy, PartialEq)]
pub enum Sum {
    Ends,
    /// For each end, the length of the longest match that ends there.
    Lengths,
    /// One if there is a match.
    Any,
}

pub type Scanner = Box<dyn Fn(&[u8]) -> usize>;

/// `None` if Hyperscan refuses the pattern, or is not built in.
#[cfg(feature = "hyperscan")]
pub fn scanner(pattern: &str, unicode: bool, sum: Sum) -> Option<Scanner> {
    use hyperscan::{BlockDatabase, Builder, Matching, Pattern, PatternFlags};

    let mut flags = PatternFlags::empty();
    flags.set(PatternFlags::UTF8 | PatternFlags::UCP, unicode);
    flags.set(PatternFlags::SOM_LEFTMOST, sum == Sum::Lengths);
    flags.set(PatternFlags::SINGLEMATCH | PatternFlags::ALLOWEMPTY, sum == Sum::Any);
    let built = Pattern::with_flags(pattern, flags).and_then(|pattern| pattern.build());
    let refused = |error: &_| {
        eprintln!("Hyperscan refuses {}: {error}", crate::page::excerpt(pattern, 60));
    };
    let database: BlockDatabase = built.inspect_err(refused).ok()?;
    let scratch = database.alloc_scratch().ok()?;
    Some(Box::new(move |hay| {
        let mut total = 0;
        let on_match = |_, start: u64, end: u64, _| {
            total += if sum == Sum::Lengths { (end - start) as usize } else { 1 };
            Matching::Continue
        };
        database.scan(hay, &scratch, on_match).expect("the scratch fits the database");
        total
    }))
}

#[cfg(not(feature = "hyperscan"))]
pub fn scanner(_pattern: &str, _unicode: bool, _sum: Sum) -> Option<Scanner> {
    None
}
