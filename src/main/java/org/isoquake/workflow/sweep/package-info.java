/** Sweeps: their keys, and the report that compares their cases. */
@NullMarked
package org.isoquake.workflow.sweep;

import org.jspecify.annotations.NullMarked;
