package org.isoquake.workflow.records;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.isoquake.input.Memo;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.Preparation;
import org.isoquake.motion.Recording;
import org.isoquake.motion.ResponseSpectrum;

/**
 * The spectra of the records from which suites are selected. They are kept under a hash of a
 * record's samples, its preparation and the periods, so neither a name nor a path matters. A
 * prepared record is held only while its spectrum is computed.
 *
 * @param split whether the model takes each component of a pair in a run of its own
 */
record PoolSpectra(
    Memo memo,
    Preparation preparation,
    IntensityMeasure.Spectral measure,
    double[] periods,
    boolean split) {
  /** Increase this when the preparation or the spectra give other numbers. */
  private static final int REVISION = 1;

  /**
   * A record of the pool, with the unscaled values of each run that it gives.
   *
   * @param content the same for records with the same samples
   * @param intensities the study's intensity measure, from which the scale factors follow
   */
  record Member(
      CandidateRecord record,
      String content,
      List<CandidateRecord> runs,
      double[] intensities,
      double[][] logSpectra) {}

  /** In an order that depends on neither the names of the records nor their order in the study. */
  List<Member> of(List<CandidateRecord> records) {
    return records.parallelStream()
        .map(this::member)
        .sorted(
            Comparator.comparing(Member::content)
                .thenComparing(member -> member.record.about().event()))
        .toList();
  }

  private Member member(CandidateRecord record) {
    List<CandidateRecord> runs = split ? record.split().toList() : List.of(record);
    List<String> contents = new ArrayList<>();
    double[] intensities = new double[runs.size()];
    double[][] logSpectra = new double[runs.size()][];
    for (int r = 0; r < runs.size(); r++) {
      Recording recording = runs.get(r).recording();
      MessageDigest digest = sha256();
      for (GroundMotion motion : recording.components()) {
        add(digest, motion.timeStep());
        add(digest, motion.acceleration());
      }
      byte[] content = digest.digest();
      contents.add(HexFormat.of().formatHex(content));
      double[] values = memo.get(key(content), () -> compute(preparation.apply(recording)));
      intensities[r] = values[0];
      logSpectra[r] = Arrays.copyOfRange(values, 1, values.length);
    }
    return new Member(
        record,
        contents.stream().sorted().collect(Collectors.joining()),
        runs,
        intensities,
        logSpectra);
  }

  /** The intensity measure, and then ln Sa at each period. */
  private double[] compute(Recording prepared) {
    return DoubleStream.concat(
            DoubleStream.of(measure.of(prepared)),
            Arrays.stream(ResponseSpectrum.of(prepared, periods, ResponseSpectrum.USUAL_DAMPING))
                .map(StrictMath::log))
        .toArray();
  }

  private String key(byte[] content) {
    MessageDigest digest = sha256();
    digest.update(content);
    add(digest, REVISION, preparation.baseline().orElse(-1));
    add(digest, preparation.band().orElse(new double[0]));
    add(digest, preparation.trim().orElse(new double[0]));
    add(digest, measure.periods());
    add(digest, periods);
    return HexFormat.of().formatHex(digest.digest());
  }

  private static void add(MessageDigest digest, double... numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (numbers.length + 1));
    bytes.asDoubleBuffer().put(numbers.length).put(numbers);
    digest.update(bytes);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
  }
}
