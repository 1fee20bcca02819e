#!/bin/sh
# Polices the scheduled frames of plc.
# Run it as root after each run of taprio.sh, with CLOCK_TAI synchronised.
set -eu

# Flow control.
tc filter replace dev 'eth0' egress pref 1 handle 1 protocol 802.1Q flower skip_hw vlan_id 2 vlan_prio 5 dst_mac 03:0f:cd:56:8a:5c \
  action police mtu 92 conform-exceed drop/continue
tc filter replace dev 'eth0' egress pref 2 handle 1 protocol 802.1Q flower skip_hw vlan_id 2 vlan_prio 5 dst_mac 03:0f:cd:56:8a:5c \
  action gate base-time 45000 cycle-time 250000 \
  sched-entry close 130000 \
  sched-entry open 120000 -1 92 \
  clockid CLOCK_TAI continue

# Flow log.
tc filter replace dev 'eth0' egress pref 1 handle 2 protocol 802.1Q flower skip_hw vlan_id 30 vlan_prio 4 dst_mac 03:83:6f:f1:84:e7 \
  action police mtu 1253 conform-exceed drop/continue
tc filter replace dev 'eth0' egress pref 2 handle 2 protocol 802.1Q flower skip_hw vlan_id 30 vlan_prio 4 dst_mac 03:83:6f:f1:84:e7 \
  action gate base-time 910000 cycle-time 5000000 \
  sched-entry close 4927500 \
  sched-entry open 72500 -1 1253 \
  clockid CLOCK_TAI continue

# Flow log.
tc filter replace dev 'eth0' egress pref 1 handle 3 protocol 802.1Q flower skip_hw vlan_id 30 vlan_prio 3 dst_mac 03:83:6f:f1:84:e7 \
  action police mtu 1253 conform-exceed drop/continue
tc filter replace dev 'eth0' egress pref 2 handle 3 protocol 802.1Q flower skip_hw vlan_id 30 vlan_prio 3 dst_mac 03:83:6f:f1:84:e7 \
  action gate base-time 1055000 cycle-time 5000000 \
  sched-entry close 4927500 \
  sched-entry open 72500 -1 1253 \
  clockid CLOCK_TAI continue
