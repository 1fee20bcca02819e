// probe EPOCH_NS SPAN_NS DEVICE... <PLAN
//
// Sends the plan's frames, from a multiple of the span after the epoch, and then prints the start of
// each frame that any interface of the devices received. A line of the plan, in the order of time:
//
//   DEVICE INTERFACE AT_NS PRIORITY BYPASS LENGTH NUMBERS_PER_SPAN HEAD_IN_HEX
//
// With BYPASS, the frame goes onto the wire past the sender's filters and gates.
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <err.h>
#include <fcntl.h>
#include <linux/filter.h>
#include <linux/if_ether.h>
#include <linux/if_packet.h>
#include <net/if.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

enum { MOST_FRAMES = 900, MOST_DEVICES = 32, HEAD = 56, LONGEST_FRAME = 65536 };
static const long long SECOND = 1000000000;

struct frame {
  int socket;
  int length;
  long long at;
  long long numbers_per_span;
  unsigned char head[HEAD];
};

static void enter(const char *device) {
  char path[128];
  snprintf(path, sizeof path, "/run/netns/%s", device);
  int namespace = open(path, O_RDONLY);
  if (setns(namespace, CLONE_NEWNET) != 0) err(1, "%s", path);
  close(namespace);
}

static void set(int socket, int level, int option, int value) {
  if (setsockopt(socket, level, option, &value, sizeof value) != 0) err(1, "option %d", option);
}

static long long nanos(struct timespec time) { return time.tv_sec * SECOND + time.tv_nsec; }

static void sleep_until(long long time) {
  struct timespec until = {time / SECOND, time % SECOND};
  clock_nanosleep(CLOCK_TAI, TIMER_ABSTIME, &until, NULL);
}

static int read_frame(struct frame *frame) {
  char device[64], interface[IF_NAMESIZE];
  int priority, bypass;
  if (scanf("%63s %15s %lld %d %d %d %lld", device, interface, &frame->at, &priority, &bypass,
            &frame->length, &frame->numbers_per_span) != 7) {
    return 0;
  }
  for (int i = 0; i < HEAD; i++) {
    if (scanf("%2hhx", &frame->head[i]) != 1) errx(1, "a frame's head is too short");
  }
  enter(device);
  frame->socket = socket(AF_PACKET, SOCK_RAW | SOCK_NONBLOCK, 0);
  struct sockaddr_ll from = {.sll_family = AF_PACKET, .sll_ifindex = if_nametoindex(interface)};
  if (from.sll_ifindex == 0 || bind(frame->socket, (struct sockaddr *)&from, sizeof from) != 0) {
    err(1, "%s of %s", interface, device);
  }
  set(frame->socket, SOL_SOCKET, SO_PRIORITY, priority);
  set(frame->socket, SOL_PACKET, PACKET_QDISC_BYPASS, bypass);
  return 1;
}

// A frame that a filter drops makes send() fail. It shows as missing.
static void send_frame(const struct frame *frame, long long start, long long spans_before) {
  static unsigned char bytes[LONGEST_FRAME];
  memcpy(bytes, frame->head, HEAD);
  unsigned char *payload = bytes + ETH_HLEN;
  long long number = (payload[0] << 8 | payload[1]) + spans_before * frame->numbers_per_span;
  payload[0] = number >> 8;
  payload[1] = number;
  sleep_until(start + frame->at);
  send(frame->socket, bytes, frame->length, 0);
}

static int listen_on(const char *device) {
  enter(device);
  int tap = socket(AF_PACKET, SOCK_RAW | SOCK_NONBLOCK, htons(ETH_P_ALL));
  set(tap, SOL_SOCKET, SO_RCVBUFFORCE, 32 << 20);
  set(tap, SOL_SOCKET, SO_TIMESTAMPNS, 1);
  set(tap, SOL_PACKET, PACKET_AUXDATA, 1);
  set(tap, SOL_PACKET, PACKET_IGNORE_OUTGOING, 1);
  return tap;
}

// The guest's CLOCK_TAI equals the CLOCK_REALTIME of the time stamps.
static int print_frame(const char *device, int tap, long long epoch) {
  unsigned char head[HEAD] = {0};
  _Alignas(struct cmsghdr) char control[256];
  struct sockaddr_ll from;
  struct iovec into = {head, sizeof head};
  struct msghdr message = {&from, sizeof from, &into, 1, control, sizeof control, 0};
  if (recvmsg(tap, &message, 0) < 0) return 0;
  struct timespec time = {0};
  struct tpacket_auxdata tag = {0};
  for (struct cmsghdr *each = CMSG_FIRSTHDR(&message); each; each = CMSG_NXTHDR(&message, each)) {
    if (each->cmsg_level == SOL_SOCKET) {
      memcpy(&time, CMSG_DATA(each), sizeof time);
    } else {
      memcpy(&tag, CMSG_DATA(each), sizeof tag);
    }
  }
  char interface[IF_NAMESIZE];
  printf("frame %s %s %lld %d ", device, if_indextoname(from.sll_ifindex, interface),
         nanos(time) - epoch, tag.tp_vlan_tci);
  for (int i = 0; i < HEAD; i++) printf("%02x", head[i]);
  putchar('\n');
  return 1;
}

int main(int count, char **arguments) {
  static struct frame frames[MOST_FRAMES];
  int taps[MOST_DEVICES];
  int device_count = count - 3;
  if (device_count < 1 || device_count > MOST_DEVICES) errx(2, "usage: probe EPOCH SPAN DEVICE...");
  long long epoch = atoll(arguments[1]);
  long long span = atoll(arguments[2]);
  char **devices = arguments + 3;

  int frame_count = 0;
  while (read_frame(&frames[frame_count])) {
    if (++frame_count == MOST_FRAMES) errx(1, "the plan is too long");
  }
  if (frame_count == 0) errx(1, "the plan is empty");
  mlockall(MCL_CURRENT);
  sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){.sched_priority = 50});

  // New gates stand open until their first cycle starts.
  struct timespec now;
  clock_gettime(CLOCK_TAI, &now);
  long long spans_before = (nanos(now) - epoch + SECOND / 10) / span + 4;
  long long start = epoch + spans_before * span;
  sleep_until(start - 2 * span);
  for (int i = 0; i < device_count; i++) taps[i] = listen_on(devices[i]);
  for (int i = 0; i < frame_count; i++) send_frame(&frames[i], start, spans_before);
  sleep_until(start + frames[frame_count - 1].at + 4 * span);

  // A storm would never let the reading end.
  struct sock_filter none = BPF_STMT(BPF_RET, 0);
  struct sock_fprog deaf = {1, &none};
  for (int i = 0; i < device_count; i++) {
    setsockopt(taps[i], SOL_SOCKET, SO_ATTACH_FILTER, &deaf, sizeof deaf);
  }
  printf("start %lld\n", start - epoch);
  for (int i = 0; i < device_count; i++) {
    enter(devices[i]);
    while (print_frame(devices[i], taps[i], epoch)) continue;
  }
  return 0;
}
