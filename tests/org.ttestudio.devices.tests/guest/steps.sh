# shellcheck shell=dash
# What a job can do in the guest. Each device is a network namespace.

# devices NAME...: replaces the network.
devices() {
  ip -all netns delete
  for device; do ip netns add "$device"; done
}

# cable DEVICE PORT DEVICE PORT: both ends are down, as after a boot.
cable() {
  ip link add name "$2" netns "$1" numtxqueues 8 numrxqueues 8 type veth \
    peer name "$4" netns "$3" numtxqueues 8 numrxqueues 8
}

# run FOLDER SCRIPT: on all devices at once, since each waits for its neighbours' carrier.
run() {
  for namespace in /run/netns/*; do
    device=${namespace##*/}
    (ip netns exec "$device" dash "$1/$device/$2" || echo "failed $device $2") &
  done
  wait
}

# flap DEVICE PORT
flap() {
  ip -n "$1" link set dev "$2" down
  sleep 2
  ip -n "$1" link set dev "$2" up
}

# What the scripts leave behind, without the numbers that the kernel hands out.
state() {
  for namespace in /run/netns/*; do
    device=${namespace##*/}
    {
      ip -n "$device" -brief link show | cut -d ' ' -f 1 | sed 's/@if.*//'
      tc -n "$device" qdisc show | grep -E 'clsact|taprio|gatemask' | sed 's/ refcnt [0-9]*//'
      bridge -n "$device" vlan show
      for kind in gact skbedit mirred police gate; do
        echo "$kind $(tc -n "$device" actions list action $kind | grep -c 'action order')"
      done
    } | sed "s/^/state $device /" | sort
  done
}
