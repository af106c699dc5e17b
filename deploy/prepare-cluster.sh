#!/bin/sh
# The one-off step of docker-compose.yml's cluster: the nodes' certificates, an account for each sensor and device of the home file and
# one for the simulators, and from those Mosquitto's passwords and access rules. Run again, it adds only what is missing.
set -eu
home=$1 certificates=$2 keys=$3 access=$4
shift 4
umask 077

"$(dirname "$0")/node-certificates.sh" "$certificates" "$@"

ambientcare account provision "$home" >> "$keys/equipment.csv"
if [ ! -s "$keys/simulators" ]; then
  ambientcare account add simulators --home '*' --role sensor --for '*' > "$keys/simulators"
fi
ambientcare account grant simulators --home '*' --role device --for '*'
ambientcare account mosquitto "$home" --out "$access"

for node in "$@"; do
  chown -R "$NODE_OWNER" "$certificates/$node"
done
chown "$NODE_OWNER" "$keys/simulators"
chown -R "$BROKER_OWNER" "$access"
