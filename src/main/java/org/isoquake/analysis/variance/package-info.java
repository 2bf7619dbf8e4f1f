/** The split of a response's variance between the records and the structure. */
@NullMarked
package org.isoquake.analysis.variance;

import org.jspecify.annotations.NullMarked;
