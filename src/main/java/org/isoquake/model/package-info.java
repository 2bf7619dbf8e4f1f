/** What every kind of model can be asked, and what the kinds share. */
@NullMarked
package org.isoquake.model;

import org.jspecify.annotations.NullMarked;
