/** A low-fidelity model's responses, corrected by what a few exact runs teach. */
@NullMarked
package org.isoquake.workflow.multifidelity;

import org.jspecify.annotations.NullMarked;
