package org.ttestudio.replay.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ttestudio.replay.device.Policing;
import org.ttestudio.replay.device.Tag;
import org.ttestudio.replay.device.Windows;
import org.ttestudio.replay.device.Windows.Span;
import org.ttestudio.replay.read.Command.NotUnderstood;

/** The flower filters of tc on one side of one port. */
final class TcFilters {
  private static final int ANY = -1;
  private static final String ANY_ADDRESS = "";

  /** Without a preference, a filter goes before the others that have none. */
  private static final int FIRST_AUTOMATIC = 0xC000;

  /** The kernel's buffer lacks the tag and the checksum. */
  private static final int TAG_AND_CHECKSUM = 8;

  /**
   * At ingress it has been advanced past the header, which police adds again for its limit on the
   * size alone.
   */
  private static final int HEADER = 14;

  private enum Protocol {
    ALL,
    TAGGED,
    /** No frame of the replay has it. */
    PTP
  }

  /** What the filters have made of a frame so far. */
  static final class Fate {
    Policing policing = Policing.NONE;
    final List<String> copies = new ArrayList<>(1);
    int rank;

    /** Whether it has been dropped or redirected. */
    boolean isGone;
  }

  /** What comes after an action: the next action, the next filter, or nothing. */
  private enum Control {
    PIPE,
    CONTINUE,
    STOP
  }

  private interface Action {
    Control apply(Fate fate);
  }

  private record Filter(
      int preference,
      long handle,
      Protocol protocol,
      int vlan,
      int priority,
      List<Action> actions) {
    boolean matches(Tag tag) {
      return protocol == Protocol.ALL
          || (protocol == Protocol.TAGGED
              && tag.vlan() != Tag.UNTAGGED
              && (vlan == ANY || vlan == tag.vlan())
              && (priority == ANY || priority == tag.priority()));
    }
  }

  private final boolean ingress;
  private final long epoch;
  private final Map<String, List<Filter>> byAddress = new HashMap<>();
  private int automatic = FIRST_AUTOMATIC;

  TcFilters(boolean ingress, long epoch) {
    this.ingress = ingress;
    this.epoch = epoch;
  }

  /** Of the filters with one preference, only one gets a frame. */
  Fate apply(Tag tag, int rank) {
    List<Filter> matching = new ArrayList<>();
    for (String address : List.of(tag.address(), ANY_ADDRESS)) {
      for (Filter filter : byAddress.getOrDefault(address, List.of())) {
        if (filter.matches(tag)) {
          matching.add(filter);
        }
      }
    }
    matching.sort(Comparator.comparingInt(Filter::preference));
    Fate fate = new Fate();
    fate.rank = rank;
    int tried = ANY;
    for (Filter filter : matching) {
      if (filter.preference() != tried && run(filter, fate) == Control.STOP) {
        break;
      }
      tried = filter.preference();
    }
    return fate;
  }

  /** Past its last action, a frame is through with the filters. */
  private static Control run(Filter filter, Fate fate) {
    for (Action action : filter.actions()) {
      Control control = action.apply(fate);
      if (control != Control.PIPE) {
        return control;
      }
    }
    return Control.STOP;
  }

  /** Takes the words after the side. */
  void add(Command command) {
    int preference = command.take("pref") ? command.count() : automatic--;
    long handle = command.take("handle") ? command.number() : ANY;
    String word = command.after("protocol");
    Protocol protocol =
        switch (word) {
          case "all" -> Protocol.ALL;
          case "802.1Q" -> Protocol.TAGGED;
          case "0x88f7" -> Protocol.PTP;
          default -> throw new NotUnderstood(word);
        };
    command.expect("flower");
    command.take("skip_hw");
    boolean tagged = protocol == Protocol.TAGGED;
    int vlan = tagged && command.take("vlan_id") ? command.count() : ANY;
    int priority = tagged && command.take("vlan_prio") ? command.count() : ANY;
    String address =
        command.take("dst_mac") ? command.word().toLowerCase(Locale.ROOT) : ANY_ADDRESS;
    List<Action> actions = new ArrayList<>();
    while (command.take("action")) {
      actions.add(action(command));
    }
    command.expectEnd();
    List<Filter> own = byAddress.computeIfAbsent(address, unused -> new ArrayList<>());
    own.removeIf(old -> handle != ANY && old.handle() == handle && old.preference() == preference);
    own.add(new Filter(preference, handle, protocol, vlan, priority, actions));
  }

