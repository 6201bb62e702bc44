package org.wsnsap.evolution.internal;

import java.util.ArrayList;
import java.util.List;
import org.wsnsap.evolution.Child;
import org.wsnsap.evolution.Individual;
import org.wsnsap.evolution.Replacement;

/**
 * Keeps the best individuals.
 *
 * @param distinct whether, for diversity, one whose score equals another's is kept only if there
 *     are too few distinct scores to fill the population
 */
public record ElitistReplacement<G>(boolean distinct) implements Replacement<G> {
  @Override
  public void replace(List<Individual<G>> population, List<Child<G>> children) {
    // The sort is stable, so a child wins a tie with an older individual. That lets the search move
    // across a plateau.
    List<Individual<G>> all = new ArrayList<>();
    children.forEach(child -> all.add(child.individual()));
    all.addAll(population);
    all.sort(Individual.bestFirst());

    List<Individual<G>> ranked = new ArrayList<>();
    List<Individual<G>> duplicates = new ArrayList<>();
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
