#!/bin/sh
# Sets up a.
# Run it as root, with CLOCK_TAI synchronised, and then police.sh. Both may be run again.
# A link that goes down stops its port's gates: when it is back, run both again on both ends.
set -eu
patience=${TTE_WAIT:-30}
status=0

release() {
  tc qdisc del dev "$1" clsact 2>/dev/null || true
  tc qdisc del dev "$1" root 2>/dev/null || true
}

# Our interfaces tell which ports an earlier configuration used.
forget() {
  ip -o link show | sed -nE -e 's/^[0-9]+: tte[0-9]+\.[0-9]+@([^:]+):.*/\1/p' \
    -e 's/^[0-9]+: ([^:@]+)[:@].* master tte .*/\1/p' | while read -r port; do release "$port"; done
  ip -o link show | sed -nE 's/^[0-9]+: (tte|tte[0-9]+\.[0-9]+)[:@].*/\1/p' |
    while read -r ours; do ip link del dev "$ours"; done
}

# Gates need the link's speed, which is unknown without carrier.
# NO-CARRIER, which leads the flags, can lag behind LOWER_UP by a second, both ways.
await() {
  while ip -o link show dev "$1" | grep -qv '<BROADCAST[^>]*,LOWER_UP'; do
    if [ "$patience" -gt 0 ]; then
      patience=$((patience - 1))
      sleep 1
    else
      printf '%s\n' "$0: $1 has no carrier; run this again when it has, or wait longer with TTE_WAIT=SECONDS" >&2
      status=1
      return
    fi
  done
}

# Start afresh.
forget
release 'eth0'
release 'eth1'
release 'eth2'

# Other traffic is bridged in VLAN 1, along a tree.
ip link add name tte address 02:ca:97:81:12:ca type bridge vlan_filtering 1 vlan_default_pvid 0 mcast_snooping 1
bridge vlan add dev tte vid 1 pvid untagged self
ip link set dev 'eth0' master tte
bridge vlan add dev 'eth0' vid 1 pvid untagged
ip link set dev 'eth1' master tte
ip link set dev 'eth2' master tte
bridge vlan add dev 'eth2' vid 1 pvid untagged
ip link set dev tte up

# The port to b, and what may leave by it.
tc qdisc add dev 'eth0' clsact
tc filter add dev 'eth0' egress pref 100 protocol 802.1Q flower skip_hw vlan_id 2 vlan_prio 5 dst_mac 03:0f:cd:56:8a:5c action skbedit priority 5 pass
tc filter add dev 'eth0' egress pref 100 protocol 802.1Q flower skip_hw vlan_id 30 vlan_prio 4 dst_mac 03:83:6f:f1:84:e7 action skbedit priority 4 pass
tc filter add dev 'eth0' egress pref 100 protocol 802.1Q flower skip_hw vlan_id 30 vlan_prio 3 dst_mac 03:83:6f:f1:84:e7 action skbedit priority 3 pass
tc filter add dev 'eth0' egress pref 101 protocol 802.1Q flower skip_hw vlan_id 2 action drop
tc filter add dev 'eth0' egress pref 101 protocol 802.1Q flower skip_hw vlan_id 30 action drop
tc filter add dev 'eth0' egress pref 102 protocol 0x88f7 flower skip_hw action skbedit priority 7 pass
tc filter add dev 'eth0' egress pref 103 protocol all flower skip_hw action skbedit priority 0 pass
ip link set dev 'eth0' mtu 1500 up

# The port to c, and what may leave by it.
tc qdisc add dev 'eth1' clsact
tc filter add dev 'eth1' egress pref 101 protocol 802.1Q flower skip_hw vlan_id 3 action drop
tc filter add dev 'eth1' egress pref 102 protocol 0x88f7 flower skip_hw action skbedit priority 7 pass
tc filter add dev 'eth1' egress pref 103 protocol all flower skip_hw action drop
ip link set dev 'eth1' mtu 1500 up

