package org.wsnsap.objectives;

import org.wsnsap.model.SiteData;

/** A head and the members that it serves, as a cost sees them. */
public interface Cluster {
  /** Returns the head's number in the field. */
  int head();

  /** Returns the number of members, which does not count the head. */
  int size();

  /**
   * Returns a member, from 0 to {@code size() - 1}, as a view that holds until the next call. The
   * nearest comes first.
   */
  Site member(int index);

  /** Returns the total of some data over the head and its members, such as the cluster's load. */
  default double total(SiteData data) {
    double total = data.at(head());
    for (int index = 0; index < size(); index++) {
      total += data.at(member(index).index());
    }
    return total;
  }
}
