/** Reading a study's model, as a building for each point. */
@NullMarked
package org.isoquake.study.model;

import org.jspecify.annotations.NullMarked;
