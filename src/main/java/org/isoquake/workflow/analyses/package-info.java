/** What every method of a study shares: its plan, its needs, and its source of responses. */
@NullMarked
package org.isoquake.workflow.analyses;

import org.jspecify.annotations.NullMarked;
