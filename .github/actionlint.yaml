# These are GitHub's own runners, but newer than the list that actionlint 1.7.12 has.
self-hosted-runner:
  labels: [ubuntu-26.04]
