/** What a study that cannot be run throws. */
@NullMarked
package org.isoquake.study.file;

import org.jspecify.annotations.NullMarked;
