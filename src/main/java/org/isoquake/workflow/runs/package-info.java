/** The record of a study's runs: their table, their chapter and their cross-check. */
@NullMarked
package org.isoquake.workflow.runs;

import org.jspecify.annotations.NullMarked;
