package org.wsnsap.exact;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.wsnsap.exact.Program.Sense;
import org.wsnsap.exact.Program.Sum;
import org.wsnsap.memetic.internal.bound.CountBound;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.internal.table.LinearWeights;

/**
 * The integer program of a problem: a variable {@code head} for each site, the {@link
 * ModeVariables} of the other modes, and the paper's terms that divide by a count.
 */
final class Formulation {
  private final Scope scope;
  private final Neighbours neighbours;
  private final int mostHeads;
  private final Program program = new Program();
  private final int[] head;
  private final ModeVariables modes;
  private final int[] overlaps;

  private Formulation(Scope scope, int mostHeads, boolean nest, Stop stop) {
    this.scope = scope;
    this.mostHeads = mostHeads;
    neighbours = scope.problem().field().neighbours();
    Constraints rules = scope.problem().constraints();
    head = new int[scope.sites()];
    Arrays.setAll(
        head,
        site ->
            program.variable(
                "head_" + site,
                rules.allows(site, Mode.SHORT_RANGE) ? 0 : 1,
                rules.allows(site, Mode.HEAD) ? 1 : 0));
    modes =
        scope.assignsMembers()
            ? new StateVariables(scope, program, head, stop)
            : new NestedVariables(scope, program, head, mostHeads, nest, stop);
    overlaps = new int[scope.weights().opCiE() > 0 ? scope.sites() : 0];
    for (int site = 0; site < overlaps.length; site++) {
      stop.abandonIfDue(site);
      overlaps[site] = program.variable("overlaps_" + site, 0, surplus(site, Mode.LONG_RANGE));
      addOverlaps(site, Mode.SHORT_RANGE);
      addOverlaps(site, Mode.LONG_RANGE);
    }
    program.charge(-scope.weights().fc(), program.variable("one", 1, 1));
  }

  /**
   * Returns the program of one part. Each division is by the count in the part that makes the cost
   * least, so the cost is at most F. It equals F once the counts that F divides by are fixed. All
   * parts of a problem have the same rows, in the same order.
   */
  static Formulation of(Scope scope, Part part, Stop stop) {
    Formulation model = new Formulation(scope, part.mostHeads(), !scope.membersAlwaysPay(), stop);
    Program program = model.program;
    if (scope.assignsMembers()) {
      model.limitHeads(part.fewestHeads(), part.mostHeads());
    } else {
      program.require("heads", model.heads(1), Sense.EQUAL, part.mostHeads());
    }
    program.charge(part.leastPerHead(scope.weights().spCi()), model.members());
    program.charge(part.leastPerHead(scope.weights().opCiE()), model.overlaps);
    if (scope.dividesByAwake()) {
      program.require("fewest_awake", model.awake(-1), Sense.SOFTLY_AT_MOST, -part.fewestAwake());
      program.require("most_awake", model.awake(1), Sense.SOFTLY_AT_MOST, part.mostAwake());
      program.charge(scope.weights().sore() / part.mostAwake(), model.strays());
    }
    return model;
  }

  /** Returns one program, whose cost is F, for all plans with a head count between two limits. */
  static Formulation whole(Scope scope, int fewestHeads, int mostHeads) {
    Formulation model = new Formulation(scope, mostHeads, true, () -> false);
    if (fewestHeads > mostHeads || (scope.assignsMembers() && !scope.dividesByHeads())) {
      model.limitHeads(fewestHeads, mostHeads);
    } else {
      model.divideByHeads(fewestHeads);
    }
    if (scope.dividesByAwake()) {
      new Divisor(model.program, "awake", model.awake(1), 1, scope.sites())
          .divide("strays", model.strays(), scope.weights().sore(), awake -> awake - 1);
    }
    return model;
  }

  Program program() {
    return program;
  }

  /** Leaves only the plans in which a site is a head, or only those in which it is none. */
  void fixHead(int site, boolean isHead) {
    program.fix(head[site], isHead ? 1 : 0);
  }

  /** Returns the plan that a solution stands for. */
  Allocation decode(long[] values) {
    return Allocation.of(
        head.length, site -> values[head[site]] == 1 ? Mode.HEAD : modes.mode(site, values));
  }

  private void limitHeads(int fewest, int most) {
    program.require("fewest_heads", heads(-1), Sense.SOFTLY_AT_MOST, -fewest);
    program.require("most_heads", heads(1), Sense.SOFTLY_AT_MOST, most);
  }

  private void divideByHeads(int fewestHeads) {
    LinearWeights weights = scope.weights();
    CountBound counts = scope.countBound();
    Divisor heads = new Divisor(program, "heads", heads(1), fewestHeads, mostHeads);
    heads.divide("members", members(), weights.spCi(), counts::mostMembers);
    if (weights.opCiE() > 0) {
      int links = neighbours.links();
      IntUnaryOperator most = k -> (int) Math.min(links, (k - 1L) * counts.mostMembers(k));
      heads.divide("surplus", new Sum().plusEach(1, overlaps), weights.opCiE(), most);
    }
  }

  /** If a member sends over a range, each head in that range but one is an overlap. */
  private void addOverlaps(int site, Mode range) {
    int most = surplus(site, range);
    Sum sum = new Sum();
    for (int link = neighbours.first(site); link < neighbours.end(site, range); link++) {
      sum.plus(1, head[neighbours.site(link)]);
    }
    modes.addMember(sum.plus(-1, overlaps[site]), most, site, range);
    String name = (range == Mode.SHORT_RANGE ? "short" : "long") + "_overlaps_" + site;
    program.require(name, sum, Sense.AT_MOST, 1 + most);
  }

  /** Returns the most overlaps that a site can have in a mode. */
  private int surplus(int site, Mode range) {
    int reached = neighbours.end(site, range) - neighbours.first(site);
    return Math.max(0, Math.min(reached, mostHeads) - 1);
  }

  private Sum heads(int sign) {
    return new Sum().plusEach(sign, head);
  }

  private Sum members() {
    Sum sum = new Sum();
    for (int site = 0; site < head.length; site++) {
      modes.addMember(sum, 1, site, Mode.SHORT_RANGE);
    }
    return sum;
  }

  private Sum strays() {
    Sum sum = new Sum();
    for (int site = 0; site < head.length; site++) {
      modes.addStray(sum, 1, site);
    }
    return sum;
  }

  private Sum awake(int sign) {
    Sum sum = new Sum();
    for (int site = 0; site < head.length; site++) {
      modes.addServed(sum, sign, site);
      modes.addStray(sum, sign, site);
    }
    return sum;
  }
}
