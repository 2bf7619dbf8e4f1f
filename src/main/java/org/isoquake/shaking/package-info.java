/** What shakes a study: its keys, and the chapter on its records. */
@NullMarked
package org.isoquake.shaking;

import org.jspecify.annotations.NullMarked;
