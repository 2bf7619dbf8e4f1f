/** What every analysis asks of a model. Each subpackage is one method, in pure mathematics. */
@NullMarked
package org.isoquake.analysis;

import org.jspecify.annotations.NullMarked;
