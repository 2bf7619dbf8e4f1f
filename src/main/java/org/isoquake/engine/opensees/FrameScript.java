package org.isoquake.engine.opensees;

import java.io.IOException;
import org.isoquake.engine.Contact;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameSize;
import org.isoquake.structure.fem.FrameMesher;

/** A frame on OpenSees, by its finite-element model. */
record FrameScript(Frame frame) implements ModelScript {

  @Override
  public int revision() {
    return Contact.possible(frame) ? 3 : 2;
  }

  /**
   * Revision 1 had a member tolerance of 1e-11. Where it retried a step, its drifts were up to 8%
   * off; and some of its collapses, and of its frames that buckled, were false. Before revision 3,
   * no step was divided at a contact.
   */
  @Override
  public boolean stands(int revision, Run run, Outcome outcome) {
    return revision == 3
        || ((revision == 2
                || (revision == 1
                    && outcome.status() == Status.COMPLETED
                    && outcome.note().isEmpty()))
            && Contact.avoided(run, outcome));
  }

  @Override
  public void write(ScriptFolder folder, String prefix, String title, Run run) throws IOException {
    script().write(folder, prefix, title, run);
  }

  @Override
  public Outcome judge(Run run, Recorders recorders, boolean finished, String note, String log)
      throws IOException {
    return Outcome.judge(run, script().read(run, recorders), finished, note, log);
  }

  /** Gravity and the fixed-base period cost as much as fifty steps. */
  @Override
  public double seconds(int steps) {
    FrameSize size = FrameSize.of(frame);
    double perMember = (frame.plan().spatial() ? 4.2 : 1) * (size.fibres() ? 2.6e-5 : 4e-6);
    return (steps + 50)
        * (size.members() * perMember + 6e-10 * size.unknowns() * size.band() * size.band());
  }

  private FiniteElementScript script() {
    return new FiniteElementScript(FrameMesher.mesh(frame));
  }
}
