/**
 * Fitted surrogates as a results folder keeps them. The names in these records are that file's
 * format.
 */
@NullMarked
package org.isoquake.workflow.surrogates;

import org.jspecify.annotations.NullMarked;
