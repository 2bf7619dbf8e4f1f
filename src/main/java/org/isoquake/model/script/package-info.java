/** Users' own scripts: their keys and their chapter. */
@NullMarked
package org.isoquake.model.script;

import org.jspecify.annotations.NullMarked;
