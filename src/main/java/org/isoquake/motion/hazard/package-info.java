/** Hazard curves and spectra of sites, in the layouts that agencies export. */
@NullMarked
package org.isoquake.motion.hazard;

import org.jspecify.annotations.NullMarked;
