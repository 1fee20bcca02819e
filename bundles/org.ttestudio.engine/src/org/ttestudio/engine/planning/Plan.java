package org.ttestudio.engine.planning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.reasons.Refusal;
import org.ttestudio.engine.schedule.Schedule;

/**
 * What the {@link Planner} made of a task. All that it claims holds for what would be loaded.
 *
 * @param problem the task's, or the same with a finer slot
 * @param refusals by rejected flow, the values behind the schedule's words
 * @param dispatch present if the task was for the devices, the schedule is not too large for that,
 *     and there are no shortfalls. A fallback may lack it even so
 * @param priorities by admitted flow, those of its frames, where they are known
 * @param shortfalls the limits that the running flows alone pass
 * @param replannedWeight what planning all flows afresh admits
 * @param steps the effort, which is the same on any machine
 */
public record Plan(
    Problem problem,
    Schedule schedule,
    Map<Integer, Refusal> refusals,
    Optional<Dispatch> dispatch,
    Map<Integer, List<Integer>> priorities,
    List<Shortfall> shortfalls,
    long replannedWeight,
    long steps) {}
