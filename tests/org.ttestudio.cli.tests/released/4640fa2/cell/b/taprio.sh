#!/bin/sh
# Sets up b. Run it once after boot, as root, with CLOCK_TAI synchronised.
set -eu

ip link add name tte address 02:3e:23:e8:16:00 type bridge vlan_filtering 1 mcast_snooping 1
ip link set dev tte up
ip link set dev 'eth0' master tte up
tc qdisc add dev 'eth0' clsact
tc filter add dev 'eth0' ingress protocol 802.1Q flower vlan_prio 6 action skbedit priority 6
tc filter add dev 'eth0' ingress protocol 802.1Q flower vlan_prio 7 action skbedit priority 7
ip link set dev 'eth1' master tte up
tc qdisc add dev 'eth1' clsact
tc filter add dev 'eth1' ingress protocol 802.1Q flower vlan_prio 7 action skbedit priority 7
ip link set dev 'eth2' master tte up
tc qdisc add dev 'eth2' clsact
bridge vlan add dev 'eth0' vid 100
bridge vlan add dev 'eth1' vid 100
bridge vlan add dev 'eth2' vid 100
bridge mdb add dev tte port 'eth1' grp 03:5d:34:7f:d9:48 permanent vid 100
bridge mdb add dev tte port 'eth2' grp 03:61:05:d6:cc:76 permanent vid 100
bridge mdb add dev tte port 'eth0' grp 03:00:00:00:00:01 permanent vid 100
bridge mdb add dev tte port 'eth2' grp 03:00:00:00:00:01 permanent vid 100
tc qdisc replace dev 'eth0' parent root handle 100 taprio num_tc 8 \
  map 0 1 2 3 4 5 6 7 0 0 0 0 0 0 0 0 \
  queues 1@0 1@1 1@2 1@3 1@4 1@5 1@6 1@7 \
  base-time 6000 cycle-time 80000 \
  sched-entry S 80 2000 \
  sched-entry S 7f 78000 \
  clockid CLOCK_TAI
tc qdisc replace dev 'eth1' parent root handle 100 taprio num_tc 8 \
  map 0 1 2 3 4 5 6 7 0 0 0 0 0 0 0 0 \
  queues 1@0 1@1 1@2 1@3 1@4 1@5 1@6 1@7 \
  base-time 4000 cycle-time 40000 \
  sched-entry S 80 2000 \
  sched-entry S 7f 38000 \
  clockid CLOCK_TAI
tc qdisc replace dev 'eth2' parent root handle 100 taprio num_tc 8 \
  map 0 1 2 3 4 5 6 7 0 0 0 0 0 0 0 0 \
  queues 1@0 1@1 1@2 1@3 1@4 1@5 1@6 1@7 \
  base-time 6000 cycle-time 80000 \
  sched-entry S 80 2000 \
  sched-entry S 40 4000 \
  sched-entry S 3f 2000 \
  sched-entry S 80 4000 \
  sched-entry S 3f 68000 \
  clockid CLOCK_TAI