  private Action action(Command command) {
    String kind = command.word();
    return switch (kind) {
      case "pass" -> fate -> Control.STOP;
      case "drop" ->
          fate -> {
            fate.isGone = true;
            return Control.STOP;
          };
      case "skbedit" -> rank(command);
      case "mirred" -> copy(command);
      case "police" -> police(command);
      case "gate" -> gate(command);
      default -> throw new NotUnderstood(kind);
    };
  }

  private static Action rank(Command command) {
    int rank = Integer.parseUnsignedInt(command.after("priority"));
    Control control = control(command);
    return fate -> {
      fate.rank = rank;
      return control;
    };
  }

  private Action copy(Command command) {
    if (!ingress) {
      throw new NotUnderstood("mirred");
    }
    command.expect("egress");
    boolean redirects = command.take("redirect");
    if (!redirects) {
      command.expect("mirror");
    }
    String port = command.after("dev");
    return fate -> {
      fate.copies.add(port);
      fate.isGone = redirects;
      return redirects ? Control.STOP : Control.PIPE;
    };
  }

  private Action police(Command command) {
    Optional<Policing.Bucket> meter =
        command.take("rate") ? Optional.of(meter(command)) : Optional.empty();
    int bytes = Math.addExact(Integer.parseInt(command.after("mtu")), TAG_AND_CHECKSUM);
    command.expect("conform-exceed");
    boolean pipes = command.take("drop/pipe");
    if (!pipes) {
      command.expect("drop/continue");
    }
    return fate -> {
      Policing sized = fate.policing.atMost(bytes);
      fate.policing = meter.map(sized::then).orElse(sized);
      return pipes ? Control.PIPE : Control.CONTINUE;
    };
  }

  /** The kernel counts whole bytes in a second. */
  private Policing.Bucket meter(Command command) {
    String rate = command.word();
    if (!rate.matches("\\d+bit")) {
      throw new NotUnderstood(rate);
    }
    long bytesPerSecond = Long.parseLong(rate.replace("bit", "")) / Byte.SIZE;
    long burst = Long.parseLong(command.after("burst"));
    int overhead = command.take("overhead") ? command.count() : 0;
    return new Policing.Bucket(bytesPerSecond, burst, false, uncounted() - overhead);
  }

  private int uncounted() {
    return TAG_AND_CHECKSUM + (ingress ? HEADER : 0);
  }

  private Action gate(Command command) {
    long base = Long.parseLong(command.after("base-time")) - epoch;
    long cycle = Long.parseLong(command.after("cycle-time"));
    List<Span> windows = new ArrayList<>();
    long time = 0;
    while (command.take("sched-entry")) {
      boolean open = command.take("open");
      long length = open ? command.number() : Long.parseLong(command.after("close"));
      if (open) {
        long octets = Long.parseLong(command.after("-1"));
        windows.add(new Span(base + time, length, octets < 0 ? Policing.UNLIMITED : octets));
      }
      time += length;
    }
    if (time != cycle) {
      throw new NotUnderstood("intervals of " + time + " ns in a cycle of " + cycle + " ns");
    }
    command.expect("clockid", "CLOCK_TAI");
    Policing.Gate gate = new Policing.Gate(new Windows(cycle, windows), false, uncounted());
    Control control = control(command);
    return fate -> {
      fate.policing = fate.policing.then(gate);
      return control;
    };
  }

  private static Control control(Command command) {
    if (command.take("pass")) {
      return Control.STOP;
    }
    if (command.take("continue")) {
      return Control.CONTINUE;
    }
    command.take("pipe");
    return Control.PIPE;
  }
}
