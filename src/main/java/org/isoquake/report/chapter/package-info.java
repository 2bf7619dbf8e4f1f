/** The chapters of a report, one for each kind of result. */
@NullMarked
package org.isoquake.report.chapter;

import org.jspecify.annotations.NullMarked;
