#!/tools/dash
# shellcheck shell=dash
# The guest's first process. Busybox's own shell would prefer its own ip and tc to the real ones.
export PATH=/tools:/bin
/bin/busybox --install -s /bin
mkdir -p /dev /proc /sys /run /var
ln -s /run /var/run
mount -t devtmpfs none /dev
mount -t proc none /proc
mount -t sysfs none /sys
for module in /modules/*; do insmod "$module"; done
# The timers of police.sh run in this thread when the processor is busy.
chrt -f -p 60 "$(grep -l ksoftirqd /proc/[0-9]*/comm | cut -d / -f 3)"
dash /job.sh >/dev/ttyS1 2>&1
poweroff -f
