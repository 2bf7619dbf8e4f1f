/** Tables, chapters and the HTML page that holds them. */
@NullMarked
package org.isoquake.report;

import org.jspecify.annotations.NullMarked;
