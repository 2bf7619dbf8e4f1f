/** Ground motions, their spectra and their synthesis. */
@NullMarked
package org.isoquake.motion;

import org.jspecify.annotations.NullMarked;
