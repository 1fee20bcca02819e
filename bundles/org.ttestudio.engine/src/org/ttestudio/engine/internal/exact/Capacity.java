package org.ttestudio.engine.internal.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.chocosolver.solver.variables.BoolVar;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.problem.Periods;

/**
 * The capacity constraint, with the cyclic constraint of FCS built in: a cyclic flow has variables
 * for one packet only. Frames of one cycle must not share a slot of it. Frames of two cycles
 * collide where their slots agree modulo the cycles' greatest common divisor (Wang et al., theorem
 * 2), so the model's size does not depend on the hypercycle.
 */
final class Capacity {
  private final Clauses clauses;

  /** By link, cycle and slot of the cycle: the edges that hold it. */
  private final Map<Integer, Map<Integer, Map<Integer, List<BoolVar>>>> holders = new TreeMap<>();

  Capacity(Clauses clauses) {
    this.clauses = clauses;
  }

  void add(FrameModel frame) {
    FramePaths shape = frame.part.shape();
    for (int index = 0; index < frame.edges.size(); index++) {
      Edge edge = frame.edges.get(index);
      Map<Integer, List<BoolVar>> slots =
          holders
              .computeIfAbsent(edge.link(), unused -> new TreeMap<>())
              .computeIfAbsent(shape.cycle(), unused -> new TreeMap<>());
      for (int held = 0; held < shape.timing().hold(edge.link()); held++) {
        slots
            .computeIfAbsent(
                (shape.release(frame.frame) + edge.start() + held) % shape.cycle(),
                unused -> new ArrayList<>())
            .add(frame.takes.get(index));
      }
    }
  }

  void post() {
    holders.values().forEach(this::postLink);
  }

  private void postLink(Map<Integer, Map<Integer, List<BoolVar>>> byCycle) {
    Map<List<Integer>, Map<Integer, BoolVar>> residues = new HashMap<>();
    byCycle.forEach(
        (cycle, slots) -> {
          slots.values().forEach(clauses::atMostOne);
          byCycle.forEach(
              (other, otherSlots) -> {
                if (other < cycle) {
                  int divisor = (int) Periods.gcd(cycle, other);
                  Map<Integer, BoolVar> own =
                      residues.computeIfAbsent(
                          List.of(cycle, divisor), unused -> residues(slots, divisor));
                  residues
                      .computeIfAbsent(
                          List.of(other, divisor), unused -> residues(otherSlots, divisor))
                      .forEach(
                          (residue, used) -> {
                            if (own.containsKey(residue)) {
                              clauses.notBoth(used, own.get(residue));
                            }
                          });
                }
              });
        });
  }

  /**
   * For each residue of the divisor, a variable that is true if a slot with that residue is held.
   */
  private Map<Integer, BoolVar> residues(Map<Integer, List<BoolVar>> slots, int divisor) {
    Map<Integer, BoolVar> used = new TreeMap<>();
    slots.forEach(
        (slot, edges) -> {
          List<BoolVar> residue =
              List.of(used.computeIfAbsent(slot % divisor, unused -> clauses.variable()));
          edges.forEach(edge -> clauses.impliesAny(edge, residue));
        });
    return used;
  }
}
