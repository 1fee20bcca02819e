#!/bin/sh
# Polices the scheduled frames of a.
# Run it as root after each run of taprio.sh, with CLOCK_TAI synchronised.
set -eu

# Flow stop.
tc filter replace dev 'eth0' ingress pref 1 handle 1 protocol 802.1Q flower skip_hw vlan_id 2 vlan_prio 6 dst_mac 03:6c:45:cb:72:a3 \
  action police mtu 60 conform-exceed drop/continue
tc filter replace dev 'eth0' ingress pref 2 handle 1 protocol 802.1Q flower skip_hw vlan_id 2 vlan_prio 6 dst_mac 03:6c:45:cb:72:a3 \
  action gate base-time 20000 cycle-time 1000000 \
  sched-entry close 989500 \
  sched-entry open 10500 -1 46 \
  clockid CLOCK_TAI continue

# Flow stop.
tc filter replace dev 'eth1' ingress pref 1 handle 2 protocol 802.1Q flower skip_hw vlan_id 3 vlan_prio 5 dst_mac 03:6c:45:cb:72:a3 \
  action police mtu 60 conform-exceed drop/continue
tc filter replace dev 'eth1' ingress pref 2 handle 2 protocol 802.1Q flower skip_hw vlan_id 3 vlan_prio 5 dst_mac 03:6c:45:cb:72:a3 \
  action gate base-time 40000 cycle-time 1000000 \
  sched-entry close 989500 \
  sched-entry open 10500 -1 46 \
  clockid CLOCK_TAI continue

# Flow control.
tc filter replace dev 'eth2' ingress pref 1 handle 3 protocol 802.1Q flower skip_hw vlan_id 2 vlan_prio 5 dst_mac 03:0f:cd:56:8a:5c \
  action police mtu 92 conform-exceed drop/continue
tc filter replace dev 'eth2' ingress pref 2 handle 3 protocol 802.1Q flower skip_hw vlan_id 2 vlan_prio 5 dst_mac 03:0f:cd:56:8a:5c \
  action gate base-time 60000 cycle-time 250000 \
  sched-entry close 234500 \
  sched-entry open 15500 -1 78 \
  clockid CLOCK_TAI continue

# Flow log.
tc filter replace dev 'eth2' ingress pref 1 handle 4 protocol 802.1Q flower skip_hw vlan_id 30 vlan_prio 4 dst_mac 03:83:6f:f1:84:e7 \
  action police mtu 1253 conform-exceed drop/continue
tc filter replace dev 'eth2' ingress pref 2 handle 4 protocol 802.1Q flower skip_hw vlan_id 30 vlan_prio 4 dst_mac 03:83:6f:f1:84:e7 \
  action gate base-time 1015000 cycle-time 5000000 \
  sched-entry close 4894500 \
  sched-entry open 105500 -1 1239 \
  clockid CLOCK_TAI continue

# Flow log.
tc filter replace dev 'eth2' ingress pref 1 handle 5 protocol 802.1Q flower skip_hw vlan_id 30 vlan_prio 3 dst_mac 03:83:6f:f1:84:e7 \
  action police mtu 1253 conform-exceed drop/continue
tc filter replace dev 'eth2' ingress pref 2 handle 5 protocol 802.1Q flower skip_hw vlan_id 30 vlan_prio 3 dst_mac 03:83:6f:f1:84:e7 \
  action gate base-time 1160000 cycle-time 5000000 \
  sched-entry close 4894500 \
  sched-entry open 105500 -1 1239 \
  clockid CLOCK_TAI continue
