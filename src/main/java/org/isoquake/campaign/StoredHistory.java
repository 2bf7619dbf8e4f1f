package org.isoquake.campaign;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.isoquake.engine.ChannelTrace;
import org.isoquake.engine.History;
import org.isoquake.response.Channel;
import org.isoquake.response.ChannelKind;
import org.isoquake.response.Component;

/** Histories as the store keeps them. */
final class StoredHistory {
  private StoredHistory() {}

  /**
   * The times, and then each channel's names and samples. The compression's checksum guards them.
   */
  static byte[] pack(History history) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.NO_COMPRESSION);
    try (DataOutputStream out =
        new DataOutputStream(new DeflaterOutputStream(bytes, deflater, 1 << 16))) {
      out.writeInt(history.time().length);
      out.write(Doubles.pack(history.time()));
      out.writeInt(history.traces().size());
      for (ChannelTrace trace : history.traces()) {
        out.writeUTF(trace.channel().kind().name());
        out.writeInt(trace.channel().number());
        out.writeUTF(trace.channel().component().name());
        out.write(Doubles.pack(trace.samples()));
      }
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  /**
   * Nothing if it is damaged, or has a channel of a later release. The run is then traced again.
   */
  static Optional<History> unpack(byte[] packed) {
    try (InputStream inflated = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(inflated.readAllBytes()));
      int size = Double.BYTES * in.readInt();
      double[] time = Doubles.unpack(in.readNBytes(size));
      List<ChannelTrace> traces = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        traces.add(
            new ChannelTrace(
                new Channel(
                    ChannelKind.valueOf(in.readUTF()),
                    in.readInt(),
                    Component.valueOf(in.readUTF())),
                Doubles.unpack(in.readNBytes(size))));
      }
      return Optional.of(new History(time, traces));
    } catch (IOException | IllegalArgumentException unusable) {
      return Optional.empty();
    }
  }

  /**
   * Earlier releases kept three series: the displacement and the force of the isolation layer or
   * else the lowest storey, and the roof's acceleration.
   */
  static Optional<History> released(
      double[] time, double[] displacement, double[] force, double[] roofAcceleration) {
    BiFunction<ChannelKind, double[], ChannelTrace> trace =
        (kind, samples) -> new ChannelTrace(new Channel(kind, 0, Component.WHOLE), samples);
    return time.length == 0
        ? Optional.empty()
        : Optional.of(
            new History(
                time,
                Stream.of(
                        trace.apply(ChannelKind.ISOLATOR_DISPLACEMENT, displacement),
                        trace.apply(ChannelKind.ISOLATOR_SHEAR, force),
                        trace.apply(ChannelKind.ACCELERATION, roofAcceleration))
                    .filter(kept -> kept.samples().length == time.length)
                    .toList()));
  }
}
