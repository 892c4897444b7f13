//! Numbers distinct sequences in order of first appearance.
//!
//! This is the inner loop of every construction. Macros are built unoptimised, where the standard
//! map's generic layers cost more than the construction itself; hence one flat pool and plain loops.

#[derive(Clone)]
pub(crate) struct Interner {
    pool: Vec<u32>,
    /// Sequence `i` is `pool[bounds[i]..bounds[i + 1]]`.
    bounds: Vec<usize>,
    /// Open addressing: a hash and its sequence's number plus one, or zeros.
    slots: Vec<(u32, u32)>,
}

impl Default for Interner {
    fn default() -> Self {
        Self::new()
    }
}

impl Interner {
    pub(crate) fn new() -> Self {
        Self { pool: Vec::new(), bounds: vec![0], slots: vec![(0, 0); 16] }
    }

    pub(crate) fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    pub(crate) fn get(&self, id: usize) -> &[u32] {
        &self.pool[self.bounds[id]..self.bounds[id + 1]]
    }

    /// Every sequence, one after another.
    #[cfg(feature = "_plans")]
    pub(crate) fn all(&self) -> &[u32] {
        &self.pool
    }

    /// The number of `key`, which is the old `len()` if it is new.
    pub(crate) fn intern(&mut self, key: &[u32]) -> u32 {
        let hash = hash(key);
        let slots = self.slots.as_slice();
        let mut slot = hash as usize & (slots.len() - 1);
        while slots[slot].1 != 0 {
            if slots[slot].0 == hash && self.get(slots[slot].1 as usize - 1) == key {
                return slots[slot].1 - 1;
            }
            slot = (slot + 1) & (slots.len() - 1);
        }
        let id = self.len();
        self.pool.extend_from_slice(key);
        self.bounds.push(self.pool.len());
        self.slots[slot] = (hash, id as u32 + 1);
        if 2 * id > self.slots.len() {
            self.grow();
        }
        id as u32
    }

    fn grow(&mut self) {
        let mut slots = vec![(0, 0); 4 * self.slots.len()];
        let mask = slots.len() - 1;
        for &entry in self.slots.iter().filter(|entry| entry.1 != 0) {
            let mut slot = entry.0 as usize & mask;
            while slots[slot].1 != 0 {
                slot = (slot + 1) & mask;
            }
            slots[slot] = entry;
        }
        self.slots = slots;
    }
}

fn hash(key: &[u32]) -> u32 {
    let (mut hash, mut i) = (key.len() as u64, 0);
    while i < key.len() {
        // 32 bits times 32 bits: the product cannot overflow.
        hash = ((hash ^ key[i] as u64) & 0xFFFF_FFFF) * 0x9E37_79B1;
        hash ^= hash >> 29;
        i += 1;
    }
    hash as u32
}
