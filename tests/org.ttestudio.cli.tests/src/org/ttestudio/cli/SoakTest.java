package org.ttestudio.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.core.pipeline.Answer;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.support.Invocation;
import org.ttestudio.support.RandomNetwork;

/**
 * Sends random specs through every solver, the verifier, generation and the replay, and damaged
 * files through their readers. {@code ./build soak} runs it at length. The files of a seed that
 * fails are kept in target/soak; -Dtte.firstSeed=N -Dtte.seeds=1 repeats it.
 */
public class SoakTest {
  private static final int FIRST = Integer.getInteger("tte.firstSeed", 0);
  private static final int SEEDS = Integer.getInteger("tte.seeds", 30);
  private static final int THREADS =
      Integer.getInteger("tte.threads", Runtime.getRuntime().availableProcessors());
  private static final int SEEDS_PER_LARGE_SPEC = 100;
  private static final int SEEDS_PER_MIXED_SPEC = 4;
  private static final int SEEDS_PER_LINE = Math.max(100, Math.min(1000, SEEDS / 10));

  /** Far above what any seed takes, also on a busy machine. */
  private static final int MINUTES_OF_A_HANG = 10;

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();
  private final Tally tally = new Tally();
  private final AtomicInteger started = new AtomicInteger();
  private final AtomicInteger done = new AtomicInteger();
  private final Set<Integer> failed = new ConcurrentSkipListSet<>();

  @Test
  public void everySpecIsServedAndEveryDamagedFileAnswered() throws Exception {
    ExecutorService lanes = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<Void> lane :
          lanes.invokeAll(Collections.<Callable<Void>>nCopies(THREADS, this::takeSeeds))) {
        lane.get();
      }
    } finally {
      lanes.shutdown();
    }
    assertEquals("the seeds in target/soak", Set.of(), failed);
  }

  @Test
  public void theSpecsUseEveryWordOfTheLanguage() throws IOException {
    String grammar =
        Files.readString(
            Invocation.ROOT.resolve("bundles/org.ttestudio.dsl/src/org/ttestudio/dsl/Tte.xtext"));
    List<String> words =
        Pattern.compile("'([a-z]{2,})'")
            .matcher(grammar.substring(grammar.indexOf("\nName:")))
            .results()
            .map(word -> word.group(1))
            .distinct()
            .toList();
    List<List<String>> specs =
        IntStream.range(0, 1000)
            .mapToObj(
                seed ->
                    CrowdedNetwork.spec(new Dice(seed))
                        + "\n"
                        + RandomNetwork.withUnscheduled(seed, false))
            .map(spec -> List.of(spec.split("\\s")))
            .toList();
    assertTrue(words.toString(), words.contains("copies"));
    for (String word : words) {
      assertTrue(word, specs.stream().filter(spec -> spec.contains(word)).count() >= 50);
    }
  }

  private Void takeSeeds() throws IOException, InterruptedException {
    for (int next = started.getAndIncrement(); next < SEEDS; next = started.getAndIncrement()) {
      watch(FIRST + next);
      int count = done.incrementAndGet();
      if (count % SEEDS_PER_LINE == 0 || count == SEEDS) {
        System.out.println("soak: " + tally);
      }
    }
    return null;
  }

  /** The seed has a thread of its own, which is left behind if it hangs. */
  private void watch(int seed) throws IOException, InterruptedException {
    Path folder = temporary.newFolder(String.valueOf(seed)).toPath();
    FutureTask<Void> task = new FutureTask<>(() -> soak(seed, folder));
    Thread thread = new Thread(task, "seed " + seed);
    thread.setDaemon(true);
    thread.start();
    try {
      task.get(MINUTES_OF_A_HANG, TimeUnit.MINUTES);
    } catch (ExecutionException e) {
      keep(seed, folder, e.getCause());
    } catch (TimeoutException hang) {
      hang.setStackTrace(thread.getStackTrace());
      keep(seed, folder, hang);
      return;
    }
    delete(folder);
  }

  private Void soak(int seed, Path folder) throws IOException, FileProblem {
    Dice dice = new Dice(seed);
    Bench bench = new Bench(folder, dice, tally);
    boolean large = (seed + 1) % SEEDS_PER_LARGE_SPEC == 0;
    String text = large ? largeSpec(seed, dice) : CrowdedNetwork.spec(dice);
    Answer answer = new SoundSpec(bench, text).serve();
    DamagedFiles damaged = new DamagedFiles(bench);
    switch (seed % 5) {
      case 0, 1 -> damaged.spec(text);
      case 2, 3 -> damaged.schedule(answer.scheduled());
      default -> damaged.tables();
    }
    if (seed % SEEDS_PER_MIXED_SPEC == 0) {
      serveUnscheduled(bench, RandomNetwork.withUnscheduled(seed, dice.oneIn(4)));
    }
    return null;
  }

  private static void serveUnscheduled(Bench bench, String text) throws IOException, FileProblem {
    Request request =
        Request.of(bench.spec("mixed.tte", text), bench.settings(Scheme.HFS, Solver.LLF));
    bench.replay("mixed", bench.run(request.generating(bench.anyFormat())));
  }

  private static String largeSpec(int seed, Dice dice) {
    boolean limited = dice.oneIn(6);
    return dice.oneIn(3)
        ? RandomNetwork.withCopies(seed, limited)
        : RandomNetwork.spec(seed, limited);
  }

  private void keep(int seed, Path folder, Throwable fault) throws IOException {
    failed.add(seed);
    tally.add(Tally.Item.FAILED_SEEDS, 1);
    Path kept = Files.createDirectories(Invocation.ROOT.resolve("target/soak/" + seed));
    delete(kept);
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        Files.copy(file, kept.resolve(folder.relativize(file)));
      }
    }
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(kept.resolve("fault.txt")))) {
      fault.printStackTrace(out);
    }
    System.out.println(
        "soak: see " + kept + ": " + fault.toString().lines().findFirst().orElse(""));
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
