/**
 * Everything in a study but its analyses: variables, model, ground motions, responses and limits.
 */
@NullMarked
package org.isoquake.workflow.setup;

import org.jspecify.annotations.NullMarked;
