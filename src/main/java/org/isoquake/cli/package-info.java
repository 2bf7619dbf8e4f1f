/** Commands, messages and exit codes. */
@NullMarked
package org.isoquake.cli;

import org.jspecify.annotations.NullMarked;
