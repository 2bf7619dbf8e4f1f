/** The analyses that a study file can ask for: each read, planned, run and reported. */
@NullMarked
package org.isoquake.study.task;

import org.jspecify.annotations.NullMarked;
