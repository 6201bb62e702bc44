package org.wsnsap.memetic.internal.backbone;

import org.wsnsap.memetic.internal.cover.IndexSet;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Problem;

/** Sites in breadth-first order, over the longer of the members' links and the heads'. */
final class BreadthFirst {
  private final Neighbours links;
  private final IndexSet found;
  private int visited;

  BreadthFirst(Problem problem) {
    Neighbours members = problem.field().neighbours();
    Neighbours heads = problem.constraints().hasBackbone() ? problem.headLinks() : members;
    links = heads.links() > members.links() ? heads : members;
    found = new IndexSet(problem.field().size());
  }

  void clear() {
    found.clear();
    visited = 0;
  }

  /** Adds a site at the end of the order, unless it has been found. */
  void include(int site) {
    if (!found.contains(site)) {
      found.add(site);
    }
  }

  /** Adds the neighbours of the next site, and returns false if there was no such site. */
  boolean grow() {
    if (visited == found.size()) {
      return false;
    }
    int site = found.get(visited++);
    for (int link = links.first(site); link < links.end(site); link++) {
      include(links.site(link));
    }
    return true;
  }

  int size() {
    return found.size();
  }

  int site(int index) {
    return found.get(index);
  }
}
