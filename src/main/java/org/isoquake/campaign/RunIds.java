package org.isoquake.campaign;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.isoquake.engine.Digest;
import org.isoquake.engine.Run;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Recording;
import org.jspecify.annotations.Nullable;

/** Works out the ids of runs, hashing each record once and each building once for runs in a row. */
public final class RunIds {
  private static final int REMEMBERED_SCALES = 64;

  private record Excitations(Digest samples, Map<Double, Digest> byScale) {}

  private final IdentityHashMap<Recording, Excitations> recordings = new IdentityHashMap<>();
  private @Nullable Run last;
  private Digest lastModel = Digest.NONE;

  public RunId of(Run run) {
    if (last == null
        || !last.building().equals(run.building())
        || !last.settings().equals(run.settings())) {
      lastModel = ReleasedKeys.digest(run.building(), run.settings());
    }
    last = run;
    Excitations known =
        recordings.computeIfAbsent(
            run.recording(), recording -> new Excitations(samples(recording), new HashMap<>()));
    if (known.byScale.size() > REMEMBERED_SCALES) {
      known.byScale.clear();
    }
    return new RunId(
        lastModel,
        known.byScale.computeIfAbsent(
            run.scale(), scale -> Digest.of(known.samples.bytes(), scale)));
  }

  private static Digest samples(Recording recording) {
    Digest horizontal =
        Digest.of(
            recording.first().timeStep(),
            recording.components().stream().map(GroundMotion::acceleration).toList());
    return recording
        .vertical()
        .map(up -> Digest.of(horizontal.bytes(), up.acceleration()))
        .orElse(horizontal);
  }
}
