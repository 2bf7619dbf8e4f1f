/** The analysis of loss in a study: its keys, its runs, and its chapter. */
@NullMarked
package org.isoquake.workflow.analyses.loss;

import org.jspecify.annotations.NullMarked;
