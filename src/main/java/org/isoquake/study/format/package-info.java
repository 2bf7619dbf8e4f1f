/** The study file as a whole: its kinds of model and its methods. */
@NullMarked
package org.isoquake.study.format;

import org.jspecify.annotations.NullMarked;
