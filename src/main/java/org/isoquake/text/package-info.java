/** Text as people save it and read it: encodings, numbers and near misses. */
@NullMarked
package org.isoquake.text;

import org.jspecify.annotations.NullMarked;
