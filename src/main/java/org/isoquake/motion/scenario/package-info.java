/** The spectra that earthquake scenarios predict, and conditional spectra as targets. */
@NullMarked
package org.isoquake.motion.scenario;

import org.jspecify.annotations.NullMarked;
