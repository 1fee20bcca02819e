package org.ttestudio.devices.yang;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ttestudio.devices.deployment.Deployment;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.devices.deployment.Groups;
import org.ttestudio.devices.deployment.Passage;
import org.ttestudio.devices.deployment.Sending;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.io.folder.Installation.Port;

/**
 * Which of a source's flows IEEE 802.1CB can copy. It makes all copies of a frame at one instant,
 * and gives them the same headers each time; a schedule is bound to neither.
 */
final class Replication {
  /** A member stream: where one copy of each frame leaves, and with what tag. */
  record Member(Port port, int vlan, int priority) {}

  /** A flow whose application hands each frame over once. */
  record Copied(String address, List<Member> members) {
    List<Port> ports() {
      return members.stream().map(Member::port).distinct().toList();
    }

    /** Whether several copies leave by the port. */
    boolean splitsAt(Port port) {
      return members.stream().filter(member -> member.port().equals(port)).count() > 1;
    }
  }

  private record Copy(Member member, Sending sending) {}

  final List<Copied> copied = new ArrayList<>();

  /** The names of the flows whose application must send each copy. */
  final List<String> left = new ArrayList<>();

  /** The same for best effort, for which no receiver's history would be sure to suffice. */
  final List<String> bestEffort = new ArrayList<>();

  private final Deployment deployment;

  /**
   * The model has one splitting function for a port, which gives every input to all its outputs.
   */
  private final Set<Port> splitting = new HashSet<>();

  Replication(Device device) {
    deployment = device.deployment;

    for (Map<Integer, List<Copy>> own : framesByFlow(device)) {
      List<List<Copy>> frames = List.copyOf(own.values());
      Hop any = frames.get(0).get(0).sending().hop();
      Copied flow = new Copied(deployment.address(any), members(frames.get(0)));
      add(
          deployment.flow(any).name(),
          flow,
          hasSteadyMembers(frames) && canBeHandedOverOnce(frames, any.cycle()));
    }
    addUnscheduled(device);
  }

  private void addUnscheduled(Device device) {
    List<Device.Exit> exits =
        device.sendingUnscheduled().stream()
            .filter(exit -> exit.passage().flow().copies() > 1)
            .toList();
    for (List<Device.Exit> own :
        Groups.by(exits, exit -> exit.passage().crossing().flow()).values()) {
      Passage any = own.get(0).passage();
      if (any.flow().trafficClass().isBounded()) {
        List<Member> members =
            own.stream()
                .map(
                    exit ->
                        new Member(
                            exit.port(), exit.passage().stream().vlan(), any.plan().priority()))
                .toList();
        add(any.flow().name(), new Copied(any.stream().address(), members), true);
      } else {
        bestEffort.add(any.flow().name());
      }
    }
  }

  private void add(String name, Copied flow, boolean suits) {
    List<Port> splits = flow.ports().stream().filter(flow::splitsAt).toList();
    if (suits && splits.stream().noneMatch(splitting::contains)) {
      splitting.addAll(splits);
      copied.add(flow);
    } else {
      left.add(name);
    }
  }

  private Collection<Map<Integer, List<Copy>>> framesByFlow(Device device) {
    Map<Integer, Map<Integer, List<Copy>>> flows = new TreeMap<>();
    for (Port port : device.ports) {
      for (Sending sending : device.sending(port)) {
        Hop hop = sending.hop();
        int copies = deployment.flow(hop).copies();
        if (copies > 1) {
          flows
              .computeIfAbsent(hop.flow(), unused -> new TreeMap<>())
              .computeIfAbsent(hop.frame() / copies, unused -> new ArrayList<>())
              .add(new Copy(new Member(port, deployment.vlan(hop), hop.priority()), sending));
        }
      }
    }
    return flows.values();
  }

  private static List<Member> members(List<Copy> frame) {
    return frame.stream().map(Copy::member).toList();
  }

  private static boolean hasSteadyMembers(List<List<Copy>> frames) {
    Set<Member> first = Set.copyOf(members(frames.get(0)));
    return frames.stream()
        .allMatch(
            frame -> frame.size() == first.size() && first.equals(Set.copyOf(members(frame))));
  }

  /** All copies may be queued when the first is due, and the frames are due in their order. */
  private boolean canBeHandedOverOnce(List<List<Copy>> frames, int cycle) {
    long before = due(frames.get(frames.size() - 1)) - cycle;
    for (List<Copy> frame : frames) {
      long due = due(frame);
      if (due < before
          || frame.stream()
              .map(Copy::sending)
              .anyMatch(copy -> deployment.nanos(copy.hop().start() - due) > copy.leadNanos())) {
        return false;
      }
      before = due;
    }
    return true;
  }

  private static long due(List<Copy> frame) {
    return frame.stream().mapToLong(copy -> copy.sending().hop().start()).min().orElseThrow();
  }
}
