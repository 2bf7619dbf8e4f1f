/** A results folder: its lock, the publication of a report, and its status. */
@NullMarked
package org.isoquake.study.folder;

import org.jspecify.annotations.NullMarked;
