package org.wsnsap.objectives.internal.kernel;

import java.util.stream.Stream;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Mode;

/**
 * The modes and clusters of a changing network. A change takes time in proportion to the clusters
 * that it touches, whatever the range, and marks the costs that it makes stale. For one thread.
 */
public final class Clusters extends ClusterTable {
  // Invariant: a head that comes or goes can change a site's cluster only within limits[site] of
  // it. That is a little over the distance to its head, infinite for a member that has none, and
  // negative for a site that is no member. No limit is above `longest`.

  private static final double NO_MEMBER = -1;

  /** The digits from this one on are those of members. */
  private static final int FIRST_MEMBER = Mode.LONG_RANGE.digit();

  /** The journal has room for every site to change this often. */
  private static final int JOURNAL_PER_SITE = 8;

  /** Finding the longest limit afresh reads every site, so it waits until that is this cheap. */
  private static final int SITES_READ_PER_CHANGE = 4;

  /** In the journal, the entry that opens a change has this in place of a head. */
  private static final int CHANGE = -2;

  final LiveNetwork owner;

  private final byte[] digits;
  private final int[] inMode = new int[Mode.values().length];
  private final double[] limits;
  private final HeadFinder finder;
  private final Journal journal = new Journal();
  private final Counts counts = new LiveCounts();
  private LocalCosts[] siteCosts = {};
  private LocalCosts[] clusterCosts = {};
  private LocalCosts[] allCosts = {};

  private double longest;
  private long movedSinceMeasured;
  private long moved;

  /** Starts from the modes of its owner. */
  Clusters(LiveNetwork start) {
    super(start.field());
    owner = start;
    digits = new byte[field().size()];
    limits = new double[digits.length];
    finder = new HeadFinder(field(), digits);

    for (int site = 0; site < digits.length; site++) {
      digits[site] = (byte) start.mode(site).digit();
      inMode[digits[site]]++;
    }
    for (int site = 0; site < digits.length; site++) {
      findHead(site, 0);
      journal.clear();
    }
  }

  /** Has some costs marked stale at each site whose mode or head changes. */
  public LocalCosts watchSites(LocalCosts costs) {
    siteCosts = plus(siteCosts, costs);
    return register(costs);
  }

  /** Has some costs marked stale at each head, or former head, whose cluster changes. */
  public LocalCosts watchClusters(LocalCosts costs) {
    clusterCosts = plus(clusterCosts, costs);
    return register(costs);
  }

  /** Has some costs committed and restored with the network. Their owner marks them stale. */
  public LocalCosts register(LocalCosts costs) {
    allCosts = plus(allCosts, costs);
    return costs;
  }

  private static LocalCosts[] plus(LocalCosts[] some, LocalCosts one) {
    return Stream.concat(Stream.of(some), Stream.of(one)).toArray(LocalCosts[]::new);
  }

  LocalCosts[] allCosts() {
    return allCosts;
  }

  /** Gives a site another mode. */
  void set(int site, Mode mode) {
    if (journal.size() > JOURNAL_PER_SITE * digits.length) {
      // Whoever commits this seldom must not run out of memory. Undoing then takes longer.
      commit();
    }
    boolean headMoves = mode == Mode.HEAD || mode(site) == Mode.HEAD;
    journal.push(site, CHANGE, longest);
    int from = journal.size();
    setDigit(site, mode);
    findHead(site, 0);
    int count = headMoves ? finder.listAffected(site, limits, longest) : 0;
    moved += count;
    for (int i = 0; i < count; i++) {
      int member = finder.affected[i];
      double distance = finder.affectedAt[i];
      if (mode != Mode.HEAD) {
        findHead(member, distanceToHead(member) / HeadFinder.CLEARLY);
      } else if (distance * HeadFinder.CLEARLY * HeadFinder.CLEARLY < limits[member]) {
        move(member, site, distance);
      } else {
        findHead(member, 0);
      }
    }
    markStale(from);
  }

