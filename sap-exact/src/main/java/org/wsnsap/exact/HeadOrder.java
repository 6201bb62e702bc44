package org.wsnsap.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Problem;

/**
 * The possible heads of one site, in the order in which it joins them: by distance, and on a tie by
 * site order. A member joins a head of the first rank in which it reaches any.
 *
 * <p>A rank nearly always holds one candidate. It holds several where ties form a chain: A ties
 * with B, and B with C, but A not with C. These have no fixed order, as the winner between B and C
 * depends on whether A is a head.
 */
record HeadOrder(List<List<Candidate>> ranks) {
  /** A neighbour that the rules allow to be a head, and the link to it. */
  record Candidate(int head, int link, double distance, boolean inShortRange) {
    boolean isReachedIn(Mode mode) {
      return inShortRange || mode == Mode.LONG_RANGE;
    }

    /** Returns whether this is nearer by more than a tie, as the scorer reckons it. */
    boolean isNearerThan(Candidate other) {
      return other.distance > distance * (1 + Field.TOLERANCE);
    }
  }

  static HeadOrder of(Problem problem, int site) {
    List<Candidate> sorted = byDistance(problem, site);
    List<List<Candidate>> ranks = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= sorted.size(); to++) {
      if (to == sorted.size() || sorted.get(to - 1).isNearerThan(sorted.get(to))) {
        List<Candidate> tied = sorted.subList(from, to);
        if (sorted.get(from).isNearerThan(sorted.get(to - 1))) {
          ranks.add(List.copyOf(tied));
        } else {
          tied.sort(Comparator.comparingInt(Candidate::head));
          tied.forEach(candidate -> ranks.add(List.of(candidate)));
        }
        from = to;
      }
    }
    return new HeadOrder(ranks);
  }

  private static List<Candidate> byDistance(Problem problem, int site) {
    Neighbours neighbours = problem.field().neighbours();
    List<Candidate> candidates = new ArrayList<>();
    for (int link = neighbours.first(site); link < neighbours.end(site); link++) {
      int head = neighbours.site(link);
      if (problem.constraints().allows(head, Mode.HEAD)) {
        double distance = neighbours.distance(site, link);
        candidates.add(new Candidate(head, link, distance, link < neighbours.shortEnd(site)));
      }
    }
    candidates.sort(Comparator.comparingDouble(Candidate::distance));
    return candidates;
  }

  /** Returns the candidates that a member reaches in a mode, in order. */
  List<Candidate> reachedIn(Mode mode) {
    return ranks.stream().flatMap(List::stream).filter(head -> head.isReachedIn(mode)).toList();
  }

  boolean hasChainOfTies() {
    return ranks.stream().anyMatch(rank -> rank.size() > 1);
  }
}
