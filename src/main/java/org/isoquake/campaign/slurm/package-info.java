/**
 * Runs on a Slurm cluster. Tasks write files on the shared file system, and only the submitting
 * side writes the store.
 */
@NullMarked
package org.isoquake.campaign.slurm;

import org.jspecify.annotations.NullMarked;
