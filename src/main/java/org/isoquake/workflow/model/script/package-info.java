/** Users' own scripts: their keys and their chapter. */
@NullMarked
package org.isoquake.workflow.model.script;

import org.jspecify.annotations.NullMarked;
