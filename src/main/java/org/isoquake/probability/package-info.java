/** Random variables, their correlation, standard-normal space and sampling. */
@NullMarked
package org.isoquake.probability;

import org.jspecify.annotations.NullMarked;
