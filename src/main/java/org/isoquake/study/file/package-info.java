/** Reading a study file's YAML, with the line of everything and all its errors at once. */
@NullMarked
package org.isoquake.study.file;

import org.jspecify.annotations.NullMarked;
