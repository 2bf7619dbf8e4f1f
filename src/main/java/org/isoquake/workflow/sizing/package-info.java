/** The command {@code size}: a supplier's table, and the proposed bearings as YAML. */
@NullMarked
package org.isoquake.workflow.sizing;

import org.jspecify.annotations.NullMarked;
