package org.wsnsap.objectives.internal.term;

import java.util.List;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.Site;
import org.wsnsap.objectives.WeightedSum;

/**
 * The weighted sums over sites of an objective, as one cost for each state of a site: the table of
 * costs, asked for entry by entry. A state that no network has costs +∞, and the objective is not
 * asked about it. For one thread at a time.
 */
public final class SiteCosts {
  private static final Mode[] OTHER_THAN_HEAD = {Mode.ASLEEP, Mode.LONG_RANGE, Mode.SHORT_RANGE};

  private final Field field;
  private final Neighbours neighbours;
  private final SiteTerm[] terms;
  private final double[] weights;
  private final State state = new State();

  private SiteCosts(Field field, List<WeightedSum.Entry> sums) {
    this.field = field;
    neighbours = field.neighbours();
    terms = sums.stream().map(entry -> (SiteTerm) entry.objective()).toArray(SiteTerm[]::new);
    weights = new double[terms.length];
    for (int i = 0; i < terms.length; i++) {
      boolean mean = terms[i].finish().equals(SiteTerm.MEAN);
      weights[i] = sums.get(i).weight() / (mean ? field.size() : 1);
    }
  }

  /** Returns the costs of those terms of a problem that {@link #includes} accepts. */
  public static SiteCosts of(Problem problem) {
    return of(problem.field(), problem.terms().entries());
  }

  /** Returns the costs of those weighted terms that {@link #includes} accepts. */
  public static SiteCosts of(Field field, List<WeightedSum.Entry> terms) {
    return new SiteCosts(
        field,
        terms.stream()
            .filter(entry -> entry.weight() != 0 && includes(entry.objective()))
            .toList());
  }

  /** Returns the costs of one plain sum over sites. */
  public static SiteCosts of(Field field, Objective sum) {
    return of(new Problem(field, sum, Constraints.none()));
  }

  /** Returns the costs of no term. */
  public static SiteCosts none(Field field) {
    return new SiteCosts(field, List.of());
  }

  /**
   * Returns these costs as an objective on some of the sites, which it knows by their places in an
   * array. For one thread at a time.
   */
  public Objective restrictedTo(int[] sites) {
    return Objective.sumOverSites(
        "sums over sites",
        site -> {
          state.distance = site.distanceToHead();
          int head = site.served() ? sites[site.head()] : NetworkView.NO_HEAD;
          return cost(sites[site.index()], site.mode(), head, State.MEASURED);
        });
  }

  /** Returns whether a term is a plain sum or mean over sites. */
  public static boolean includes(Objective term) {
    return term instanceof SiteTerm sum && sum.isLinear();
  }

  /** Returns whether every term that has a weight is a plain sum or mean over sites. */
  public static boolean includesAll(WeightedSum sum) {
    return TermSum.weighted(sum).stream().allMatch(term -> includes(term.objective()));
  }

  /** Returns whether there is no such term, so that every possible state costs 0. */
  public boolean isEmpty() {
    return terms.length == 0;
  }

  /** Returns the cost of a site as a head. */
  public double asHead(int site) {
    state.distance = 0;
    return cost(site, Mode.HEAD, site, State.MEASURED);
  }

  /** Returns the cost of a site that joins the head at the far end of one of its links. */
  public double asMember(int site, int link, Mode mode) {
    if (link >= neighbours.end(site, mode)) {
      return Double.POSITIVE_INFINITY;
    }
    return isEmpty() ? 0 : cost(site, mode, neighbours.site(link), link);
  }

  /** Returns that cost in the cheaper of the two modes. */
  public double joining(int site, int link) {
    return Math.min(asMember(site, link, Mode.LONG_RANGE), asMember(site, link, Mode.SHORT_RANGE));
  }

  /** Returns the cost of a site that sleeps, or is a member out of range of every head. */
  public double unserved(int site, Mode mode) {
    int reached = neighbours.end(site, mode) - neighbours.first(site);
    state.distance = 0;
    // Every network has a head, which must then be one of the sites out of reach.
    return reached == field.size() - 1
        ? Double.POSITIVE_INFINITY
        : cost(site, mode, NetworkView.NO_HEAD, State.MEASURED);
  }

  /** Returns the highest cost of any state that a site can have. */
  public double highest(int site) {
    return Math.max(asHead(site), extreme(site, 1));
  }

  /** Returns the lowest cost of any state that a site can have. */
  public double lowest(int site) {
    return Math.min(asHead(site), -extreme(site, -1));
  }

  /** Returns a value that the sum is never below, since some site is a head. */
  public double lowestTotal() {
    double total = 0;
    double extraAsHead = Double.POSITIVE_INFINITY;
    for (int site = 0; site < field.size(); site++) {
      double lowest = lowest(site);
      total += lowest;
      extraAsHead = Math.min(extraAsHead, asHead(site) - lowest);
    }
    return total + extraAsHead;
  }

  /** Returns the highest cost, times a sign, of the states of a site that is no head. */
  private double extreme(int site, int sign) {
    double most = Double.NEGATIVE_INFINITY;
    for (Mode mode : OTHER_THAN_HEAD) {
      double unserved = unserved(site, mode);
      most = unserved == Double.POSITIVE_INFINITY ? most : Math.max(most, sign * unserved);
      for (int link = neighbours.first(site); link < neighbours.end(site, mode); link++) {
        most = Math.max(most, sign * asMember(site, link, mode));
      }
    }
    return most;
  }

  private double cost(int site, Mode mode, int head, int link) {
    state.index = site;
    state.mode = mode;
    state.head = head;
    state.link = link;
    double sum = 0;
    for (int i = 0; i < terms.length; i++) {
      sum += Term.check(terms[i], weights[i] * terms[i].costOf(state));
    }
    return sum;
  }

  /**
   * A link is measured only if the objective asks, which saves most of the time of one that does
   * not.
   */
  private final class State implements Site {
    /** In place of a link: the distance is known. */
    static final int MEASURED = -1;

    private int link;
    private int index;
    private Mode mode = Mode.ASLEEP;
    private int head;
    private double distance;

    @Override
    public int index() {
      return index;
    }

    @Override
    public Mode mode() {
      return mode;
    }

    @Override
    public int head() {
      return head;
    }

    @Override
    public double distanceToHead() {
      return link == MEASURED ? distance : neighbours.distance(index, link);
    }
  }
}
