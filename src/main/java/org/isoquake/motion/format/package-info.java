/** The file formats of strong-motion records. */
@NullMarked
package org.isoquake.motion.format;

import org.jspecify.annotations.NullMarked;
