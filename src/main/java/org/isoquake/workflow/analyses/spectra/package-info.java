/** Floor response spectra, of the building beside its fixed-base twin. */
@NullMarked
package org.isoquake.workflow.analyses.spectra;

import org.jspecify.annotations.NullMarked;
