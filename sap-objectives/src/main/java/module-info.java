/** Objectives, constraints, and the two scorers. */
module org.wsnsap.objectives {
  requires transitive org.wsnsap.model;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.core;

  exports org.wsnsap.objectives;
  exports org.wsnsap.objectives.catalog;
  exports org.wsnsap.objectives.verify;
  exports org.wsnsap.objectives.internal.backbone to
      org.wsnsap.options,
      org.wsnsap.memetic;
  exports org.wsnsap.objectives.internal.constraint to
      org.wsnsap.exact,
      org.wsnsap.memetic;
  exports org.wsnsap.objectives.internal.kernel to
      org.wsnsap.exact,
      org.wsnsap.memetic;
  exports org.wsnsap.objectives.internal.table to
      org.wsnsap.exact,
      org.wsnsap.lifetime,
      org.wsnsap.memetic;
  exports org.wsnsap.objectives.internal.term to
      org.wsnsap.exact,
      org.wsnsap.memetic;

  uses org.wsnsap.objectives.catalog.ObjectiveProvider;

  provides org.wsnsap.objectives.catalog.ObjectiveProvider with
      org.wsnsap.objectives.internal.ShippedObjectives;
}
