/** Floor response spectra, of the building beside its fixed-base twin. */
@NullMarked
package org.isoquake.method.spectra;

import org.jspecify.annotations.NullMarked;
