package org.wsnsap.memetic.internal.cover;

import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Problem;

/** Sites in breadth-first order, over the longer of the members' links and the heads'. */
public final class BreadthFirst {
  private final Neighbours links;
  private final IndexSet found;
  private int visited;

  public BreadthFirst(Problem problem) {
    Neighbours members = problem.field().neighbours();
    Neighbours heads = problem.constraints().hasBackbone() ? problem.headLinks() : members;
    links = heads.links() > members.links() ? heads : members;
    found = new IndexSet(problem.field().size());
  }

  public void clear() {
    found.clear();
    visited = 0;
  }

  /** Adds a site at the end of the order, unless it has been found. */
  public void include(int site) {
    if (!found.contains(site)) {
      found.add(site);
    }
  }

  /** Adds the neighbours of the next site, and returns false if there was no such site. */
  public boolean grow() {
    if (visited == found.size()) {
      return false;
    }
    int site = found.get(visited++);
    for (int link = links.first(site); link < links.end(site); link++) {
      include(links.site(link));
    }
    return true;
  }

  public int size() {
    return found.size();
  }

  public int site(int index) {
    return found.get(index);
  }
}
