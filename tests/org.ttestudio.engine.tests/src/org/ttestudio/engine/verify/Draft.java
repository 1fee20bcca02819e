package org.ttestudio.engine.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ttestudio.engine.schedule.FlowPlan;

/** A flow's plan that a test can damage. */
final class Draft {
  final List<List<Integer>> routes = new ArrayList<>();
  final List<Integer> routeOfFrame = new ArrayList<>();
  final List<List<Integer>> slots = new ArrayList<>();
  int fragments;
  int delivery;

  Draft(FlowPlan plan) {
    fragments = plan.fragments();
    delivery = plan.delivery();
    plan.routes().forEach(route -> routes.add(new ArrayList<>(route)));
    IntStream.range(0, plan.frames())
        .forEach(
            frame -> {
              routeOfFrame.add(plan.route(frame));
              slots.add(
                  new ArrayList<>(
                      IntStream.range(0, plan.hops(frame))
                          .mapToObj(hop -> plan.slot(frame, hop))
                          .toList()));
            });
  }

  void repeat(int times) {
    int frames = slots.size();
    for (int frame = frames; frame < times * frames; frame++) {
      routeOfFrame.add(routeOfFrame.get(frame - frames));
      slots.add(slots.get(frame - frames));
    }
  }

  FlowPlan build() {
    FlowPlan.Builder builder = new FlowPlan.Builder();
    for (int frame = 0; frame < slots.size(); frame++) {
      slots.get(frame).forEach(builder::addSlot);
      builder.endFrame(routeOfFrame.get(frame));
    }
    return builder.build(fragments, delivery, routes);
  }
}
