/** What a study's analyses share: its variables, model, records, responses and limits. */
@NullMarked
package org.isoquake.study.setup;

import org.jspecify.annotations.NullMarked;
