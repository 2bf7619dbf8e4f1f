package org.isoquake.report;

/** What a {@link Claim} takes as uncertain. Only claims of one scope are compared. */
public enum ClaimScope {
  RECORDS,
  VARIABLES,
  VARIABLES_AND_RECORDS
}
