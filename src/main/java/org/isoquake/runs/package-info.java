/** The record of a study's runs: their table, their chapter and their cross-check. */
@NullMarked
package org.isoquake.runs;

import org.jspecify.annotations.NullMarked;
