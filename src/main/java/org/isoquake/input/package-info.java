/** The study file: keys, values, messages with their lines, and the schema. */
@NullMarked
package org.isoquake.input;

import org.jspecify.annotations.NullMarked;