# The port to plc, and what may leave by it.
tc qdisc add dev 'eth2' clsact
tc filter add dev 'eth2' egress pref 100 protocol 802.1Q flower skip_hw vlan_id 2 vlan_prio 6 dst_mac 03:6c:45:cb:72:a3 action skbedit priority 6 pass
tc filter add dev 'eth2' egress pref 100 protocol 802.1Q flower skip_hw vlan_id 3 vlan_prio 5 dst_mac 03:6c:45:cb:72:a3 action skbedit priority 5 pass
tc filter add dev 'eth2' egress pref 101 protocol 802.1Q flower skip_hw vlan_id 2 action drop
tc filter add dev 'eth2' egress pref 101 protocol 802.1Q flower skip_hw vlan_id 3 action drop
tc filter add dev 'eth2' egress pref 101 protocol 802.1Q flower skip_hw vlan_id 30 action drop
tc filter add dev 'eth2' egress pref 102 protocol 0x88f7 flower skip_hw action skbedit priority 7 pass
tc filter add dev 'eth2' egress pref 103 protocol all flower skip_hw action skbedit priority 0 pass
ip link set dev 'eth2' mtu 1500 up

# The gates to b.
await 'eth0'
tc qdisc replace dev 'eth0' parent root handle 100 taprio num_tc 8 \
  map 0 1 2 3 4 5 6 7 0 0 0 0 0 0 0 0 \
  queues 1@0 1@1 1@2 1@3 1@4 1@5 1@6 1@7 \
  base-time 15000 cycle-time 250000 \
  sched-entry S 10 105000 \
  sched-entry S c7 30000 \
  sched-entry S 20 10000 \
  sched-entry S 08 105000 \
  clockid CLOCK_TAI || status=1

# The gates to plc.
await 'eth2'
tc qdisc replace dev 'eth2' parent root handle 100 taprio num_tc 8 \
  map 0 1 2 3 4 5 6 7 0 0 0 0 0 0 0 0 \
  queues 1@0 1@1 1@2 1@3 1@4 1@5 1@6 1@7 \
  base-time 20000 cycle-time 1000000 \
  sched-entry S 40 10000 \
  sched-entry S 9f 10000 \
  sched-entry S 20 10000 \
  sched-entry S 9f 970000 \
  clockid CLOCK_TAI || status=1

# The routes from b.
tc filter add dev 'eth0' ingress pref 100 protocol 802.1Q flower skip_hw vlan_id 2 vlan_prio 6 dst_mac 03:6c:45:cb:72:a3 \
  action mirred egress redirect dev 'eth2'
tc filter add dev 'eth0' ingress pref 101 protocol 802.1Q flower skip_hw vlan_id 2 action drop
tc filter add dev 'eth0' ingress pref 101 protocol 802.1Q flower skip_hw vlan_id 30 action drop

# The routes from c.
tc filter add dev 'eth1' ingress pref 100 protocol 802.1Q flower skip_hw vlan_id 3 vlan_prio 5 dst_mac 03:6c:45:cb:72:a3 \
  action mirred egress redirect dev 'eth2'
tc filter add dev 'eth1' ingress pref 101 protocol 802.1Q flower skip_hw vlan_id 3 action drop

# The routes from plc.
tc filter add dev 'eth2' ingress pref 100 protocol 802.1Q flower skip_hw vlan_id 2 vlan_prio 5 dst_mac 03:0f:cd:56:8a:5c \
  action mirred egress redirect dev 'eth0'
tc filter add dev 'eth2' ingress pref 100 protocol 802.1Q flower skip_hw vlan_id 30 vlan_prio 4 dst_mac 03:83:6f:f1:84:e7 \
  action mirred egress redirect dev 'eth0'
tc filter add dev 'eth2' ingress pref 100 protocol 802.1Q flower skip_hw vlan_id 30 vlan_prio 3 dst_mac 03:83:6f:f1:84:e7 \
  action mirred egress redirect dev 'eth0'
tc filter add dev 'eth2' ingress pref 101 protocol 802.1Q flower skip_hw vlan_id 2 action drop
tc filter add dev 'eth2' ingress pref 101 protocol 802.1Q flower skip_hw vlan_id 3 action drop
tc filter add dev 'eth2' ingress pref 101 protocol 802.1Q flower skip_hw vlan_id 30 action drop

# Fail if a port had no carrier or refused its gates.
[ "$status" = 0 ]
