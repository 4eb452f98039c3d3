package org.vendplan.runtime.database;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Keeps the values used last, of a kind that never changes once it is stored. */
public final class Recent<K, V> {
  private final Map<K, V> kept = new LinkedHashMap<>(16, 0.75f, true);
  private final int most;

  public Recent(int most) {
    this.most = most;
  }

  /** Loads outside the lock, so two threads may both load a value. What is absent is not kept. */
  public Optional<V> get(K key, Supplier<Optional<V>> loader) {
    synchronized (kept) {
      V value = kept.get(key);
      if (value != null) {
        return Optional.of(value);
      }
    }
    Optional<V> loaded = loader.get();
    synchronized (kept) {
      loaded.ifPresent(value -> kept.put(key, value));
      if (kept.size() > most) {
        kept.remove(kept.keySet().iterator().next());
      }
    }
    return loaded;
  }
}
