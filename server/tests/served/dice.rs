//! The random choices of the model tests.

/// SplitMix64.
pub struct Dice(u64);

impl Dice {
    /// `HUB_TEST_SEED` gives another sequence.
    pub fn seeded() -> Self {
        Self(std::env::var("HUB_TEST_SEED").map_or(1, |seed| seed.parse().unwrap()))
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = [(30, 0xbf58_476d_1ce4_e5b9), (27, 0x94d0_49bb_1331_11eb), (31, 1)]
            .into_iter()
            .fold(self.0, |z, (shift, factor)| (z ^ (z >> shift)).wrapping_mul(factor));
        (mixed % bound as u64) as usize
    }

    pub fn pick<T>(&mut self, items: impl IntoIterator<Item = T>) -> T {
        let mut items: Vec<T> = items.into_iter().collect();
        items.swap_remove(self.below(items.len()))
    }
}
