package org.wsnsap.memetic.internal.cover;

import java.util.Arrays;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;

/**
 * A covering problem: elements, each of which needs one of its sets. A set is a site that may be a
 * head, and goes by its number. Immutable.
 */
public final class SetCover {
  final int sets;
  final int elements;

  /** Element e can be covered by setsOf[firstSet[e]] to setsOf[firstSet[e + 1]], exclusive. */
  final int[] firstSet;

  final int[] setsOf;

  /** The same from the sets' side. */
  final int[] firstElement;

  final int[] elementsOf;

  private SetCover(int sets, int[] firstSet, int[] setsOf) {
    this.sets = sets;
    this.firstSet = firstSet;
    this.setsOf = setsOf;
    elements = firstSet.length - 1;
    firstElement = new int[sets + 1];
    for (int at = 0; at < firstSet[elements]; at++) {
      firstElement[setsOf[at] + 1]++;
    }
    for (int set = 0; set < sets; set++) {
      firstElement[set + 1] += firstElement[set];
    }
    elementsOf = new int[firstSet[elements]];
    int[] next = firstElement.clone();
    for (int element = 0; element < elements; element++) {
      for (int at = firstSet[element]; at < firstSet[element + 1]; at++) {
        elementsOf[next[setsOf[at]]++] = element;
      }
    }
  }

  /** Returns the problem of bringing every site within a mode's range of a head. */
  public static SetCover of(Problem problem, Mode range) {
    Neighbours neighbours = problem.field().neighbours();
    return of(problem, (site, link) -> link < neighbours.end(site, range));
  }

  /** Returns the problem of bringing every site within a distance, at most the long range. */
  public static SetCover within(Problem problem, double radius) {
    Field field = problem.field();
    if (radius >= field.longRange() || radius == field.shortRange()) {
      return of(problem, radius >= field.longRange() ? Mode.LONG_RANGE : Mode.SHORT_RANGE);
    }
    double reach = radius * (1 + Field.TOLERANCE);
    return of(problem, (site, link) -> field.neighbours().distance(site, link) <= reach);
  }

  private interface LinkTest {
    boolean accepts(int site, int link);
  }

  private static SetCover of(Problem problem, LinkTest test) {
    Neighbours neighbours = problem.field().neighbours();
    int size = problem.field().size();
    boolean[] barred = new boolean[size];
    problem.constraints().sites(SiteRule.NEVER_HEAD).forEach(site -> barred[site] = true);
    Builder cover = new Builder(size, neighbours.links() + size);
    for (int site = 0; site < size; site++) {
      if (!barred[site]) {
        cover.allow(site);
      }
      for (int link = neighbours.first(site), end = neighbours.end(site); link < end; link++) {
        if (!barred[neighbours.site(link)] && test.accepts(site, link)) {
          cover.allow(neighbours.site(link));
        }
      }
      cover.endElement();
    }
    return cover.build();
  }

  /** Collects the elements one by one: at most as many as there are sets. */
  public static final class Builder {
    private final int[] firstSet;
    private final int[] setsOf;
    private int elements;
    private int pairs;

    /** Makes room for so many sets, and so many pairs of a set and an element. */
    public Builder(int sets, int mostPairs) {
      firstSet = new int[sets + 1];
      setsOf = new int[mostPairs];
    }

    /** Lets a set cover the present element. */
    public void allow(int set) {
      setsOf[pairs++] = set;
    }

    /** Goes on to the next element. One that no set covers is left out. */
    public void endElement() {
      if (pairs > firstSet[elements]) {
        firstSet[++elements] = pairs;
      }
    }

    /** Returns the problem. */
    public SetCover build() {
      return new SetCover(firstSet.length - 1, Arrays.copyOf(firstSet, elements + 1), setsOf);
    }
  }
}
