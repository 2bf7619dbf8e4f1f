package org.isoquake.engine;

import java.util.List;

/**
 * Decides which steps of a run are divided into parts. It looks only at the displacements at the
 * ends of whole steps, so that {@code procedures.tcl} can follow the same rule: OpenSees cannot
 * take a step back.
 */
public final class ContactSteps {
  private final Contact[] contacts;
  private final int settlingSteps;
  private final double[] lastDisplacements;
  private final int[] stepsLeft;

  public ContactSteps(Run run, List<Contact> contacts) {
    this.contacts = contacts.toArray(Contact[]::new);
    settlingSteps = Contact.settlingSteps(run);
    lastDisplacements = new double[contacts.size()];
    stepsLeft = new int[contacts.size()];
  }

  /**
   * The number of parts of the next step, or zero if no contact is active. Call it once before each
   * step.
   */
  public int next(NodalField displacements) {
    int parts = 0;
    for (int c = 0; c < contacts.length; c++) {
      Contact contact = contacts[c];
      double now =
          displacements.at(contact.above(), contact.direction())
              - displacements.at(contact.below(), contact.direction());
      // A wall is struck at speed, so the impact is foreseen. A bearing starts to lift slowly.
      double reached =
          contact.kind() == ContactKind.IMPACT
              ? Math.max(Math.abs(now), Math.abs(2 * now - lastDisplacements[c]))
              : now;
      lastDisplacements[c] = now;
      stepsLeft[c] = reached > contact.threshold() ? settlingSteps : Math.max(0, stepsLeft[c] - 1);
      parts = stepsLeft[c] > 0 ? Math.max(parts, contact.parts()) : parts;
    }
    return parts;
  }
}
