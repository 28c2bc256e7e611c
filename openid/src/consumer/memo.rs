use std::{
    collections::HashMap,
    hash::Hash,
    sync::{Arc, Mutex},
    time::{Duration, SystemTime},
};

const CAPACITY: usize = 128;

/// A small cache of what would do no harm to forget.
#[derive(Clone)]
pub(super) struct Memo<K, V> {
    lifetime: Duration,
    entries: Arc<Mutex<HashMap<K, (V, SystemTime)>>>,
}

impl<K: Eq + Hash, V: Clone> Memo<K, V> {
    pub(super) fn new(lifetime: Duration) -> Self {
        Self { lifetime, entries: Arc::default() }
    }

    pub(super) fn get(&self, key: &K, now: SystemTime) -> Option<V> {
        let (value, at) = self.entries.lock().ok()?.get(key)?.clone();
        now.duration_since(at).is_ok_and(|age| age < self.lifetime).then_some(value)
    }

    pub(super) fn insert(&self, key: K, value: V, now: SystemTime) {
        if let Ok(mut entries) = self.entries.lock() {
            if entries.len() == CAPACITY {
                entries.clear();
            }
            entries.insert(key, (value, now));
        }
    }
}
