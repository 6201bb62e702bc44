package org.wsnsap.memetic.internal.cover;

import java.util.Arrays;
import java.util.BitSet;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.internal.table.StopCheck;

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

  private SetCover(int sets, int[] firstSet, int[] setsOf, boolean symmetric) {
    this.sets = sets;
    this.firstSet = firstSet;
    this.setsOf = setsOf;
    elements = firstSet.length - 1;
    firstElement = symmetric ? firstSet : new int[sets + 1];
    elementsOf = symmetric ? setsOf : new int[firstSet[elements]];
    if (!symmetric) {
      transpose();
    }
  }

  private void transpose() {
    for (int at = 0; at < firstSet[elements]; at++) {
      firstElement[setsOf[at] + 1]++;
    }
    for (int set = 0; set < sets; set++) {
      firstElement[set + 1] += firstElement[set];
    }
    int[] next = firstElement.clone();
    for (int element = 0; element < elements; element++) {
      for (int at = firstSet[element]; at < firstSet[element + 1]; at++) {
        elementsOf[next[setsOf[at]]++] = element;
      }
    }
  }

  /** Returns the problem of bringing every site within a mode's range of a head. */
  public static SetCover of(Problem problem, Mode range, StopCheck stop) {
    return of(problem, range, Double.POSITIVE_INFINITY, stop);
  }

  /** Returns the problem of bringing every site within a distance, at most the long range. */
  public static SetCover within(Problem problem, double radius) {
    Field field = problem.field();
    Mode range = radius <= field.shortRange() ? Mode.SHORT_RANGE : Mode.LONG_RANGE;
    boolean whole = radius == field.shortRange() || radius >= field.longRange();
    return of(problem, range, whole ? Double.POSITIVE_INFINITY : radius, StopCheck.NEVER);
  }

  private static SetCover of(Problem problem, Mode range, double radius, StopCheck stop) {
    Neighbours neighbours = problem.field().neighbours();
    int size = problem.field().size();
    BitSet barred = new BitSet();
    problem.constraints().sites(SiteRule.NEVER_HEAD).forEach(barred::set);
    boolean everyLink = barred.isEmpty() && radius == Double.POSITIVE_INFINITY;
    double reach = radius * (1 + Field.TOLERANCE);
    Builder cover = new Builder(size, neighbours.links() + size);
    for (int site = 0; site < size; site++) {
      stop.poll(site);
      if (!barred.get(site)) {
        cover.allow(site);
      }
      for (int link = neighbours.first(site), end = neighbours.end(site, range);
          link < end;
          link++) {
        if (everyLink
            || (!barred.get(neighbours.site(link)) && neighbours.distance(site, link) <= reach)) {
          cover.allow(neighbours.site(link));
        }
      }
      cover.endElement();
    }
    // Range is symmetric. So unless some site may not be a head, the matrix is its own transpose.
    return barred.isEmpty()
        ? new SetCover(size, cover.firstSet, cover.setsOf, true)
        : cover.build();
  }

  /** Returns the number of pairs of an element and a set that covers it. */
  public int pairs() {
    return firstSet[elements];
  }

  /** Returns the number of elements that some sets leave uncovered. */
  int uncoveredBy(int[] chosen) {
    BitSet covered = new BitSet(elements);
    for (int set : chosen) {
      for (int at = firstElement[set]; at < firstElement[set + 1]; at++) {
        covered.set(elementsOf[at]);
      }
    }
    return elements - covered.cardinality();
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
      return new SetCover(
          firstSet.length - 1, Arrays.copyOf(firstSet, elements + 1), setsOf, false);
    }
  }
}
