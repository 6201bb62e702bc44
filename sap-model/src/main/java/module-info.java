/** Fields, modes, allocations, and the mutable network with its counts. */
module org.wsnsap.model {
  requires static transitive org.jspecify;
  requires com.google.common;

  exports org.wsnsap.model;
  exports org.wsnsap.model.internal to
      org.wsnsap.memetic,
      org.wsnsap.objectives;
}