  /**
   * Undoes the latest change, which took a site from a mode.
   *
   * @param toCommit whether all earlier changes since the last commit are about to be undone too
   */
  void undo(int site, Mode from, boolean toCommit) {
    if (journal.size() == 0) {
      set(site, from);
      journal.clear();
      for (LocalCosts costs : allCosts) {
        costs.canRestore = false;
      }
      return;
    }
    boolean marks = !toCommit;
    for (LocalCosts costs : allCosts) {
      marks |= !costs.canRestore;
    }
    int first = journal.size();
    while (marks && journal.number(first - 1) != CHANGE) {
      first--;
    }
    markStale(first);
    setDigit(site, from);
    for (int other = journal.pop(); journal.poppedNumber() != CHANGE; other = journal.pop()) {
      assign(other, journal.poppedNumber(), journal.poppedReal());
    }
    longest = journal.poppedReal();
  }

  /** Gives the costs the values that they had at the last commit, if all since is undone. */
  void restoreCosts() {
    for (int i = 0; i < allCosts.length && journal.size() == 0; i++) {
      allCosts[i].restore();
    }
  }

  /** Forgets the way back. */
  void commit() {
    movedSinceMeasured += journal.size();
    journal.clear();
    for (LocalCosts costs : allCosts) {
      costs.commit();
    }
    if (movedSinceMeasured > digits.length / SITES_READ_PER_CHANGE) {
      movedSinceMeasured = 0;
      longest = 0;
      for (double limit : limits) {
        longest = limit > longest ? limit : longest;
      }
    }
  }

  private void setDigit(int site, Mode mode) {
    inMode[digits[site]]--;
    digits[site] = (byte) mode.digit();
    inMode[digits[site]]++;
  }

  private void findHead(int site, double noneWithin) {
    Mode mode = mode(site);
    if (mode.isMember()) {
      int head = finder.nearestHead(site, mode, noneWithin);
      move(site, head, finder.distance);
    } else {
      move(site, mode == Mode.HEAD ? site : NO_HEAD, 0);
    }
  }

  private void move(int site, int head, double distance) {
    journal.push(site, headOf(site), distanceToHead(site));
    assign(site, head, distance);
    if (limits[site] > longest) {
      longest = limits[site];
    }
  }

  /** Marks the sites of the journal from an entry on, with their former and present clusters. */
  private void markStale(int from) {
    int end = journal.size();
    for (LocalCosts costs : siteCosts) {
      for (int entry = from; entry < end; entry++) {
        costs.markStale(journal.site(entry));
      }
    }
    for (LocalCosts costs : clusterCosts) {
      for (int entry = from; entry < end; entry++) {
        int site = journal.site(entry);
        costs.markStale(journal.number(entry) == NO_HEAD ? site : journal.number(entry));
        costs.markStale(headOf(site) == NO_HEAD ? site : headOf(site));
      }
    }
  }

  private void assign(int site, int head, double distance) {
    record(site, head, distance);
    double ofMember = head == NO_HEAD ? Double.POSITIVE_INFINITY : distance * HeadFinder.CLEARLY;
    limits[site] = digits[site] >= FIRST_MEMBER ? ofMember : NO_MEMBER;
  }

  /** Returns the length of a list, with repeats, of sites that changed since the last commit. */
  public int movedSinceCommit() {
    return journal.size();
  }

  /** Returns a site of that list. */
  public int movedSite(int index) {
    return journal.site(index);
  }

  /** Returns how often a change has made a site find its head again: a measure of the work. */
  public long moved() {
    return moved;
  }

  @Override
  public Mode mode(int site) {
    return Mode.ofDigit(digits[site]);
  }

  @Override
  public Counts counts() {
    return counts;
  }

  private final class LiveCounts implements Counts {
    @Override
    public int heads() {
      return inMode[Mode.HEAD.digit()];
    }

    @Override
    public int longRange() {
      return inMode[Mode.LONG_RANGE.digit()];
    }

    @Override
    public int shortRange() {
      return inMode[Mode.SHORT_RANGE.digit()];
    }

    @Override
    public int asleep() {
      return inMode[Mode.ASLEEP.digit()];
    }

    @Override
    public int clustered() {
      return served - heads();
    }

    @Override
    public int outOfRange() {
      return longRange() + shortRange() - clustered();
    }

    /** Counting these visits every neighbour of each head that has moved, so it waits until now. */
    @Override
    public int overlaps() {
      return owner.counted().counts().overlaps();
    }

    @Override
    public String toString() {
      return copy().toString();
    }
  }
}
