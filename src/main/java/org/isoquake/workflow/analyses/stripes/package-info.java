/** The median model on every record at every level, which every study with levels has. */
@NullMarked
package org.isoquake.workflow.analyses.stripes;

import org.jspecify.annotations.NullMarked;
