#!/bin/sh
# Polices the scheduled frames of drive.
# Run it as root after each run of taprio.sh, with CLOCK_TAI synchronised.
set -eu

# Flow stop.
tc filter replace dev 'eth0' egress pref 1 handle 1 protocol 802.1Q flower skip_hw vlan_id 2 vlan_prio 6 dst_mac 03:6c:45:cb:72:a3 \
  action police mtu 56 conform-exceed drop/continue
tc filter replace dev 'eth0' egress pref 2 handle 1 protocol 802.1Q flower skip_hw vlan_id 2 vlan_prio 6 dst_mac 03:6c:45:cb:72:a3 \
  action gate base-time 0 cycle-time 1000000 \
  sched-entry close 505000 \
  sched-entry open 495000 -1 56 \
  clockid CLOCK_TAI continue

# Flow stop.
tc filter replace dev 'eth0' egress pref 1 handle 2 protocol 802.1Q flower skip_hw vlan_id 3 vlan_prio 5 dst_mac 03:6c:45:cb:72:a3 \
  action police mtu 56 conform-exceed drop/continue
tc filter replace dev 'eth0' egress pref 2 handle 2 protocol 802.1Q flower skip_hw vlan_id 3 vlan_prio 5 dst_mac 03:6c:45:cb:72:a3 \
  action gate base-time 10000 cycle-time 1000000 \
  sched-entry close 505000 \
  sched-entry open 495000 -1 56 \
  clockid CLOCK_TAI continue
