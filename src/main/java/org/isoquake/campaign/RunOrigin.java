package org.isoquake.campaign;

/** Which engine gave a run's outcome. */
public enum RunOrigin {
  CAMPAIGN_ENGINE,
  /** OpenSees had stored it before, so the campaign's engine was not asked. */
  STORED_BY_OPENSEES,
  /** OpenSees took it over, because the built-in engine did not converge. */
  HANDED_OVER
}
