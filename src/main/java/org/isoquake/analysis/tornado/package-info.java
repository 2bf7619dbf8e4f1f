/** Strip analysis and tornado diagrams. */
@NullMarked
package org.isoquake.analysis.tornado;

import org.jspecify.annotations.NullMarked;
