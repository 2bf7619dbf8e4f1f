/** A cheap twin's responses, corrected by what a few exact runs teach. */
@NullMarked
package org.isoquake.workflow.multifidelity;

import org.jspecify.annotations.NullMarked;
