/** Lognormal fragility curves by stripes, incremental dynamic analysis and clouds. */
@NullMarked
package org.isoquake.analysis.fragility;

import org.jspecify.annotations.NullMarked;
