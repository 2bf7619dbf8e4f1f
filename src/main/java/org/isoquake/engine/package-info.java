/** Runs in, outcomes out. */
@NullMarked
package org.isoquake.engine;

import org.jspecify.annotations.NullMarked;
