/** Floor response spectra, of the building beside its fixed-base counterpart. */
@NullMarked
package org.isoquake.workflow.analyses.spectra;

import org.jspecify.annotations.NullMarked;
