package org.wsnsap.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wsnsap.exact.Program.Sense;
import org.wsnsap.exact.Program.Sum;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.internal.table.LinearWeights;

/**
 * The modes for the paper's terms alone, to which it is all one which head a member joins. Each
 * site has three nested choices: it is a {@code head}; it is {@code near}, a head or a short-range
 * member in range; it is {@code served}. Where that matters it may also be a {@code stray}: a
 * short-range member out of range.
 *
 * <p>Two kinds of plan are left out, since short range is then as good: a long-range member with
 * all its heads in short range, and a long-range member out of range with none.
 */
final class NestedVariables implements ModeVariables {
  private final Scope scope;
  private final Program program;
  private final int[] head;
  private final int[] near;
  private final int[] served;
  private final int[] stray;

  /**
   * Adds the variables to a program.
   *
   * @param nest whether rows must nest a site's choices; the costs do, where members always pay
   */
  NestedVariables(
      Scope scope, Program program, int[] head, int mostHeads, boolean nest, Stop stop) {
    this.scope = scope;
    this.program = program;
    this.head = head;
    near = perSite("near_", scope.sites());
    served = perSite("served_", scope.sites());
    stray = perSite("stray_", scope.hasStrays() ? scope.sites() : 0);
    addCosts();
    addCoverage();
    for (int site = 0; site < scope.sites(); site++) {
      stop.abandonIfDue(site);
      addRows(site, mostHeads, nest);
    }
  }

  @Override
  public void addServed(Sum sum, int factor, int site) {
    sum.plus(factor, served[site]);
  }

  @Override
  public void addMember(Sum sum, int factor, int site, Mode range) {
    sum.plus(factor, served[site])
        .plus(-factor, range == Mode.LONG_RANGE ? near[site] : head[site]);
  }

  @Override
  public void addStray(Sum sum, int factor, int site) {
    if (stray.length > 0) {
      sum.plus(factor, stray[site]);
    }
  }

  @Override
  public Mode mode(int site, long[] values) {
    if (values[near[site]] == 1 || (stray.length > 0 && values[stray[site]] == 1)) {
      return Mode.SHORT_RANGE;
    }
    return values[served[site]] == 1 ? Mode.LONG_RANGE : Mode.ASLEEP;
  }

  private int[] perSite(String prefix, int sites) {
    int[] variables = new int[sites];
    Arrays.setAll(variables, site -> program.variable(prefix + site, 0, 1));
    return variables;
  }

  /** A served site spends 2, a near one 1, and a head 4. */
  private void addCosts() {
    LinearWeights weights = scope.weights();
    int sites = scope.sites();
    program.charge(2 * (weights.fc() + weights.ne()) / sites, served);
    program.charge(-weights.ne() / sites, near);
    program.charge(3 * weights.ne() / sites, head);
    program.charge((weights.fc() + weights.ne()) / sites, stray);
  }

  private void addCoverage() {
    int minServed = scope.requirements().minServed();
    if (minServed > 0) {
      program.require("coverage", new Sum().plusEach(-1, served), Sense.SOFTLY_AT_MOST, -minServed);
    }
  }

  private void addRows(int site, int mostHeads, boolean nest) {
    Neighbours neighbours = scope.problem().field().neighbours();
    int[] nearHeads = heads(neighbours.first(site), neighbours.shortEnd(site));
    int[] farHeads = heads(neighbours.shortEnd(site), neighbours.end(site));
    atMost("short_range_" + site, less(near[site], head[site]).plusEach(-1, nearHeads), 0);
    atMost("long_range_" + site, less(served[site], near[site]).plusEach(-1, farHeads), 0);
    if (nest) {
      atMost("head_is_near_" + site, less(head[site], near[site]), 0);
      atMost("near_is_served_" + site, less(near[site], served[site]), 0);
    }
    if (stray.length > 0) {
      addStrayRows(site, nearHeads, mostHeads);
    }
  }

  private void addStrayRows(int site, int[] nearHeads, int mostHeads) {
    Sum awake = new Sum().plus(1, served[site]).plus(1, stray[site]);
    boolean maySleep = scope.problem().constraints().allows(site, Mode.ASLEEP);
    program.require("one_mode_" + site, awake, maySleep ? Sense.AT_MOST : Sense.EQUAL, 1);
    if (nearHeads.length > 0) {
      int most = Math.min(nearHeads.length, mostHeads);
      atMost(
          "out_of_range_" + site, new Sum().plusEach(1, nearHeads).plus(most, stray[site]), most);
    }
  }

  private int[] heads(int fromLink, int toLink) {
    Neighbours neighbours = scope.problem().field().neighbours();
    return IntStream.range(fromLink, toLink).map(link -> head[neighbours.site(link)]).toArray();
  }

  private static Sum less(int variable, int subtracted) {
    return new Sum().plus(1, variable).plus(-1, subtracted);
  }

  private void atMost(String name, Sum sum, int side) {
    program.require(name, sum, Sense.AT_MOST, side);
  }
}
