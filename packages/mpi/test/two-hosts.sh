#!/bin/sh
# Runs a command on four Open MPI ranks, two in each of two network namespaces that a veth pair joins.
# The namespaces have no names and no other link, need no root, and end with this script.
set -eu

case $1 in
--inside)
  shift
  unshare --net --uts sh -c 'hostname second && exec sleep 3600' &
  export SECOND=$!
  trap 'kill "$SECOND"' EXIT
  until [ "$(nsenter --target "$SECOND" --uts hostname)" = second ]; do sleep 0.05; done
  hostname first
  ip link add wire type veth peer name wire netns "$SECOND"
  raise() { echo "ip link set lo up && ip address add 192.0.2.$1/24 dev wire && ip link set wire up"; }
  sh -c "$(raise 1)"
  nsenter --target "$SECOND" --net sh -c "$(raise 2)"
  PATH=$(dirname "$0"):$PATH mpirun.openmpi -n 4 --host 192.0.2.1:2,192.0.2.2:2 --mca plm_rsh_agent two-hosts.sh \
    --mca btl self,tcp --mca btl_tcp_if_include wire --mca oob_tcp_if_include wire --mca rtc ^hwloc "$@"
  awk '$1 == "wire:" { print "received over the wire:", $2 }' /proc/net/dev
  ;;
192.0.2.2)
  # mpirun calls this in place of ssh.
  shift
  exec nsenter --target "$SECOND" --net --uts sh -c "$*"
  ;;
*)
  exec unshare --user --map-root-user --net --uts "$0" --inside "$@"
  ;;
esac
