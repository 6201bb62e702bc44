package org.wsnsap.evolution.internal;

import java.util.ArrayList;
import java.util.List;
import org.wsnsap.evolution.Generation;

/** A run's generations, in bounded memory: when full, it keeps every second one from then on. */
public final class History<G> {
  /** The most generations that are kept. */
  public static final int CAPACITY = 1 << 15;

  private final List<Generation<G>> kept = new ArrayList<>();
  private long stride = 1;

  public void add(Generation<G> generation) {
    if (generation.number() % stride == 0) {
      kept.add(generation);
    }
    if (kept.size() > CAPACITY) {
      stride *= 2;
      kept.removeIf(old -> old.number() % stride != 0);
    }
  }

  public List<Generation<G>> endingWith(Generation<G> last) {
    List<Generation<G>> all = new ArrayList<>(kept);
    if (last.number() % stride != 0) {
      all.add(last);
    }
    return List.copyOf(all);
  }
}
