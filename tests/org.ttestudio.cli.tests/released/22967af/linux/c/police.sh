#!/bin/sh
# Polices the scheduled frames of c.
# Run it as root after each run of taprio.sh, with CLOCK_TAI synchronised.
set -eu

# Flow stop.
tc filter replace dev 'eth0' ingress pref 1 handle 1 protocol 802.1Q flower skip_hw vlan_id 3 vlan_prio 5 dst_mac 03:6c:45:cb:72:a3 \
  action police mtu 60 conform-exceed drop/continue
tc filter replace dev 'eth0' ingress pref 2 handle 1 protocol 802.1Q flower skip_hw vlan_id 3 vlan_prio 5 dst_mac 03:6c:45:cb:72:a3 \
  action gate base-time 30000 cycle-time 1000000 \
  sched-entry close 989500 \
  sched-entry open 10500 -1 46 \
  clockid CLOCK_TAI continue
