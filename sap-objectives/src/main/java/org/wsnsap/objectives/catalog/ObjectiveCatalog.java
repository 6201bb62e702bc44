package org.wsnsap.objectives.catalog;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.catalog.ObjectiveProvider.Offer;
import org.wsnsap.objectives.internal.ShippedObjectives;

/** The objectives that the jars of a class loader offer by name, the shipped ones among them. */
public final class ObjectiveCatalog {
  private final Map<String, Offer> offers = new TreeMap<>();
  private final Set<String> pluginNames = new HashSet<>();

  private ObjectiveCatalog() {}

  /**
   * Collects the offers of every {@link ObjectiveProvider}. One that has the name of any of the
   * {@link SitingCosts} takes its place.
   *
   * @throws IllegalArgumentException if a provider cannot be loaded, or two offers share a name
   */
  public static ObjectiveCatalog load(ClassLoader loader) {
    ObjectiveCatalog catalog = new ObjectiveCatalog();
    try {
      for (ObjectiveProvider provider : ServiceLoader.load(ObjectiveProvider.class, loader)) {
        for (Offer offer : provider.offers()) {
          if (catalog.offers.put(offer.name(), offer) != null) {
            throw new IllegalArgumentException(
                "the objective '"
                    + offer.name()
                    + "' is offered twice, the second time by "
                    + provider.getClass().getName());
          }
          if (!(provider instanceof ShippedObjectives)) {
            catalog.pluginNames.add(offer.name());
          }
        }
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new IllegalArgumentException(
          "a jar's objectives cannot be loaded: " + e.getMessage(), e);
    }
    ShippedObjectives.REPLACEABLE.forEach(offer -> catalog.offers.putIfAbsent(offer.name(), offer));
    return catalog;
  }

  /** Returns whether a name stands for one of the library's own objectives. */
  public boolean isShipped(String name) {
    return offers.containsKey(name) && !pluginNames.contains(name);
  }

  /** Returns the offers, in order of name. */
  public List<Offer> offers() {
    return List.copyOf(offers.values());
  }

  /**
   * Makes a named objective for a field.
   *
   * @throws IllegalArgumentException for an unknown name, or a missing, wrong or unknown option
   */
  public Objective create(String name, Field field, Map<String, String> options) {
    Offer offer = offers.get(name);
    if (offer == null) {
      throw new IllegalArgumentException(
          "there is no objective '" + name + "'; on offer: " + String.join(", ", offers.keySet()));
    }
    ObjectiveOptions given = new ObjectiveOptions(name, options);
    Objective objective = offer.factory().apply(field, given);
    given.refuseUnasked();
    return objective;
  }
}
