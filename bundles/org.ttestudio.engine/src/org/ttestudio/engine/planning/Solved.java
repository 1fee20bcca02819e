package org.ttestudio.engine.planning;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.ttestudio.engine.internal.explain.Hopeless;
import org.ttestudio.engine.internal.keep.Moves;
import org.ttestudio.engine.internal.tecg.Snapshot;

/**
 * Routes and slots on the links, before the devices have their say.
 *
 * @param hopeless worked out on demand, since a small change to a large network needs none
 * @param staying the running flows that are where they were
 * @param wanted the flows that may be admitted at all
 * @param moves present if there are running flows that could move
 */
record Solved(
    Snapshot schedule,
    OptionalLong bound,
    Supplier<Hopeless> hopeless,
    Set<Integer> staying,
    IntPredicate wanted,
    Optional<Moves> moves) {}
