#!/bin/sh
# Makes an authority for one cluster in DIR, and in DIR/NODE the folder that each node takes as --cluster-tls. What is there is kept.
set -eu
[ $# -ge 2 ] || { echo "Usage: $0 DIR NODE..." >&2; exit 2; }
umask 077
dir=$1
shift

issue() {
  said=$(openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -noenc "$@" 2>&1) || { echo "$said" >&2; exit 1; }
}

mkdir -p "$dir"
[ -f "$dir/ca.crt" ] || issue -days 7300 -subj "/CN=AmbientCare cluster $(openssl rand -hex 4)" -keyout "$dir/ca.key" -out "$dir/ca.crt" \
  -addext keyUsage=critical,keyCertSign

for node in "$@"; do
  [ ! -f "$dir/$node/tls.crt" ] || continue
  mkdir -p "$dir/$node"
  cp "$dir/ca.crt" "$dir/$node/ca.crt"
  issue -days 1825 -subj "/CN=$node" -CA "$dir/ca.crt" -CAkey "$dir/ca.key" -keyout "$dir/$node/tls.key" -out "$dir/$node/tls.crt" \
    -addext basicConstraints=critical,CA:FALSE -addext extendedKeyUsage=serverAuth,clientAuth
done
