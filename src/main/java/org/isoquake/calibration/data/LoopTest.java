package org.isoquake.calibration.data;

import java.util.Optional;

/**
 * A history of imposed displacement and measured force. The test starts from rest, and the values
 * keep any offset of their instruments.
 *
 * @param time rising strictly; absent if the file gives no times
 */
public record LoopTest(String name, Optional<double[]> time, double[] displacement, double[] force)
    implements TestData {}
