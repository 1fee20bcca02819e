#!/bin/sh
# Sets up drive. Run it once after boot, as root, with CLOCK_TAI synchronised.
set -eu

ip link set dev 'eth0' up
ip link add link 'eth0' name tte1.100 type vlan id 100 egress-qos-map 1:1 2:2 3:3 4:4 5:5 6:6 7:7
ip link set dev tte1.100 up
ip maddress add 03:5d:34:7f:d9:48 dev tte1.100
tc qdisc replace dev 'eth0' parent root handle 100 taprio num_tc 8 \
  map 0 1 2 3 4 5 6 7 0 0 0 0 0 0 0 0 \
  queues 1@0 1@1 1@2 1@3 1@4 1@5 1@6 1@7 \
  base-time 4000 cycle-time 80000 \
  sched-entry S 80 2000 \
  sched-entry S 7f 78000 \
  clockid CLOCK_TAI
