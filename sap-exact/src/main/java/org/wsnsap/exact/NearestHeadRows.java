package org.wsnsap.exact;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.List;
import org.wsnsap.exact.HeadOrder.Candidate;
import org.wsnsap.exact.Program.Sense;
import org.wsnsap.exact.Program.Sum;
import org.wsnsap.exact.SiteStates.State;
import org.wsnsap.model.Mode;

/**
 * The closest assignment constraints of one site. If a candidate is a head, the site is in no state
 * that passes it over: it joins no head of a later rank, and is no stray, in a mode that reaches
 * the candidate. A site that needs no nearest-head rule gets these rows for its strays alone.
 */
final class NearestHeadRows {
  /** A longer list of later states is replaced by its sum, so that rows stay short. */
  private static final int LONGEST_LIST = 24;

  private static final List<Mode> MEMBER_MODES = List.of(Mode.SHORT_RANGE, Mode.LONG_RANGE);

  private record Choice(State state, int variable) {}

  private final Program program;
  private final int[] head;
  private final int site;

  /** For each mode, variables whose sum is 1 if the site passes over the rank at hand. */
  private final ListMultimap<Mode, Integer> later = ArrayListMultimap.create();

  NearestHeadRows(Program program, int[] head, int site) {
    this.program = program;
    this.head = head;
    this.site = site;
  }

  /** Adds the rows, given the first of the variables of the site's states. */
  void add(SiteStates states, int firstVariable) {
    ListMultimap<Integer, Choice> byHead = ArrayListMultimap.create();
    int variable = firstVariable;
    for (State state : states.states()) {
      if (state.isStray()) {
        later.put(state.mode(), variable);
      } else if (state.isServed() && states.needsNearestRule()) {
        byHead.put(state.heads().get(0), new Choice(state, variable));
      }
      variable++;
    }
    if (later.isEmpty() && byHead.isEmpty()) {
      return;
    }
    for (List<Candidate> rank : Lists.reverse(states.order().ranks())) {
      rank.forEach(this::forbidPassingOver);
      for (Candidate joined : rank) {
        for (Choice choice : byHead.get(joined.head())) {
          breakTies(choice, joined, rank);
          later.put(choice.state.mode(), choice.variable);
        }
      }
    }
  }

  private void forbidPassingOver(Candidate candidate) {
    String suffix = site + "_" + candidate.head();
    Sum passing = new Sum();
    for (Mode mode : MEMBER_MODES) {
      if (candidate.isReachedIn(mode)) {
        shorten(later.get(mode), (mode == Mode.SHORT_RANGE ? "past_s_" : "past_l_") + suffix);
        later.get(mode).forEach(variable -> passing.plus(1, variable));
      }
    }
    if (!passing.isEmpty()) {
      passing.plus(1, head[candidate.head()]);
      program.require("nearest_" + suffix, passing, Sense.AT_MOST, 1);
    }
  }

  private void shorten(List<Integer> variables, String name) {
    if (variables.size() > LONGEST_LIST) {
      int total = program.variable(name, 0, 1);
      Sum difference = new Sum().plus(-1, total);
      variables.forEach(variable -> difference.plus(1, variable));
      program.require("sum_" + name, difference, Sense.EQUAL, 0);
      variables.clear();
      variables.add(total);
    }
  }

  /**
   * In a chain of ties, a rival wins if it is nearer. It also wins if it is earlier in site order,
   * unless some head is nearer than the rival, which puts it out of the tie.
   */
  private void breakTies(Choice choice, Candidate joined, List<Candidate> chain) {
    for (Candidate rival : chain) {
      boolean nearer = rival.isNearerThan(joined);
      if (rival.isReachedIn(choice.state.mode()) && (nearer || rival.head() < joined.head())) {
        Sum both = new Sum().plus(1, choice.variable).plus(1, head[rival.head()]);
        chain.stream()
            .filter(third -> !nearer && third.isNearerThan(rival))
            .forEach(third -> both.plus(-1, head[third.head()]));
        String name = "tie_" + StateVariables.name(site, choice.state) + "_" + rival.head();
        program.require(name, both, Sense.AT_MOST, 1);
      }
    }
  }
}
