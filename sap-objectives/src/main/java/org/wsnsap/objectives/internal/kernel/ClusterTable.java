package org.wsnsap.objectives.internal.kernel;

import java.util.Arrays;
import org.wsnsap.model.Field;
import org.wsnsap.model.NetworkView;

/** Each site's head and distance, and each cluster's size, held in arrays. */
public abstract class ClusterTable implements NetworkView {
  private final Field field;
  private final int[] heads;
  private final double[] distances;

  /** For each site, the sites that it serves, itself among them. */
  private final int[] sizes;

  int served;

  /** Starts with no site served. */
  protected ClusterTable(Field field) {
    this.field = field;
    heads = new int[field.size()];
    distances = new double[field.size()];
    sizes = new int[field.size()];
    Arrays.fill(heads, NO_HEAD);
  }

  protected final void record(int site, int head, double distance) {
    if (heads[site] != NO_HEAD) {
      sizes[heads[site]]--;
      served--;
    }
    if (head != NO_HEAD) {
      sizes[head]++;
      served++;
    }
    heads[site] = head;
    distances[site] = distance;
  }

  @Override
  public final Field field() {
    return field;
  }

  @Override
  public final int headOf(int site) {
    return heads[site];
  }

  @Override
  public final double distanceToHead(int site) {
    return distances[site];
  }

  @Override
  public final int clusterSize(int head) {
    return Math.max(0, sizes[head] - 1);
  }
}
