package org.wsnsap.memetic.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.wsnsap.evolution.Child;
import org.wsnsap.evolution.Individual;
import org.wsnsap.evolution.Replacement;
import org.wsnsap.model.Allocation;

/**
 * Keeps the best allocations.
 *
 * @param distinct whether, for diversity, one whose score equals another's is kept only if there
 *     are too few distinct scores to fill the population
 */
record ElitistReplacement(boolean distinct) implements Replacement<Allocation> {
  @Override
  public void replace(List<Individual<Allocation>> population, List<Child<Allocation>> children) {
    // The sort is stable, so a child wins a tie with an older plan. That lets the search move
    // across a plateau.
    List<Individual<Allocation>> all = new ArrayList<>();
    children.forEach(child -> all.add(child.individual()));
    all.addAll(population);
    all.sort(Individual.bestFirst());

    List<Individual<Allocation>> ranked = new ArrayList<>();
    List<Individual<Allocation>> duplicates = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      boolean duplicate = distinct && i > 0 && !all.get(i - 1).beats(all.get(i));
      (duplicate ? duplicates : ranked).add(all.get(i));
    }
    ranked.addAll(duplicates);
    for (int place = 0; place < population.size(); place++) {
      population.set(place, ranked.get(place));
    }
  }
}
