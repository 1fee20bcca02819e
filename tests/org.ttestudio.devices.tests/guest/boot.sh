#!/bin/sh
# boot.sh KERNEL WORK: boots the kernel that ./build test unpacked, with no network device, and runs
# WORK/root/job.sh in it. What that prints goes to WORK/output, and the console to WORK/console.
set -eu
guest=$(dirname "$0")
kernel=$1
work=$2
root=$work/root
PATH=$PATH:/sbin:/usr/sbin

mkdir -p "$root/bin" "$root/tools" "$root/modules"
cp "$kernel/busybox" "$root/bin/"
cp "$guest/init.sh" "$root/init"
cp "$guest/steps.sh" "$root/"
gcc -std=c11 -O2 -Wall -Wextra -Werror -o "$root/tools/probe" "$guest/probe.c"
for tool in dash chrt ip tc bridge; do cp "$(command -v $tool)" "$root/tools/"; done
ldd "$root"/tools/* | sed -nE 's|^\t[^/]*(/[^ ]+) .*|\1|p' | sort -u | xargs cp -L --parents -t "$root"

# Numbered in the order of loading. A kernel may have some built in, or not need them.
order=10
for module in llc stp bridge mrp garp 8021q veth sch_mqprio_lib sch_taprio sch_prio sch_cbs \
  sch_ingress cls_flower act_gact act_skbedit act_mirred act_police act_gate; do
  order=$((order + 1))
  for file in "$kernel/modules/$module".ko*; do
    [ -f "$file" ] || continue
    case $file in
      *.xz) xz -dc "$file" ;;
      *.zst) zstd -dc "$file" ;;
      *) cat "$file" ;;
    esac >"$root/modules/$order-$module.ko"
  done
done
(cd "$root" && find . | sort | "$kernel/busybox" cpio -o -H newc) >"$work/initrd"

# The guest's clock counts instructions and skips idle time, so the host's load does not show in it.
exec qemu-system-x86_64 -accel tcg -icount shift=0,sleep=off -rtc base=2025-01-01,clock=vm -seed 1 \
  -m 512 -nodefaults -display none -no-reboot -kernel "$kernel/vmlinuz" -initrd "$work/initrd" \
  -append 'console=ttyS0 quiet panic=-1 nokaslr mitigations=off cryptomgr.notests tsc=reliable' \
  -serial "file:$work/console" -serial "file:$work/output"
