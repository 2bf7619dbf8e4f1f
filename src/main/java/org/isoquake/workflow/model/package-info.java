/** What every kind of model can be asked, and what the kinds share. */
@NullMarked
package org.isoquake.workflow.model;

import org.jspecify.annotations.NullMarked;
