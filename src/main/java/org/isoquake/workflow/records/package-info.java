/** What shakes a study: its keys, and the chapter on its records. */
@NullMarked
package org.isoquake.workflow.records;

import org.jspecify.annotations.NullMarked;
