/** The library's front door: a study file in, a results folder out. */
@NullMarked
package org.isoquake.study;

import org.jspecify.annotations.NullMarked;
