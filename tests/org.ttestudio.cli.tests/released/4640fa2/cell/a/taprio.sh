#!/bin/sh
# Sets up a. Run it once after boot, as root, with CLOCK_TAI synchronised.
set -eu

ip link add name tte address 02:00:00:00:00:0a type bridge vlan_filtering 1 mcast_snooping 1
ip link set dev tte up
ip link set dev 'swp1' master tte up
tc qdisc add dev 'swp1' clsact
tc filter add dev 'swp1' ingress protocol 802.1Q flower vlan_prio 6 action skbedit priority 6
tc filter add dev 'swp1' ingress protocol 802.1Q flower vlan_prio 7 action skbedit priority 7
ip link set dev 'eth0' master tte up
tc qdisc add dev 'eth0' clsact
tc filter add dev 'eth0' ingress protocol 802.1Q flower vlan_prio 7 action skbedit priority 7
bridge vlan add dev 'swp1' vid 100
bridge vlan add dev 'eth0' vid 100
bridge mdb add dev tte port 'eth0' grp 03:5d:34:7f:d9:48 permanent vid 100
bridge mdb add dev tte port 'eth0' grp 03:61:05:d6:cc:76 permanent vid 100
bridge mdb add dev tte port 'swp1' grp 03:00:00:00:00:01 permanent vid 100
tc qdisc replace dev 'swp1' parent root handle 100 taprio num_tc 4 \
  map 0 0 0 0 0 1 2 3 0 0 0 0 0 0 0 0 \
  queues 1@0 1@1 1@2 1@3 \
  base-time 8000 cycle-time 80000 \
  sched-entry S 08 2000 \
  sched-entry S 07 78000 \
  clockid CLOCK_TAI
tc qdisc replace dev 'eth0' parent root handle 100 taprio num_tc 4 \
  map 0 0 0 0 0 1 2 3 0 0 0 0 0 0 0 0 \
  queues 1@0 1@1 1@2 1@3 \
  base-time 2000 cycle-time 80000 \
  sched-entry S 08 2000 \
  sched-entry S 03 2000 \
  sched-entry S 04 2000 \
  sched-entry S 03 4000 \
  sched-entry S 08 2000 \
  sched-entry S 03 28000 \
  sched-entry S 08 2000 \
  sched-entry S 03 38000 \
  clockid CLOCK_TAI
