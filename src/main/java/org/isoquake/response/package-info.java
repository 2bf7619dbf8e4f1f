/** The channels that engines emit, and the responses that are reduced from them. */
@NullMarked
package org.isoquake.response;

import org.jspecify.annotations.NullMarked;
