# What the checks share. Each is a script that sources this, and gets a temporary folder.
set -euo pipefail
repository=$(cd "$(dirname "$0")/.." && pwd)
temporary=$(mktemp -d)
jobs=()
export MSBUILDDISABLENODEREUSE=1

# Debian's Python, which sees Debian's packages, and not whichever is first on the path.
python=${PYTHON:-/usr/bin/python3}

step() { echo "${0##*/}, at $SECONDS s: $1"; }
fail() { echo "${0##*/} failed: $1" >&2; exit 1; }

# Shows a command's output only if it fails. That output stays in $log.
quietly() { log=$temporary/log-$BASHPID; "$@" >"$log" 2>&1 </dev/null || { cat "$log" >&2; fail "$*"; }; }

# "beside COMMAND" starts it in the background, and "join" waits for all such, and fails if any did.
beside() { "$@" & jobs+=("$!"); }
join() {
  local job status=0
  for job in "${jobs[@]}"; do wait "$job" || status=1; done
  jobs=()
  return $status
}

# After a failure the others still finish, so that one run shows every fault and leaves nothing running.
trap 'wait; rm -rf "$temporary"' EXIT
